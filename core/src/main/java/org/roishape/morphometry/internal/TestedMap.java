package org.roishape.morphometry.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roishape.group.internal.pointwise.Correction;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Columns;

/**
 * The test of one measure on one part.
 *
 * @param values what was tested, by row and vertex
 * @param subjects how many the design could use
 * @param realigned whether a change was left out of the alignment
 */
@SuppressWarnings("ArrayRecordComponent")
record TestedMap(Part part, Measure measure, double[][] values, int subjects, boolean realigned, PointResult result) {
    static final Columns<TestedMap> PLACE = Columns.<TestedMap>of()
            .text(
                    "structure",
                    "Missing for models that were not fitted by name",
                    row -> row.part().structure())
            .text(
                    "side",
                    "left, right, or left-right for their difference",
                    row -> row.part().side())
            .text("measure", "thickness or displacement", row -> row.measure().label());

    static final Columns<TestedMap> COLUMNS = Columns.<TestedMap>of()
            .include(PLACE, map -> map)
            .integer("n", "The subjects that were tested", TestedMap::subjects)
            .number("p_corrected", "The least family-wise p, by TFCE or else by cluster mass", TestedMap::least)
            .number("significant_mm2", "The area where that p is 0.05 or less", TestedMap::significantArea)
            .bool("realigned", "Whether a significant change was left out of the alignment", TestedMap::realigned)
            .text("map", "The map's name in the report", TestedMap::name);

    /** A change that covers more of the surface leaves too little to align on. */
    private static final double LARGEST_CHANGE = 0.4;

    /** Such as "left caudate, thickness". */
    String name() {
        return part + ", " + measure.label();
    }

    String stem() {
        return part.stem() + "_" + measure.label();
    }

    /** What the verdict goes by, since the best of several corrections is not corrected. */
    double[] corrected() {
        Correction tfce = result.tfce();
        return (tfce == null ? result.mass() : tfce).p();
    }

    /** The least corrected p. */
    double least() {
        return Arrays.stream(corrected()).filter(Double::isFinite).min().orElse(Double.NaN);
    }

    double statistic(int vertex) {
        return result.statistic().values()[vertex];
    }

    boolean isSignificant(int vertex) {
        return corrected()[vertex] <= Verdict.ALPHA;
    }

    /** A point of the sheet stands for the mean of the areas that it has on the two faces. */
    static double[] areas(Part part, Measure measure) {
        if (measure == Measure.DISPLACEMENT) {
            return part.mean.areas;
        }
        double[] areas = new double[SurfaceGrid.SIZE];
        for (int v = 0; v < areas.length; v++) {
            areas[SurfaceGrid.UPPER_TWIN[v]] += part.mean.areas[v] / 2;
        }
        return areas;
    }

    double area(BitSet vertices) {
        double[] areas = areas(part, measure);
        return vertices.stream().mapToDouble(v -> areas[v]).sum();
    }

    /** Results for display, with thickness on both faces. */
    double[] shown(double[] byVertex) {
        return measure == Measure.DISPLACEMENT
                ? byVertex
                : Arrays.stream(SurfaceGrid.UPPER_TWIN)
                        .mapToDouble(v -> byVertex[v])
                        .toArray();
    }

    private double significantArea() {
        BitSet significant = new BitSet();
        IntStream.range(0, SurfaceGrid.SIZE).filter(this::isSignificant).forEach(significant::set);
        return area(significant);
    }

    /**
     * Where a significant local change lies, out to a quarter of its greatest size; empty if there is none. What the
     * alignment has smeared elsewhere is less than half that size, and starts no patch.
     */
    BitSet change() {
        int[] significant =
                IntStream.range(0, SurfaceGrid.SIZE).filter(this::isSignificant).toArray();
        double[] size = Arrays.stream(result.effect()).map(Math::abs).toArray();
        double greatest =
                Arrays.stream(significant).mapToDouble(v -> size[v]).max().orElse(0);
        BitSet changed = new BitSet();
        for (int v : significant) {
            if (size[v] >= greatest / 2 && !changed.get(v)) {
                changed.or(patch(v, other -> size[other] >= greatest / 4));
            }
        }
        return area(changed) <= LARGEST_CHANGE * Arrays.stream(part.mean.areas).sum() ? changed : new BitSet();
    }

    /** The vertices of one face and sign that are joined to a start through members. */
    BitSet patch(int start, IntPredicate member) {
        BitSet patch = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        patch.set(start);
        while (!open.isEmpty()) {
            for (int next : SurfaceGrid.ON_SAME_FACE[open.pop()]) {
                if (!patch.get(next) && member.test(next) && statistic(next) * statistic(start) > 0) {
                    patch.set(next);
                    open.push(next);
                }
            }
        }
        return patch;
    }
}
