// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.CpsmJob;
import org.roishape.table.Table;

/**
 * Compares each map's activation shape with a mean, an image or the other maps, as {@code cpsm} does.
 *
 * @since 1.2
 */
public final class CpsmComparison extends TableAnalysis<CpsmComparison> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, false, List.of("cpsm"));

    private CpsmComparison(Request request) {
        super(request, CpsmComparison::new);
    }

    /** The analysis with the defaults of its command. */
    public static CpsmComparison withDefaults() {
        return new CpsmComparison(Request.of(CpsmJob::new));
    }

    /** Runs it on a study: a table with a row for each image, or a folder of images. */
    public Results<Row> run(Path study) {
        return RUNNER.run(request.on(study));
    }

    /** What each map is compared with: mean, leave-one-out, pairs, or an image file. The default is mean. */
    public CpsmComparison reference(Path value) {
        return with("--reference", value);
    }

    /**
     * Voxels at or above this value are active. At 0, a background of zeros would be. It must be above 0. The
     * default is 3.
     */
    public CpsmComparison threshold(double value) {
        return with("--threshold", value);
    }

    /**
     * Which of a map's clusters is compared with the reference's largest: overlap (most voxels inside it) or
     * largest. The default is OVERLAP.
     */
    public CpsmComparison primary(Primary value) {
        return with("--primary", value);
    }

    /** Take means and pairs within this column's groups. */
    public CpsmComparison group(String value) {
        return with("--group", value);
    }

    /** The volume to use of files that have several: its number, counted from 1, or its AFNI label. */
    public CpsmComparison volume(String value) {
        return with("--volume", value);
    }

    /**
     * Take an exact 0 for a voxel outside the field of view, as FSL and AFNI write it. Leave it off for masks and
     * thresholded maps. The default is false.
     */
    public CpsmComparison zerosAreMissing(boolean on) {
        return with("--zeros-are-missing", on);
    }

    /** An optional anatomical image in the maps' space, to show under them in the report. */
    public CpsmComparison underlay(Path value) {
        return with("--underlay", value);
    }

    /** A label image or a mask for all rows. */
    public CpsmComparison atlas(Path value) {
        return with("--atlas", value);
    }

    /** Mask images, or folders of them. Each is one region, named after its file, and may have any grid. */
    public CpsmComparison masks(Path... values) {
        return with("--masks", values);
    }

    /**
     * Optional names for an atlas's regions: a table with index and name, BIDS dseg.tsv, MRIcron text, a
     * FreeSurfer colour table or FSL XML.
     */
    public CpsmComparison labels(Path value) {
        return with("--labels", value);
    }

    /**
     * The label list's column of voxel values, or one for each side, and its column of names. Without a header,
     * count the columns from 1.
     */
    public CpsmComparison labelColumns(String... values) {
        return with("--label-columns", values);
    }

    /**
     * The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its
     * regions from 0.
     */
    public CpsmComparison firstLabel(int value) {
        return with("--first-label", value);
    }

    /** Label numbers or names, separated by commas. If empty, all regions. */
    public CpsmComparison rois(String... values) {
        return with("--rois", values);
    }

    /** If set, the atlas is a probability map, whose one region is at or above this value. */
    public CpsmComparison maskThreshold(double value) {
        return with("--mask-threshold", value);
    }

    /** A table with the columns x, y and z in millimetres, and optionally name and radius. */
    public CpsmComparison spheres(Path value) {
        return with("--spheres", value);
    }

    /**
     * For coordinates that have no radius of their own. The unit is mm. It must be above 0 and at most 200. The
     * default is 8.
     */
    public CpsmComparison radius(double value) {
        return with("--radius", value);
    }

    /** The column of the study table that names the images. The default is path. */
    public CpsmComparison imageColumn(String value) {
        return with("--image-column", value);
    }

    /** Note an unreadable file and go on, instead of stopping. The default is false. */
    public CpsmComparison skipUnreadable(boolean on) {
        return with("--skip-unreadable", on);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public CpsmComparison encoding(String value) {
        return with("--encoding", value);
    }

    /** The column with each row's map within its file: a number, counted from 1, or a name. */
    public CpsmComparison volumeColumn(String value) {
        return with("--volume-column", value);
    }

    /** Give each map of a file a row, with its name or number in the column volume. The default is false. */
    public CpsmComparison eachVolume(boolean on) {
        return with("--each-volume", on);
    }

    /** The choices of {@link #primary}. */
    public enum Primary {
        OVERLAP,
        LARGEST
    }

    /** One map against one reference. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code reference}. */
        public String reference() {
            return text("reference");
        }

        /** The column {@code cpsm}. */
        public double cpsm() {
            return number("cpsm");
        }

        /** The column {@code dcm_mm}. */
        public double dcmMm() {
            return number("dcm_mm");
        }

        /** The column {@code spr}. */
        public double spr() {
            return number("spr");
        }

        /** The column {@code dice}. */
        public double dice() {
            return number("dice");
        }

        /** The column {@code note}. */
        public String note() {
            return text("note");
        }
    }
}
