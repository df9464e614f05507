// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.roishape.job.internal.CmrepFitJob;
import org.roishape.table.Table;

/**
 * Fits a continuous medial model (cm-rep) to each segmentation, as {@code cmrep-fit} does. It needs a folder,
 * given by {@link #into}.
 *
 * @since 1.2
 */
public final class MedialFit extends TableAnalysis<MedialFit> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, true, List.of("fits"));

    private MedialFit(Request request) {
        super(request, MedialFit::new);
    }

    /** The analysis with the defaults of its command. */
    public static MedialFit withDefaults() {
        return new MedialFit(Request.of(CmrepFitJob::new));
    }

    /** Runs it on a study: a table with a row for each image, or a folder of images. */
    public Results<Row> run(Path study) {
        return RUNNER.run(request.on(study));
    }

    /**
     * Fit these structures on both sides of each label image: all, or any of hippocampus, amygdala, caudate,
     * putamen, pallidum, thalamus and accumbens.
     */
    public MedialFit structures(String... values) {
        return with("--structures", values);
    }

    /**
     * The names of the image's labels, by which the structures are found. Without it, FreeSurfer's and FIRST's
     * numbers.
     */
    public MedialFit labels(Path value) {
        return with("--labels", value);
    }

    /**
     * The label list's column of voxel values, or one for each side, and its column of names. Without a header,
     * count the columns from 1.
     */
    public MedialFit labelColumns(String... values) {
        return with("--label-columns", values);
    }

    /**
     * The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its
     * regions from 0.
     */
    public MedialFit firstLabel(int value) {
        return with("--first-label", value);
    }

    /** The label numbers that make up the structure, such as 1,2. Without any, all above 0. */
    public MedialFit label(int... values) {
        return with("--label", values);
    }

    /** If set, the images are probability maps, with the structure at or above this value. */
    public MedialFit maskThreshold(double value) {
        return with("--mask-threshold", value);
    }

    /**
     * The hemisphere: left or right if all structures are on that side, or auto to decide for each. The default is
     * AUTO.
     */
    public MedialFit side(Side value) {
        return with("--side", value);
    }

    /**
     * A cohort's saved template (.template.cmrep) to start from. Without one, the built-in template of a named
     * structure, or else an ellipsoid.
     */
    public MedialFit template(Path value) {
        return with("--template", value);
    }

    /**
     * The equation that the radius solves: biharmonic, or poisson, which is the paper's and is slower. The default
     * is BIHARMONIC.
     */
    public MedialFit radius(Radius value) {
        return with("--radius", value);
    }

    /** The volume to use of files that have several: its number, counted from 1, or its AFNI label. */
    public MedialFit volume(String value) {
        return with("--volume", value);
    }

    /** The column of the study table that names the images. The default is path. */
    public MedialFit imageColumn(String value) {
        return with("--image-column", value);
    }

    /** Note an unreadable file and go on, instead of stopping. The default is false. */
    public MedialFit skipUnreadable(boolean on) {
        return with("--skip-unreadable", on);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public MedialFit encoding(String value) {
        return with("--encoding", value);
    }

    /** The column with each row's map within its file: a number, counted from 1, or a name. */
    public MedialFit volumeColumn(String value) {
        return with("--volume-column", value);
    }

    /** Give each map of a file a row, with its name or number in the column volume. The default is false. */
    public MedialFit eachVolume(boolean on) {
        return with("--each-volume", on);
    }

    /** The choices of {@link #side}. */
    public enum Side {
        AUTO,
        LEFT,
        RIGHT
    }

    /** The choices of {@link #radius}. */
    public enum Radius {
        BIHARMONIC,
        POISSON
    }

    /** One fitted structure. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code model}. */
        public Optional<Path> model() {
            return path("model");
        }

        /** The column {@code dice}. */
        public double dice() {
            return number("dice");
        }

        /** The column {@code boundary_error_mm}. */
        public double boundaryErrorMm() {
            return number("boundary_error_mm");
        }

        /** The column {@code volume_mm3}. */
        public double volumeMm3() {
            return number("volume_mm3");
        }

        /** The column {@code note}. */
        public String note() {
            return text("note");
        }
    }
}
