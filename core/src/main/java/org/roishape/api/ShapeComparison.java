// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.CompareJob;
import org.roishape.table.Table;

/**
 * Finds the regions whose activation differs in amplitude or pattern, and how, as {@code compare} does.
 *
 * @since 1.2
 */
public final class ShapeComparison extends TableAnalysis<ShapeComparison> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, false, List.of("findings"));

    private ShapeComparison(Request request) {
        super(request, ShapeComparison::new);
    }

    /** The analysis with the defaults of its command. */
    public static ShapeComparison withDefaults() {
        return new ShapeComparison(Request.of(CompareJob::new));
    }

    /** Runs it on a study: a table with a row for each image, or a folder of images. */
    public Results<Row> run(Path study) {
        return RUNNER.run(request.on(study));
    }

    /** Runs it on a study, in the regions of an atlas. */
    public Results<Row> run(Path study, Path atlas) {
        return atlas(atlas).run(study);
    }

    /** A label image or a mask for all rows. */
    public ShapeComparison atlas(Path value) {
        return with("--atlas", value);
    }

    /** The column with each row's own label image. */
    public ShapeComparison atlasColumn(String value) {
        return with("--atlas-column", value);
    }

    /** Mask images, or folders of them. Each is one region, named after its file, and may have any grid. */
    public ShapeComparison masks(Path... values) {
        return with("--masks", values);
    }

    /**
     * Optional names for an atlas's regions: a table with index and name, BIDS dseg.tsv, MRIcron text, a
     * FreeSurfer colour table or FSL XML.
     */
    public ShapeComparison labels(Path value) {
        return with("--labels", value);
    }

    /**
     * The label list's column of voxel values, or one for each side, and its column of names. Without a header,
     * count the columns from 1.
     */
    public ShapeComparison labelColumns(String... values) {
        return with("--label-columns", values);
    }

    /**
     * The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its
     * regions from 0.
     */
    public ShapeComparison firstLabel(int value) {
        return with("--first-label", value);
    }

    /** Label numbers or names, separated by commas. If empty, all regions. */
    public ShapeComparison rois(String... values) {
        return with("--rois", values);
    }

    /** If set, the atlas is a probability map, whose one region is at or above this value. */
    public ShapeComparison maskThreshold(double value) {
        return with("--mask-threshold", value);
    }

    /** A table with the columns x, y and z in millimetres, and optionally name and radius. */
    public ShapeComparison spheres(Path value) {
        return with("--spheres", value);
    }

    /**
     * For coordinates that have no radius of their own. The unit is mm. It must be above 0 and at most 200. The
     * default is 8.
     */
    public ShapeComparison radius(double value) {
        return with("--radius", value);
    }

    /**
     * For surface maps, each hemisphere's midthickness, white or pial mesh, as GIfTI or from FreeSurfer. Areas and
     * distances are measured on it.
     */
    public ShapeComparison surface(Path... values) {
        return with("--surface", values);
    }

    /**
     * Take maps and atlases on a finer fsaverage mesh at the vertices of the given one, which are its first. The
     * default is false.
     */
    public ShapeComparison coarsen(boolean on) {
        return with("--coarsen", on);
    }

    /** The map to use of a surface atlas that has several: its number, counted from 1, or its name. */
    public ShapeComparison atlasMap(String value) {
        return with("--atlas-map", value);
    }

    /**
     * The column to test: a slope if it holds numbers, else any difference between its levels. A:B is the
     * interaction of two columns.
     */
    public ShapeComparison effect(String value) {
        return with("--effect", value);
    }

    /** The column that names the subject, where each has several rows. Without it, rows are independent. */
    public ShapeComparison pair(String value) {
        return with("--pair", value);
    }

    /** Columns to adjust for, not to test: numbers, or text for categories. */
    public ShapeComparison covariates(String... values) {
        return with("--covariates", values);
    }

    /**
     * With unequal, the spread may differ between groups and subjects. With equal, the statistic is the t or F of
     * ordinary least squares. The default is UNEQUAL.
     */
    public ShapeComparison variance(Variance value) {
        return with("--variance", value);
    }

    /** Columns whose numbers only name categories, such as sites 1, 2 and 3. */
    public ShapeComparison levels(String... values) {
        return with("--levels", values);
    }

    /** Columns of a few whole numbers that are amounts, such as doses. This silences the warning on them. */
    public ShapeComparison slopes(String... values) {
        return with("--slopes", values);
    }

    /** The level of the effect that is subtracted from the others; by default the one that sorts last. */
    public ShapeComparison baseline(String... values) {
        return with("--baseline", values);
    }

    /** The same as effect(...), with numbers taken as levels. */
    public ShapeComparison group(String value) {
        return with("--group", value);
    }

    /**
     * What position and shape describe: with focal, the ROI's highest voxels; with broad, the pattern across the
     * ROI. Choose before you see the results. The default is FOCAL.
     */
    public ShapeComparison weights(Weights value) {
        return with("--weights", value);
    }

    /**
     * With missing, a voxel of 0 lies outside the map's mask. Choose data for binary, thresholded and probability
     * maps: 0 then counts in amplitude and pattern, and weighs nothing in position and shape. The default is
     * MISSING.
     */
    public ShapeComparison zeros(Zeros value) {
        return with("--zeros", value);
    }

    /**
     * The number of random sign flips; if no more than that exist, all are tried. It must be from 1 to 10000000.
     * The default is 10000.
     */
    public ShapeComparison permutations(int value) {
        return with("--permutations", value);
    }

    /**
     * From 0, plain LDA, to 1, uncorrelated features. A little keeps small samples defined. It must be from 0 to
     * 1. The default is 0.01.
     */
    public ShapeComparison shrinkage(double value) {
        return with("--shrinkage", value);
    }

    /** The same seed gives the same p-values, on any number of cores. The default is 1. */
    public ShapeComparison seed(long value) {
        return with("--seed", value);
    }

    /**
     * How an effect's p_fwer is found: max-statistic, or min-p as in release 1.1, which can miss large effects.
     * The papers' test always uses min-p. The default is MAX_STATISTIC.
     */
    public ShapeComparison correction(Correction value) {
        return with("--correction", value);
    }

    /** The volume to use of files that have several: its number, counted from 1, or its AFNI label. */
    public ShapeComparison volume(String value) {
        return with("--volume", value);
    }

    /** An optional anatomical image in the maps' space, to show under them in the report. */
    public ShapeComparison underlay(Path value) {
        return with("--underlay", value);
    }

    /** The column of the study table that names the images. The default is path. */
    public ShapeComparison imageColumn(String value) {
        return with("--image-column", value);
    }

    /** Note an unreadable file and go on, instead of stopping. The default is false. */
    public ShapeComparison skipUnreadable(boolean on) {
        return with("--skip-unreadable", on);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public ShapeComparison encoding(String value) {
        return with("--encoding", value);
    }

    /** The column with each row's map within its file: a number, counted from 1, or a name. */
    public ShapeComparison volumeColumn(String value) {
        return with("--volume-column", value);
    }

    /** Give each map of a file a row, with its name or number in the column volume. The default is false. */
    public ShapeComparison eachVolume(boolean on) {
        return with("--each-volume", on);
    }

    /** The choices of {@link #variance}. */
    public enum Variance {
        UNEQUAL,
        EQUAL
    }

    /** The choices of {@link #weights}. */
    public enum Weights {
        FOCAL,
        BROAD
    }

    /** The choices of {@link #zeros}. */
    public enum Zeros {
        MISSING,
        DATA
    }

    /** The choices of {@link #correction}. */
    public enum Correction {
        MAX_STATISTIC,
        MIN_P
    }

    /** What was found in one region. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code roi}. */
        public String roi() {
            return text("roi");
        }

        /** The column {@code finding}. */
        public String finding() {
            return text("finding");
        }

        /** The column {@code contrast}. */
        public String contrast() {
            return text("contrast");
        }

        /** The column {@code p_amplitude_fwer}. */
        public double pAmplitudeFwer() {
            return number("p_amplitude_fwer");
        }

        /** The column {@code p_pattern_fwer}. */
        public double pPatternFwer() {
            return number("p_pattern_fwer");
        }

        /** The column {@code p_position_fwer}. */
        public double pPositionFwer() {
            return number("p_position_fwer");
        }

        /** The column {@code p_shape_fwer}. */
        public double pShapeFwer() {
            return number("p_shape_fwer");
        }

        /** The column {@code difference}. */
        public double difference() {
            return number("difference");
        }

        /** The column {@code shift_mm}. */
        public double shiftMm() {
            return number("shift_mm");
        }

        /** The column {@code note}. */
        public String note() {
            return text("note");
        }
    }
}
