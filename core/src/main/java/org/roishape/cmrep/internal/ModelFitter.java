package org.roishape.cmrep.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.Side;
import org.roishape.cmrep.internal.anatomy.Anatomy;
import org.roishape.cmrep.internal.files.ModelText;
import org.roishape.cmrep.internal.fitting.Schedule;
import org.roishape.cmrep.internal.model.Radius;
import org.roishape.image.Image;
import org.roishape.roi.Labels;
import org.roishape.roi.Roi;
import org.roishape.shapespace.internal.Structure;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/**
 * Fits a continuous medial representation (cm-rep; Yushkevich, Zhang and Gee 2006) to a segmentation. Immutable and safe
 * to share between threads. A fit depends on its own mask and on these settings alone, so a study may be split in any
 * way.
 */
public final class ModelFitter {
    private static final int MOST_LABELS = 20;

    private final List<Integer> labels;
    private final double threshold;
    private final Side side;
    private final @Nullable CmRepTemplate template;
    private final Radius radius;

    private ModelFitter(
            List<Integer> labels, double threshold, Side side, @Nullable CmRepTemplate template, Radius radius) {
        this.radius = radius;
        this.labels = labels;
        this.threshold = threshold;
        this.side = side;
        this.template = template;
    }

    /** All labels above 0, the side decided from the shape, and a template generated from each mask's moments. */
    public static ModelFitter defaults() {
        return new ModelFitter(List.of(), Double.NaN, Side.AUTO, null, Radius.BIHARMONIC);
    }

    /** Fits the union of these labels; none means all above 0. */
    public ModelFitter withLabels(List<Integer> chosen) {
        if (chosen.stream().anyMatch(label -> label < 1)) {
            throw new InputException("Labels must be 1 or more; 0 is the background.");
        }
        return new ModelFitter(List.copyOf(chosen), threshold, side, template, radius).checked();
    }

    /** Reads images as probability maps, with the structure at or above this value. NaN reads them as labels. */
    public ModelFitter withMaskThreshold(double value) {
        return new ModelFitter(labels, value, side, template, radius).checked();
    }

    public ModelFitter withSide(Side known) {
        return new ModelFitter(labels, threshold, known, template, radius);
    }

    public ModelFitter withTemplate(CmRepTemplate learned) {
        return new ModelFitter(labels, threshold, side, learned, radius);
    }

    public ModelFitter withRadius(Radius equation) {
        return new ModelFitter(labels, threshold, side, template, equation);
    }

    private ModelFitter checked() {
        if (!labels.isEmpty() && !Double.isNaN(threshold)) {
            throw new InputException("A probability map has no labels. Give either labels or a mask threshold.");
        }
        return this;
    }

    /** A paragraph for the methods section of a paper. */
    public String methods() {
        return methods(
                template == null
                        ? "an ellipsoid with the mask's moments"
                        : "the mean of " + template.subjects() + " earlier fits");
    }

    /** The paragraph for fits of these named structures. */
    public String methods(Set<Structure> structures) {
        String source = template == null
                ? "RoiShape's template of that structure, a mean of manual segmentations (Harvard-Oxford Atlas 2.0; Rushmore et al. 2022)"
                : "a cohort's template of that structure";
        return "The left and right " + structures.stream().map(Structure::label).collect(Collectors.joining(", "))
                + " were taken from each label image, and oriented by matching the centroids of its subcortical"
                + " structures to those of an upright head. "
                + methods(source + ", stretched to the mask's second moments");
    }

    private String methods(String start) {
        return "A continuous medial representation (cm-rep; Yushkevich et al.) was fitted to each segmentation: one"
                + " medial sheet, a radius field that solves a biharmonic equation with the medial edge condition, and"
                + " a boundary derived by inverse skeletonisation. Each fit started from "
                + start
                + ", and minimised the symmetric distance to the mask's surface, first affinely and then in Zernike"
                + " polynomials up to degree " + Schedule.DEGREE + ", with the volume held to the mask's and with"
                + " penalties on folding, on distortion of the sheet and on departure from the template. Every model"
                + " was checked for folds and self-intersection."
                + (radius == Radius.POISSON
                        ? " The radius was then replaced by the solution of the authors' Poisson equation on that sheet,"
                                + " with the fitted radius's Laplacian as its source, and checked again."
                        : "");
    }

    /**
     * Fits the chosen labels of an image. A mask that cannot be fitted gives a result with a note.
     *
     * @throws InputException if the image is not made of labels; the caller adds its name
     */
    public ModelFit fit(Image image, Progress progress) {
        int[] values = Double.isNaN(threshold) ? Labels.of(image) : Labels.atLeast(image, threshold);
        int[] voxels = IntStream.range(0, values.length)
                .filter(v -> values[v] > 0 && (labels.isEmpty() || labels.contains(values[v])))
                .toArray();
        String absent = labels.stream()
                .filter(label -> IntStream.of(voxels).noneMatch(v -> values[v] == label))
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        List<String> notes = new ArrayList<>(absent.isEmpty() ? List.of() : List.of("no voxel has label " + absent));
        long distinct = IntStream.of(voxels).map(v -> values[v]).distinct().count();
        if (labels.isEmpty() && distinct > MOST_LABELS) {
            notes.add(
                    "all " + distinct + " values above 0 were taken as the structure: give a mask threshold if this is"
                            + " a probability map, or labels if it is an atlas");
        }
        return fit(Roi.of("mask", 1, image.grid(), voxels), image.metadata().space(), notes, progress);
    }

    /** Fits a region; the labels and the mask threshold play no part. */
    public ModelFit fit(Roi roi, Progress progress) {
        return fit(roi, ModelText.UNKNOWN_SPACE, new ArrayList<>(), progress);
    }

    /** Fits a named structure, from the built-in template unless the given one has it. */
    public ModelFit fit(Roi roi, Anatomy anatomy, Progress progress) {
        boolean given =
                template != null && template.parts().containsKey(anatomy.site().structure());
        List<String> notes = new ArrayList<>(anatomy.remarks());
        return new MaskFit(side, given ? template : BuiltInTemplate.SUBCORTEX, radius, anatomy, notes, progress)
                .fit(roi, anatomy.space());
    }

    private ModelFit fit(Roi roi, int space, List<String> notes, Progress progress) {
        if (template != null && !template.parts().isEmpty()) {
            throw new InputException(
                    "cannot be fitted from a template of named structures. Name them with --structures.");
        }
        return new MaskFit(side, template, radius, null, notes, progress).fit(roi, space);
    }
}
