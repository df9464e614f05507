package org.roishape.cmrep;

import java.util.List;
import org.roishape.cmrep.internal.ModelFitter;
import org.roishape.image.Image;
import org.roishape.roi.Roi;
import org.roishape.task.Progress;

/**
 * Fits a medial model to a segmentation. Immutable and safe to share between threads. A fit depends on its own mask and
 * on these settings alone, so a study may be split in any way.
 */
public final class CmRepFitter {
    final ModelFitter inner;

    CmRepFitter(ModelFitter inner) {
        this.inner = inner;
    }

    /** All labels above 0, the side decided from the shape, and a template generated from each mask's moments. */
    public static CmRepFitter defaults() {
        return new CmRepFitter(ModelFitter.defaults());
    }

    /** Fits the union of these labels; none means all above 0. */
    public CmRepFitter withLabels(List<Integer> chosen) {
        return new CmRepFitter(inner.withLabels(chosen));
    }

    /** Reads images as probability maps, with the structure at or above this value. NaN reads them as labels. */
    public CmRepFitter withMaskThreshold(double value) {
        return new CmRepFitter(inner.withMaskThreshold(value));
    }

    public CmRepFitter withSide(Side known) {
        return new CmRepFitter(inner.withSide(known));
    }

    public CmRepFitter withTemplate(CmRepTemplate learned) {
        return new CmRepFitter(inner.withTemplate(learned));
    }

    /** A paragraph for the methods section of a paper. */
    public String methods() {
        return inner.methods();
    }

    /**
     * Fits the chosen labels of an image. A mask that cannot be fitted gives a result with a note.
     *
     * @throws org.roishape.task.InputException if the image is not made of labels; the caller adds its name
     */
    public CmRepFit fit(Image image, Progress progress) {
        return new CmRepFit(inner.fit(image, progress));
    }

    /** Fits a region; the labels and the mask threshold play no part. */
    public CmRepFit fit(Roi roi, Progress progress) {
        return new CmRepFit(inner.fit(roi, progress));
    }
}
