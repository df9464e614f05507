package org.roishape.cmrep;

import org.roishape.cmrep.internal.ShapeSampler;
import org.roishape.cmrep.internal.sampling.SampleOptions;
import org.roishape.image.Image;
import org.roishape.image.VolumeSource;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** Carries images from a subject's space into shape coordinates, and back. Immutable. */
public final class CmRepSampler {
    private final Values options;
    private final ShapeSampler inner;

    private CmRepSampler(Values options) {
        this.options = options;
        inner = ShapeSampler.of(options);
    }

    /** Trilinear interpolation and no smoothing. */
    public static CmRepSampler defaults() {
        return new CmRepSampler(Values.DEFAULTS);
    }

    /** Takes the nearest voxel's value, as labels need. */
    public CmRepSampler withNearest(boolean useNearest) {
        return new CmRepSampler(options.with(SampleOptions.NEAREST, useNearest));
    }

    /** Smooths samples inside the structure, by full widths at half maximum in millimetres; 0 for none. */
    public CmRepSampler withSmoothing(double alongStructure, double acrossStructure) {
        return new CmRepSampler(options.with(SampleOptions.SMOOTH_ALONG, alongStructure)
                .with(SampleOptions.SMOOTH_ACROSS, acrossStructure));
    }

    /** A paragraph for the methods section of a paper. */
    public String methods() {
        return inner.methods();
    }

    /**
     * Samples every volume of an image that lies in the model's world space.
     *
     * @throws org.roishape.task.InputException if the image is already in shape coordinates; the caller adds its name
     */
    public ShapeSample sample(CmRepModel model, VolumeSource image, Progress progress) {
        return inner.sample(model, image, progress);
    }

    /**
     * Projects an image in shape coordinates into a subject's space. Voxels outside the model are NaN, and nothing is
     * smoothed.
     *
     * @param like gives the result's grid and space; its values are not read
     * @throws org.roishape.task.InputException if the image is not in shape coordinates, or no voxel of the grid lies in the model; the
     *     caller adds the image's name
     */
    public Image project(Image image, CmRepModel model, VolumeSource like, Progress progress) {
        return inner.project(image, model, like, progress);
    }
}
