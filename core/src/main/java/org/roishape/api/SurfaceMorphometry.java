// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.MorphometryJob;
import org.roishape.table.Table;

/**
 * Tests where fitted structures are thinner, displaced or asymmetric, as {@code morphometry} does. It needs a
 * folder, given by {@link #into}.
 *
 * @since 1.2
 */
public final class SurfaceMorphometry extends TableAnalysis<SurfaceMorphometry> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, true, List.of("peaks"));

    private SurfaceMorphometry(Request request) {
        super(request, SurfaceMorphometry::new);
    }

    /** The analysis with the defaults of its command. */
    public static SurfaceMorphometry withDefaults() {
        return new SurfaceMorphometry(Request.of(MorphometryJob::new));
    }

    /** Runs it on the fits.tsv of a {@link MedialFit}. */
    public Results<Row> run(Path fits) {
        return RUNNER.run(request.on(fits));
    }

    /**
     * The column to test: a slope if it holds numbers, else any difference between its levels. A:B is the
     * interaction of two columns.
     */
    public SurfaceMorphometry effect(String value) {
        return with("--effect", value);
    }

    /** The column that names the subject, where each has several rows. Without it, rows are independent. */
    public SurfaceMorphometry pair(String value) {
        return with("--pair", value);
    }

    /** Columns to adjust for, not to test: numbers, or text for categories. */
    public SurfaceMorphometry covariates(String... values) {
        return with("--covariates", values);
    }

    /**
     * With unequal, the spread may differ between groups and subjects. With equal, the statistic is the t or F of
     * ordinary least squares. The default is UNEQUAL.
     */
    public SurfaceMorphometry variance(Variance value) {
        return with("--variance", value);
    }

    /** Columns whose numbers only name categories, such as sites 1, 2 and 3. */
    public SurfaceMorphometry levels(String... values) {
        return with("--levels", values);
    }

    /** Columns of a few whole numbers that are amounts, such as doses. This silences the warning on them. */
    public SurfaceMorphometry slopes(String... values) {
        return with("--slopes", values);
    }

    /** The level of the effect that is subtracted from the others; by default the one that sorts last. */
    public SurfaceMorphometry baseline(String... values) {
        return with("--baseline", values);
    }

    /**
     * What to test: thickness, displacement of each face, or both, which are corrected together. The default is
     * BOTH.
     */
    public SurfaceMorphometry measure(Measure value) {
        return with("--measure", value);
    }

    /**
     * Test left minus mirrored right: against 0, or with an effect, whether the asymmetry follows it. The default
     * is false.
     */
    public SurfaceMorphometry asymmetry(boolean on) {
        return with("--asymmetry", on);
    }

    /**
     * Scale each structure to the cohort's mean volume, so that only its shape is tested. For head size, adjust
     * for a column of intracranial volumes instead. The default is false.
     */
    public SurfaceMorphometry removeSize(boolean on) {
        return with("--remove-size", on);
    }

    /**
     * Also correct by threshold-free cluster enhancement, which needs no cluster-forming p but takes longer. The
     * default is false.
     */
    public SurfaceMorphometry tfce(boolean on) {
        return with("--tfce", on);
    }

    /**
     * The uncorrected p below which points form clusters. It must be from 0.0000000001 to 0.1. The default is
     * 0.001.
     */
    public SurfaceMorphometry clusterP(double value) {
        return with("--cluster-p", value);
    }

    /**
     * If there are no more arrangements than this, all are used. It must be from 1 to 1000000. The default is
     * 10000.
     */
    public SurfaceMorphometry permutations(int value) {
        return with("--permutations", value);
    }

    /** The same seed gives the same p-values, on any number of cores. The default is 1. */
    public SurfaceMorphometry seed(long value) {
        return with("--seed", value);
    }

    /** The column of the study table that names the images. The default is path. */
    public SurfaceMorphometry imageColumn(String value) {
        return with("--image-column", value);
    }

    /** Note an unreadable file and go on, instead of stopping. The default is false. */
    public SurfaceMorphometry skipUnreadable(boolean on) {
        return with("--skip-unreadable", on);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public SurfaceMorphometry encoding(String value) {
        return with("--encoding", value);
    }

    /** The choices of {@link #variance}. */
    public enum Variance {
        UNEQUAL,
        EQUAL
    }

    /** The choices of {@link #measure}. */
    public enum Measure {
        BOTH,
        THICKNESS,
        DISPLACEMENT
    }

    /** One peak on a surface. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code structure}. */
        public String structure() {
            return text("structure");
        }

        /** The column {@code side}. */
        public String side() {
            return text("side");
        }

        /** The column {@code measure}. */
        public String measure() {
            return text("measure");
        }

        /** The column {@code region}. */
        public String region() {
            return text("region");
        }

        /** The column {@code p}. */
        public double p() {
            return number("p");
        }

        /** The column {@code p_fwer}. */
        public double pFwer() {
            return number("p_fwer");
        }
    }
}
