package org.roishape.cmrep.internal.fitting;

import java.util.List;
import java.util.function.Predicate;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.mesh.internal.Vec;

/**
 * Decides which way each principal axis points, so that a coordinate means the same anatomy in
 * everyone. The eight choices are scored by the shape's skew and bend, and by where the axes point
 * in the world.
 *
 * @param evidence for each standardised moment, its expected value over its variance
 * @param axes where the axes of a right structure are expected to point
 */
public record Orientation(double[] evidence, List<Vec> axes) {
    /** The head is the bulky end and anterior; the convex side is lateral; up is superior. */
    public static final Orientation GENERIC = generic();

    private static final double[] WORLD_WEIGHT = {1, 0.3, 1.5};

    /** Added to each moment's variance, as a small cohort underrates it and moments correlate. */
    private static final double VARIANCE_FLOOR = 0.04;

    /**
     * The outcome.
     *
     * @param flips the axes of the moments' frame to reverse, as bits
     * @param margin by how much this choice beat the next best
     */
    public record Choice(int flips, double margin) {}

    private static Orientation generic() {
        double[] evidence = new double[ShapeMoments.POWERS.size()];
        evidence[0] = -7; // x³: a long, thin tail
        evidence[1] = -8; // x²y: both ends curve medially
        evidence[3] = 2; // xy²: a wide head
        evidence[5] = 2; // xz²: a thick head
        return new Orientation(evidence, List.of(new Vec(0, 1, 0), new Vec(1, 0, 0), new Vec(0, 0, 1)));
    }

    /** What a cohort of consistently oriented shapes has in common. */
    static Orientation learn(List<ShapeMoments> cohort) {
        double[] evidence = new double[ShapeMoments.POWERS.size()];
        for (int i = 0; i < evidence.length; i++) {
            double mean = 0;
            double square = 0;
            for (ShapeMoments shape : cohort) {
                mean += shape.standardised[i] / cohort.size();
                square += shape.standardised[i] * shape.standardised[i] / cohort.size();
            }
            evidence[i] = mean / (square - mean * mean + VARIANCE_FLOOR);
        }
        return new Orientation(evidence, List.of(meanAxis(cohort, 0), meanAxis(cohort, 1), meanAxis(cohort, 2)));
    }

    /** Shorter than 1, and so of less weight, where the cohort's directions scatter. */
    private static Vec meanAxis(List<ShapeMoments> cohort, int which) {
        Vec sum = Vec.ZERO;
        for (ShapeMoments shape : cohort) {
            sum = sum.plus(1.0 / cohort.size(), shape.frame.axisOnTheRight(which));
        }
        return sum;
    }

    /** The best of the frames that are allowed, such as those of a known side. */
    public Choice choose(ShapeMoments shape, Predicate<StructureFrame> allowed) {
        int best = 0;
        double first = Double.NEGATIVE_INFINITY;
        double second = Double.NEGATIVE_INFINITY;
        for (int flips = 0; flips < 8; flips++) {
            StructureFrame frame = shape.frame.flipped(flips);
            if (!allowed.test(frame)) {
                continue;
            }
            double score = 0;
            for (int i = 0; i < evidence.length; i++) {
                score += evidence[i] * shape.flipped(i, flips);
            }
            for (int axis = 0; axis < 3; axis++) {
                score += WORLD_WEIGHT[axis] * frame.axisOnTheRight(axis).dot(axes.get(axis));
            }
            second = Math.max(second, Math.min(first, score));
            if (score > first) {
                first = score;
                best = flips;
            }
        }
        return new Choice(best, first - second);
    }

    /** Whether the head or the upper face points away from where it is expected. */
    public boolean isUnusual(StructureFrame frame) {
        return frame.axisOnTheRight(0).dot(axes.get(0)) < -0.2
                || frame.axisOnTheRight(2).dot(axes.get(2)) < -0.2;
    }
}
