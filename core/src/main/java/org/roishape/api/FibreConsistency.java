// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.TracemapJob;
import org.roishape.table.Table;

/**
 * Measures how alike the fibres through each ROI are across subjects, as {@code tracemap} does.
 *
 * @since 1.2
 */
public final class FibreConsistency extends TableAnalysis<FibreConsistency> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, false, List.of("consistency"));

    private FibreConsistency(Request request) {
        super(request, FibreConsistency::new);
    }

    /** The analysis with the defaults of its command. */
    public static FibreConsistency withDefaults() {
        return new FibreConsistency(Request.of(TracemapJob::new));
    }

    /** Runs it on a table with a row for each subject. */
    public Results<Row> run(Path study) {
        return RUNNER.run(request.on(study));
    }

    /** Each subject's .trk, .tck or .trx file. If not set, the column called streamlines or tracts. */
    public FibreConsistency streamlinesColumn(String value) {
        return with("--streamlines-column", value);
    }

    /** The column with each subject's ROIs before optimisation, in the space of the streamlines. */
    public FibreConsistency beforeColumn(String value) {
        return with("--before-column", value);
    }

    /** The column with the same ROIs after optimisation. */
    public FibreConsistency afterColumn(String value) {
        return with("--after-column", value);
    }

    /**
     * For subjects in spaces of their own: a text file with the matrix from the subject's world millimetres to the
     * common space's. If not set, the column called to_common, if any.
     */
    public FibreConsistency affineColumn(String value) {
        return with("--affine-column", value);
    }

    /** Optional names for the regions of label images. */
    public FibreConsistency labels(Path value) {
        return with("--labels", value);
    }

    /**
     * The label list's column of voxel values, or one for each side, and its column of names. Without a header,
     * count the columns from 1.
     */
    public FibreConsistency labelColumns(String... values) {
        return with("--label-columns", values);
    }

    /**
     * The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its
     * regions from 0.
     */
    public FibreConsistency firstLabel(int value) {
        return with("--first-label", value);
    }

    /**
     * A subject with fewer fibres in an ROI, before or after, is left out of that ROI. It must be 1 or more. The
     * default is 10.
     */
    public FibreConsistency minFibres(int value) {
        return with("--min-fibres", value);
    }

    /**
     * How many random ROIs of the new size give the change that size alone brings. It must be from 19 to 1999. The
     * default is 199.
     */
    public FibreConsistency draws(int value) {
        return with("--draws", value);
    }

    /** Seeds the random ROIs. The default is 1. */
    public FibreConsistency seed(long value) {
        return with("--seed", value);
    }

    /** Note an unreadable file and go on, instead of stopping. The default is false. */
    public FibreConsistency skipUnreadable(boolean on) {
        return with("--skip-unreadable", on);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public FibreConsistency encoding(String value) {
        return with("--encoding", value);
    }

    /** One ROI, over all subjects. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code roi}. */
        public String roi() {
            return text("roi");
        }

        /** The column {@code distance_before}. */
        public double distanceBefore() {
            return number("distance_before");
        }

        /** The column {@code distance_after}. */
        public double distanceAfter() {
            return number("distance_after");
        }

        /** The column {@code p}. */
        public double p() {
            return number("p");
        }

        /** The column {@code p_fwer}. */
        public double pFwer() {
            return number("p_fwer");
        }

        /** The column {@code note}. */
        public String note() {
            return text("note");
        }
    }
}
