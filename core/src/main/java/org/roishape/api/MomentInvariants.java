// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.MomentsJob;
import org.roishape.table.Table;

/**
 * Measures the 3D moment invariants of each map in each region, as {@code moments} does.
 *
 * @since 1.2
 */
public final class MomentInvariants extends TableAnalysis<MomentInvariants> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, false, List.of("moments"));

    private MomentInvariants(Request request) {
        super(request, MomentInvariants::new);
    }

    /** The analysis with the defaults of its command. */
    public static MomentInvariants withDefaults() {
        return new MomentInvariants(Request.of(MomentsJob::new));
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
    public MomentInvariants atlas(Path value) {
        return with("--atlas", value);
    }

    /** The column with each row's own label image. */
    public MomentInvariants atlasColumn(String value) {
        return with("--atlas-column", value);
    }

    /** Mask images, or folders of them. Each is one region, named after its file, and may have any grid. */
    public MomentInvariants masks(Path... values) {
        return with("--masks", values);
    }

    /**
     * Optional names for an atlas's regions: a table with index and name, BIDS dseg.tsv, MRIcron text, a
     * FreeSurfer colour table or FSL XML.
     */
    public MomentInvariants labels(Path value) {
        return with("--labels", value);
    }

    /**
     * The label list's column of voxel values, or one for each side, and its column of names. Without a header,
     * count the columns from 1.
     */
    public MomentInvariants labelColumns(String... values) {
        return with("--label-columns", values);
    }

    /**
     * The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its
     * regions from 0.
     */
    public MomentInvariants firstLabel(int value) {
        return with("--first-label", value);
    }

    /** Label numbers or names, separated by commas. If empty, all regions. */
    public MomentInvariants rois(String... values) {
        return with("--rois", values);
    }

    /** If set, the atlas is a probability map, whose one region is at or above this value. */
    public MomentInvariants maskThreshold(double value) {
        return with("--mask-threshold", value);
    }

    /** A table with the columns x, y and z in millimetres, and optionally name and radius. */
    public MomentInvariants spheres(Path value) {
        return with("--spheres", value);
    }

    /**
     * For coordinates that have no radius of their own. The unit is mm. It must be above 0 and at most 200. The
     * default is 8.
     */
    public MomentInvariants radius(double value) {
        return with("--radius", value);
    }

    /**
     * What a voxel weighs. With value, the paper's, its value if above the threshold. With focal or broad, its
     * rank in the ROI, as in compare: these need no threshold, and take zero as no data. The default is VALUE.
     */
    public MomentInvariants weights(Weights value) {
        return with("--weights", value);
    }

    /**
     * Voxels above this value are active. For deactivation, also measure negative values. It must be 0 or more.
     * The default is 1.96.
     */
    public MomentInvariants threshold(double value) {
        return with("--threshold", value);
    }

    /**
     * Take the shape from this share of each ROI's highest voxels, weighted by their excess over the cut, so that
     * no row is missing. It must be from 0 to 100.
     */
    public MomentInvariants topPercent(double value) {
        return with("--top-percent", value);
    }

    /**
     * Divide the weights by their mean, so that scaling the active values changes no invariant. The default is
     * false.
     */
    public MomentInvariants normaliseWeights(boolean on) {
        return with("--normalise-weights", on);
    }

    /** Adds seven more features, neg_J1 to neg_B6, from the negated map. The default is false. */
    public MomentInvariants negatives(boolean on) {
        return with("--negatives", on);
    }

    /**
     * Take an exact 0 for a voxel outside the field of view, as FSL and AFNI write it. Leave it off for masks and
     * thresholded maps. The default is false.
     */
    public MomentInvariants zerosAreMissing(boolean on) {
        return with("--zeros-are-missing", on);
    }

    /** The volume to use of files that have several: its number, counted from 1, or its AFNI label. */
    public MomentInvariants volume(String value) {
        return with("--volume", value);
    }

    /** An optional anatomical image in the maps' space, to show under them in the report. */
    public MomentInvariants underlay(Path value) {
        return with("--underlay", value);
    }

    /** The column of the study table that names the images. The default is path. */
    public MomentInvariants imageColumn(String value) {
        return with("--image-column", value);
    }

    /** Note an unreadable file and go on, instead of stopping. The default is false. */
    public MomentInvariants skipUnreadable(boolean on) {
        return with("--skip-unreadable", on);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public MomentInvariants encoding(String value) {
        return with("--encoding", value);
    }

    /** The column with each row's map within its file: a number, counted from 1, or a name. */
    public MomentInvariants volumeColumn(String value) {
        return with("--volume-column", value);
    }

    /** Give each map of a file a row, with its name or number in the column volume. The default is false. */
    public MomentInvariants eachVolume(boolean on) {
        return with("--each-volume", on);
    }

    /** The choices of {@link #weights}. */
    public enum Weights {
        VALUE,
        FOCAL,
        BROAD
    }

    /** One map in one region. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code roi}. */
        public String roi() {
            return text("roi");
        }

        /** The column {@code J1}. */
        public double j1() {
            return number("J1");
        }

        /** The column {@code J2}. */
        public double j2() {
            return number("J2");
        }

        /** The column {@code J3}. */
        public double j3() {
            return number("J3");
        }

        /** The column {@code B3}. */
        public double b3() {
            return number("B3");
        }

        /** The column {@code B4}. */
        public double b4() {
            return number("B4");
        }

        /** The column {@code B5}. */
        public double b5() {
            return number("B5");
        }

        /** The column {@code B6}. */
        public double b6() {
            return number("B6");
        }

        /** The column {@code note}. */
        public String note() {
            return text("note");
        }
    }
}
