// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.FroiJob;
import org.roishape.table.Table;

/**
 * Chooses each subject's functional ROIs and measures them in other runs, as {@code froi} does. It needs a
 * folder, given by {@link #into}.
 *
 * @since 1.2
 */
public final class FunctionalRois extends TableAnalysis<FunctionalRois> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, true, List.of("responses"));

    private FunctionalRois(Request request) {
        super(request, FunctionalRois::new);
    }

    /** The analysis with the defaults of its command. */
    public static FunctionalRois withDefaults() {
        return new FunctionalRois(Request.of(FroiJob::new));
    }

    /** Runs it on a study: a table with a row for each image, or a folder of images. */
    public Results<Row> run(Path study) {
        return RUNNER.run(request.on(study));
    }

    /** Runs it on a study, in the regions of an atlas. */
    public Results<Row> run(Path study, Path atlas) {
        return atlas(atlas).run(study);
    }

    /**
     * The column of conditions, and the condition that chooses the ROIs, or a difference such as condition=face -
     * house. If not given, every map is a localiser.
     */
    public FunctionalRois localiser(String value) {
        return with("--localiser", value);
    }

    /**
     * The column that tells a subject's independent runs apart; by default run, if present. With none, the
     * localiser is independent of the other maps.
     */
    public FunctionalRois runs(String value) {
        return with("--runs", value);
    }

    /** Another column of images to choose by, such as t where effects are measured. */
    public FunctionalRois localiserColumn(String value) {
        return with("--localiser-column", value);
    }

    /** Columns, such as session, for each value of which a subject gets ROIs and responses of its own. */
    public FunctionalRois separate(String... values) {
        return with("--separate", values);
    }

    /**
     * Choose this percentage of each parcel's voxels with data, rounded up. It must be above 0 and at most 100.
     * The default is 10.
     */
    public FunctionalRois topPercent(double value) {
        return with("--top-percent", value);
    }

    /** Choose so many voxels in each parcel instead. It must be 1 or more. */
    public FunctionalRois topCount(int value) {
        return with("--top-count", value);
    }

    /** Choose the voxels where the mean of the localiser maps is above this value instead. */
    public FunctionalRois threshold(double value) {
        return with("--threshold", value);
    }

    /**
     * With missing, a voxel of 0 lies outside the map's mask. With data, it is a value. It is one of missing,
     * data. The default is missing.
     */
    public FunctionalRois zeros(String value) {
        return with("--zeros", value);
    }

    /** A label image or a mask for all rows. */
    public FunctionalRois atlas(Path value) {
        return with("--atlas", value);
    }

    /** The column with each row's own label image. */
    public FunctionalRois atlasColumn(String value) {
        return with("--atlas-column", value);
    }

    /** Mask images, or folders of them. Each is one region, named after its file, and may have any grid. */
    public FunctionalRois masks(Path... values) {
        return with("--masks", values);
    }

    /**
     * Optional names for an atlas's regions: a table with index and name, BIDS dseg.tsv, MRIcron text, a
     * FreeSurfer colour table or FSL XML.
     */
    public FunctionalRois labels(Path value) {
        return with("--labels", value);
    }

    /**
     * The label list's column of voxel values, or one for each side, and its column of names. Without a header,
     * count the columns from 1.
     */
    public FunctionalRois labelColumns(String... values) {
        return with("--label-columns", values);
    }

    /**
     * The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its
     * regions from 0.
     */
    public FunctionalRois firstLabel(int value) {
        return with("--first-label", value);
    }

    /** Label numbers or names, separated by commas. If empty, all regions. */
    public FunctionalRois rois(String... values) {
        return with("--rois", values);
    }

    /** If set, the atlas is a probability map, whose one region is at or above this value. */
    public FunctionalRois maskThreshold(double value) {
        return with("--mask-threshold", value);
    }

    /** A table with the columns x, y and z in millimetres, and optionally name and radius. */
    public FunctionalRois spheres(Path value) {
        return with("--spheres", value);
    }

    /**
     * For coordinates that have no radius of their own. The unit is mm. It must be above 0 and at most 200. The
     * default is 8.
     */
    public FunctionalRois radius(double value) {
        return with("--radius", value);
    }

    /**
     * For parcels from the group: a subject is active where the localiser is above this value, which suits z-maps.
     * The default is 3.09.
     */
    public FunctionalRois parcelThreshold(double value) {
        return with("--parcel-threshold", value);
    }

    /**
     * If set, a subject is active in this percentage of its voxels instead, whatever the maps' unit. It must be
     * above 0 and at most 100.
     */
    public FunctionalRois parcelPercent(double value) {
        return with("--parcel-percent", value);
    }

    /**
     * The full width at half maximum with which the subjects' overlap is smoothed. The unit is mm. It must be
     * above 0 and at most 30. The default is 8.
     */
    public FunctionalRois parcelSmooth(double value) {
        return with("--parcel-smooth", value);
    }

    /**
     * Parcels reach as far as the smoothed overlap is at least this percentage of the subjects. The unit is
     * percent. It must be above 0 and at most 100. The default is 10.
     */
    public FunctionalRois parcelOverlap(double value) {
        return with("--parcel-overlap", value);
    }

    /**
     * A parcel is kept if at least this percentage of the subjects is active somewhere in it. The unit is percent.
     * It must be from 0 to 100. The default is 60.
     */
    public FunctionalRois parcelSubjects(double value) {
        return with("--parcel-subjects", value);
    }

    /**
     * With first, each subject's first localiser run makes the parcels and is not measured. With all, no run is
     * set aside, and responses are biased upwards. It is one of first, all. The default is first.
     */
    public FunctionalRois parcelRuns(String value) {
        return with("--parcel-runs", value);
    }

    /** The volume to use of files that have several: its number, counted from 1, or its AFNI label. */
    public FunctionalRois volume(String value) {
        return with("--volume", value);
    }

    /**
     * For surface maps, each hemisphere's midthickness, white or pial mesh, as GIfTI or from FreeSurfer. Areas and
     * distances are measured on it.
     */
    public FunctionalRois surface(Path... values) {
        return with("--surface", values);
    }

    /**
     * Take maps and atlases on a finer fsaverage mesh at the vertices of the given one, which are its first. The
     * default is false.
     */
    public FunctionalRois coarsen(boolean on) {
        return with("--coarsen", on);
    }

    /** The map to use of a surface atlas that has several: its number, counted from 1, or its name. */
    public FunctionalRois atlasMap(String value) {
        return with("--atlas-map", value);
    }

    /** An optional anatomical image in the maps' space, to show under them in the report. */
    public FunctionalRois underlay(Path value) {
        return with("--underlay", value);
    }

    /** The column of the study table that names the images. The default is path. */
    public FunctionalRois imageColumn(String value) {
        return with("--image-column", value);
    }

    /** Note an unreadable file and go on, instead of stopping. The default is false. */
    public FunctionalRois skipUnreadable(boolean on) {
        return with("--skip-unreadable", on);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public FunctionalRois encoding(String value) {
        return with("--encoding", value);
    }

    /** The column with each row's map within its file: a number, counted from 1, or a name. */
    public FunctionalRois volumeColumn(String value) {
        return with("--volume-column", value);
    }

    /** Give each map of a file a row, with its name or number in the column volume. The default is false. */
    public FunctionalRois eachVolume(boolean on) {
        return with("--each-volume", on);
    }

    /** One condition in one subject's ROI. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code roi}. */
        public String roi() {
            return text("roi");
        }

        /** The column {@code voxels}. */
        public double voxels() {
            return number("voxels");
        }

        /** The column {@code response}. */
        public double response() {
            return number("response");
        }

        /** The column {@code parcel_response}. */
        public double parcelResponse() {
            return number("parcel_response");
        }

        /** The column {@code note}. */
        public String note() {
            return text("note");
        }
    }
}
