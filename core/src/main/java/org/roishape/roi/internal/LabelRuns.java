package org.roishape.roi.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.roishape.image.Image;
import org.roishape.imagefile.internal.formats.RunVisitor;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.table.Numbers;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** Each voxel's label, kept as runs of equal ones, so that memory and time follow the borders and not the grid. */
public final class LabelRuns {
    /** Scaled integer storage leaves labels this near to whole numbers; interpolation and probabilities do not. */
    private static final double NEAR_INTEGER = 0.1;

    /** Each run's first voxel, and then the number of voxels. */
    private final int[] starts;

    private final int[] labels;

    private LabelRuns(int[] starts, int[] labels) {
        this.starts = starts;
        this.labels = labels;
    }

    /**
     * Label 0 is where the value is 0, negative or not finite. Unless the threshold is NaN, the image is a probability
     * map, with label 1 at or above it.
     *
     * @throws InputException if the image has several volumes or is not made of labels; the caller adds its name
     */
    public static LabelRuns of(Image image, double threshold) {
        if (image.volumes() > 1) {
            throw new InputException("has " + image.volumes()
                    + " volumes, but a mask or label image has one. Use the atlas's maximum-probability version.");
        }
        Builder runs = new Builder(threshold);
        runs.visitAll(image.values());
        return runs.build(image.grid().size());
    }

    /** The same from a file, which is never held whole. Faults name it. */
    public static LabelRuns read(ImageInput image, double threshold) {
        Builder runs = new Builder(threshold);
        image.forEachRun(Progress.NONE, runs);
        try {
            return runs.build(image.grid().size());
        } catch (InputException e) {
            throw e.at(image.place());
        }
    }

    public int count() {
        return labels.length;
    }

    public int start(int run) {
        return starts[run];
    }

    /** The voxel after the run's last. */
    public int end(int run) {
        return starts[run + 1];
    }

    public int label(int run) {
        return labels[run];
    }

    /** The run that holds a voxel. */
    public int runOf(int voxel) {
        int found = Arrays.binarySearch(starts, voxel);
        return found >= 0 ? found : -found - 2;
    }

    /** The same runs with other labels. */
    public LabelRuns map(IntUnaryOperator relabel) {
        int[] others = new int[labels.length];
        for (int run = 0; run < others.length; run++) {
            others[run] = relabel.applyAsInt(labels[run]);
        }
        return new LabelRuns(starts, others);
    }

    /** A label for each voxel. */
    public int[] toArray() {
        int[] all = new int[starts[labels.length]];
        for (int run = 0; run < labels.length; run++) {
            Arrays.fill(all, start(run), end(run), labels[run]);
        }
        return all;
    }

    private static final class Builder implements RunVisitor {
        private final double threshold;
        private int[] starts = new int[1024];
        private int[] labels = new int[1024];
        private int count;

        /** The first value that is no label. It is told only at the end, so that a damaged file is named as such. */
        private double stray = Double.NaN;

        Builder(double threshold) {
            this.threshold = threshold;
        }

        @Override
        public void visit(int first, int length, double value) {
            int label = labelOf(value);
            if (count > 0 && label == labels[count - 1]) {
                return;
            }
            if (count == labels.length) {
                starts = Arrays.copyOf(starts, 2 * count);
                labels = Arrays.copyOf(labels, 2 * count);
            }
            starts[count] = first;
            labels[count++] = label;
        }

        private int labelOf(double value) {
            if (!Double.isFinite(value) || !Double.isNaN(stray)) {
                return 0;
            }
            if (!Double.isNaN(threshold)) {
                return value >= threshold ? 1 : 0;
            }
            double whole = (int) value == value ? value : Math.rint(value);
            if (Math.abs(value - whole) > NEAR_INTEGER || whole > Integer.MAX_VALUE) {
                stray = value;
            }
            return Math.max(0, (int) whole);
        }

        LabelRuns build(int voxels) {
            if (!Double.isNaN(stray)) {
                throw new InputException("holds values such as " + Numbers.format(stray, 4)
                        + ", so it is a probability map or was interpolated, not a mask or label image."
                        + " Give a mask threshold, or resample labels by nearest neighbour.");
            }
            int[] bounds = Arrays.copyOf(starts, count + 1);
            bounds[count] = voxels;
            return new LabelRuns(bounds, Arrays.copyOf(labels, count));
        }
    }
}
