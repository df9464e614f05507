// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.PeaksJob;
import org.roishape.table.Table;

/**
 * Finds a map's peaks and clusters, as {@code peaks} does. It needs a folder, given by {@link #into}.
 *
 * @since 1.2
 */
public final class PeakFinder extends Analysis<PeakFinder> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, true, List.of("peaks"));

    private PeakFinder(Request request) {
        super(request, PeakFinder::new);
    }

    /** The analysis with the defaults of its command. */
    public static PeakFinder withDefaults() {
        return new PeakFinder(Request.of(PeaksJob::new));
    }

    /** Runs it on a statistical map. */
    public Results<Row> run(Path map) {
        return RUNNER.run(request.on(map));
    }

    /** Clusters are made of values beyond it. A z of 3.09 is one-tailed p = 0.001. The default is 3.09. */
    public PeakFinder threshold(double value) {
        return with("--threshold", value);
    }

    /** Which extremes to look for: positive, negative (below minus the threshold) or both. The default is POSITIVE. */
    public PeakFinder sign(Sign value) {
        return with("--sign", value);
    }

    /** Of two peaks that are nearer, the weaker is dropped. The unit is mm. It must be 0 or more. The default is 8. */
    public PeakFinder minDistance(double value) {
        return with("--min-distance", value);
    }

    /** Clusters of fewer voxels are dropped. It must be 1 or more. The default is 1. */
    public PeakFinder minClusterVoxels(int value) {
        return with("--min-cluster-voxels", value);
    }

    /** Keep only so many of each map's strongest peaks; 0 keeps all. It must be 0 or more. The default is 0. */
    public PeakFinder maxPeaks(int value) {
        return with("--max-peaks", value);
    }

    /** An optional label image whose regions name the peaks. */
    public PeakFinder atlas(Path value) {
        return with("--atlas", value);
    }

    /** Optional names for the atlas's labels. */
    public PeakFinder labels(Path value) {
        return with("--labels", value);
    }

    /**
     * The label list's column of voxel values, or one for each side, and its column of names. Without a header,
     * count the columns from 1.
     */
    public PeakFinder labelColumns(String... values) {
        return with("--label-columns", values);
    }

    /**
     * The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its
     * regions from 0.
     */
    public PeakFinder firstLabel(int value) {
        return with("--first-label", value);
    }

    /** The volume to use of files that have several: its number, counted from 1, or its AFNI label. */
    public PeakFinder volume(String value) {
        return with("--volume", value);
    }

    /**
     * Take an exact 0 for a voxel outside the field of view, as FSL and AFNI write it. Leave it off for masks and
     * thresholded maps. The default is false.
     */
    public PeakFinder zerosAreMissing(boolean on) {
        return with("--zeros-are-missing", on);
    }

    /** An optional anatomical image in the maps' space, to show under them in the report. */
    public PeakFinder underlay(Path value) {
        return with("--underlay", value);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public PeakFinder encoding(String value) {
        return with("--encoding", value);
    }

    /** The choices of {@link #sign}. */
    public enum Sign {
        POSITIVE,
        NEGATIVE,
        BOTH
    }

    /** One peak, in world millimetres. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code x}. */
        public double x() {
            return number("x");
        }

        /** The column {@code y}. */
        public double y() {
            return number("y");
        }

        /** The column {@code z}. */
        public double z() {
            return number("z");
        }

        /** The column {@code value}. */
        public double value() {
            return number("value");
        }

        /** The column {@code region}. */
        public String region() {
            return text("region");
        }
    }
}
