// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.CmrepProjectJob;

/**
 * Projects an image in shape coordinates into a subject's space, as {@code cmrep-project} does. The result is
 * projected.nii.gz, and has no rows. It needs a folder, given by {@link #into}.
 *
 * @since 1.2
 */
public final class MedialProjection extends Analysis<MedialProjection> {
    private static final Runner<ResultRow> RUNNER = new Runner<>(ResultRow::new, true, List.of());

    private MedialProjection(Request request) {
        super(request, MedialProjection::new);
    }

    /** The analysis with the defaults of its command. */
    public static MedialProjection withDefaults() {
        return new MedialProjection(Request.of(CmrepProjectJob::new));
    }

    /** Runs it on an image in shape coordinates. */
    public Results<ResultRow> run(Path image) {
        return RUNNER.run(request.on(image));
    }

    /** Runs it on such an image, through a model onto the grid of another image. */
    public Results<ResultRow> run(Path image, Path model, Path like) {
        return model(model).like(like).run(image);
    }

    /** The subject's model. It is required. */
    public MedialProjection model(Path value) {
        return with("--model", value);
    }

    /** An image of that subject, which gives the grid and the figure's background. It is required. */
    public MedialProjection like(Path value) {
        return with("--like", value);
    }

    /** Take the nearest point's value, as labels and p-values need, and do not interpolate. The default is false. */
    public MedialProjection nearest(boolean on) {
        return with("--nearest", on);
    }

    /** The volume to use of files that have several: its number, counted from 1, or its AFNI label. */
    public MedialProjection volume(String value) {
        return with("--volume", value);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public MedialProjection encoding(String value) {
        return with("--encoding", value);
    }
}
