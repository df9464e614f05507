// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.GroupJob;
import org.roishape.table.Table;

/**
 * Tests a cohort's maps or shape samples point by point, as {@code group} does. It needs a folder, given by
 * {@link #into}.
 *
 * @since 1.2
 */
public final class PointwiseStatistics extends TableAnalysis<PointwiseStatistics> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, true, List.of("peaks"));

    private PointwiseStatistics(Request request) {
        super(request, PointwiseStatistics::new);
    }

    /** The analysis with the defaults of its command. */
    public static PointwiseStatistics withDefaults() {
        return new PointwiseStatistics(Request.of(GroupJob::new));
    }

    /** Runs it on a study: a table with a row for each image, or a folder of images. */
    public Results<Row> run(Path study) {
        return RUNNER.run(request.on(study));
    }

    /**
     * The column to test: a slope if it holds numbers, else any difference between its levels. A:B is the
     * interaction of two columns.
     */
    public PointwiseStatistics effect(String value) {
        return with("--effect", value);
    }

    /** The column that names the subject, where each has several rows. Without it, rows are independent. */
    public PointwiseStatistics pair(String value) {
        return with("--pair", value);
    }

    /** Columns to adjust for, not to test: numbers, or text for categories. */
    public PointwiseStatistics covariates(String... values) {
        return with("--covariates", values);
    }

    /**
     * With unequal, the spread may differ between groups and subjects. With equal, the statistic is the t or F of
     * ordinary least squares. The default is UNEQUAL.
     */
    public PointwiseStatistics variance(Variance value) {
        return with("--variance", value);
    }

    /** Columns whose numbers only name categories, such as sites 1, 2 and 3. */
    public PointwiseStatistics levels(String... values) {
        return with("--levels", values);
    }

    /** Columns of a few whole numbers that are amounts, such as doses. This silences the warning on them. */
    public PointwiseStatistics slopes(String... values) {
        return with("--slopes", values);
    }

    /** The level of the effect that is subtracted from the others; by default the one that sorts last. */
    public PointwiseStatistics baseline(String... values) {
        return with("--baseline", values);
    }

    /** Two groups or conditions, in place of an effect. Their variance is pooled unless unequal variance is chosen. */
    public PointwiseStatistics group(String value) {
        return with("--group", value);
    }

    /** A column of images, such as thickness, to adjust for point by point. */
    public PointwiseStatistics imageCovariate(String value) {
        return with("--image-covariate", value);
    }

    /** An optional mask, on any grid; only points inside it are tested. */
    public PointwiseStatistics mask(Path value) {
        return with("--mask", value);
    }

    /** If set, the mask is a probability map, used at or above this value. */
    public PointwiseStatistics maskThreshold(double value) {
        return with("--mask-threshold", value);
    }

    /**
     * The direction of the test: positive, negative, both, or auto, which is positive for one sample and both for
     * a comparison. The default is AUTO.
     */
    public PointwiseStatistics tail(Tail value) {
        return with("--tail", value);
    }

    /**
     * The uncorrected p below which points form clusters. It must be from 0.0000000001 to 0.1. The default is
     * 0.001.
     */
    public PointwiseStatistics clusterP(double value) {
        return with("--cluster-p", value);
    }

    /**
     * Also correct by threshold-free cluster enhancement, which needs no cluster-forming p but takes longer. The
     * default is false.
     */
    public PointwiseStatistics tfce(boolean on) {
        return with("--tfce", on);
    }

    /** Count an exact 0 as a value. Otherwise it marks a point outside that image's brain. The default is false. */
    public PointwiseStatistics zerosAreData(boolean on) {
        return with("--zeros-are-data", on);
    }

    /**
     * Interpolate images that lie on another grid than the first. They must be in the same space. The default is
     * false.
     */
    public PointwiseStatistics resample(boolean on) {
        return with("--resample", on);
    }

    /**
     * If there are no more arrangements than this, all are used. It must be from 1 to 1000000. The default is
     * 10000.
     */
    public PointwiseStatistics permutations(int value) {
        return with("--permutations", value);
    }

    /** The same seed gives the same p-values, on any number of cores. The default is 1. */
    public PointwiseStatistics seed(long value) {
        return with("--seed", value);
    }

    /** The volume to use of files that have several: its number, counted from 1, or its AFNI label. */
    public PointwiseStatistics volume(String value) {
        return with("--volume", value);
    }

    /** An optional label image whose regions name the peaks. */
    public PointwiseStatistics atlas(Path value) {
        return with("--atlas", value);
    }

    /** Optional names for the atlas's labels. */
    public PointwiseStatistics labels(Path value) {
        return with("--labels", value);
    }

    /**
     * The label list's column of voxel values, or one for each side, and its column of names. Without a header,
     * count the columns from 1.
     */
    public PointwiseStatistics labelColumns(String... values) {
        return with("--label-columns", values);
    }

    /**
     * The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its
     * regions from 0.
     */
    public PointwiseStatistics firstLabel(int value) {
        return with("--first-label", value);
    }

    /** An optional anatomical image in the maps' space, to show under them in the report. */
    public PointwiseStatistics underlay(Path value) {
        return with("--underlay", value);
    }

    /**
     * For surface maps, each hemisphere's midthickness, white or pial mesh, as GIfTI or from FreeSurfer. Areas and
     * distances are measured on it.
     */
    public PointwiseStatistics surface(Path... values) {
        return with("--surface", values);
    }

    /**
     * Take maps and atlases on a finer fsaverage mesh at the vertices of the given one, which are its first. The
     * default is false.
     */
    public PointwiseStatistics coarsen(boolean on) {
        return with("--coarsen", on);
    }

    /** The column of the study table that names the images. The default is path. */
    public PointwiseStatistics imageColumn(String value) {
        return with("--image-column", value);
    }

    /** Note an unreadable file and go on, instead of stopping. The default is false. */
    public PointwiseStatistics skipUnreadable(boolean on) {
        return with("--skip-unreadable", on);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public PointwiseStatistics encoding(String value) {
        return with("--encoding", value);
    }

    /** The column with each row's map within its file: a number, counted from 1, or a name. */
    public PointwiseStatistics volumeColumn(String value) {
        return with("--volume-column", value);
    }

    /** Give each map of a file a row, with its name or number in the column volume. The default is false. */
    public PointwiseStatistics eachVolume(boolean on) {
        return with("--each-volume", on);
    }

    /** The choices of {@link #variance}. */
    public enum Variance {
        UNEQUAL,
        EQUAL
    }

    /** The choices of {@link #tail}. */
    public enum Tail {
        AUTO,
        POSITIVE,
        NEGATIVE,
        BOTH
    }

    /** One peak of the statistic. */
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
