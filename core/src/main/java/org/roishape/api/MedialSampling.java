// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.roishape.job.internal.CmrepSampleJob;
import org.roishape.table.Table;

/**
 * Samples images into the shape coordinates of their models, as {@code cmrep-sample} does. It needs a folder,
 * given by {@link #into}.
 *
 * @since 1.2
 */
public final class MedialSampling extends TableAnalysis<MedialSampling> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, true, List.of("samples"));

    private MedialSampling(Request request) {
        super(request, MedialSampling::new);
    }

    /** The analysis with the defaults of its command. */
    public static MedialSampling withDefaults() {
        return new MedialSampling(Request.of(CmrepSampleJob::new));
    }

    /** Runs it on the fits.tsv of a {@link MedialFit}, or any study with a common model. */
    public Results<Row> run(Path fits) {
        return RUNNER.run(request.on(fits));
    }

    /** One model for all rows, for images in a common space. Without it, each row's, from the column 'model'. */
    public MedialSampling model(Path value) {
        return with("--model", value);
    }

    /** Take the nearest voxel's value, as labels need, and do not interpolate. The default is false. */
    public MedialSampling nearest(boolean on) {
        return with("--nearest", on);
    }

    /**
     * Smoothing along the structure, as a full width at half maximum; 0 for none. The unit is mm. It must be 0 or
     * more. The default is 0.
     */
    public MedialSampling smoothAlong(double value) {
        return with("--smooth-along", value);
    }

    /**
     * Smoothing from face to face, as a full width at half maximum; 0 for none. The unit is mm. It must be 0 or
     * more. The default is 0.
     */
    public MedialSampling smoothAcross(double value) {
        return with("--smooth-across", value);
    }

    /** The volume to use of files that have several: its number, counted from 1, or its AFNI label. */
    public MedialSampling volume(String value) {
        return with("--volume", value);
    }

    /** The column of the study table that names the images. The default is path. */
    public MedialSampling imageColumn(String value) {
        return with("--image-column", value);
    }

    /** Note an unreadable file and go on, instead of stopping. The default is false. */
    public MedialSampling skipUnreadable(boolean on) {
        return with("--skip-unreadable", on);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public MedialSampling encoding(String value) {
        return with("--encoding", value);
    }

    /** The column with each row's map within its file: a number, counted from 1, or a name. */
    public MedialSampling volumeColumn(String value) {
        return with("--volume-column", value);
    }

    /** Give each map of a file a row, with its name or number in the column volume. The default is false. */
    public MedialSampling eachVolume(boolean on) {
        return with("--each-volume", on);
    }

    /** One image sampled through one model. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code sample}. */
        public Optional<Path> sample() {
            return path("sample");
        }

        /** The column {@code sample_coverage}. */
        public double sampleCoverage() {
            return number("sample_coverage");
        }

        /** The column {@code note}. */
        public String note() {
            return text("note");
        }
    }
}
