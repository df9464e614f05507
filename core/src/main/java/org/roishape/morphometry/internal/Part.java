package org.roishape.morphometry.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.mesh.internal.Mesh;
import org.roishape.shapespace.internal.Parts;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Structure;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** One structure on one side in all who have it, or its left minus its right, with the measures of each row. */
final class Part {
    private static final String DIFFERENCE = "left-right";

    /** A shape this many times as far from the mean as is usual gets a warning. */
    private static final double FAR = 3;

    /** The table row of each row of values; for a difference, that of the left structure. */
    final int[] rows;

    final List<String> names;
    final MeanShape mean;
    final Mesh surface;
    final ShapeTag tag;
    final boolean difference;
    private final Map<Measure, double[][]> measured = new EnumMap<>(Measure.class);

    /** A row of the table that has a model. */
    record Member(int row, String name, Shape shape) {}

    /** @param subtracted the right structure of each member, or none */
    Part(List<Member> members, List<Member> subtracted, Values values, Progress progress) {
        rows = members.stream().mapToInt(Member::row).toArray();
        names = members.stream().map(Member::name).toList();
        difference = !subtracted.isEmpty();
        tag = members.get(0).shape.tag;
        mean = new MeanShape(
                Stream.concat(members.stream(), subtracted.stream())
                        .map(Member::shape)
                        .toList(),
                values.get(MorphometryOptions.REMOVE_SIZE));
        surface = mean.inWorld(members.stream().map(Member::shape).toList());
        for (Measure measure : MorphometryOptions.measures(values)) {
            List<double[]> all = Parallel.map(rows.length, "Measuring", progress, n -> {
                double[] own = mean.measure(members.get(n).shape, measure);
                if (difference) {
                    double[] other = mean.measure(subtracted.get(n).shape, measure);
                    Arrays.setAll(own, v -> own[v] - other[v]);
                }
                return own;
            });
            double[][] byRow = all.toArray(double[][]::new);
            measured.put(measure, measure == Measure.THICKNESS ? byRow : mean.withoutMotion(centred(byRow), v -> true));
        }
    }

    /** Averaging shrinks a surface a little where it is curved, which would give all rows an offset. */
    private double[][] centred(double[][] byRow) {
        for (int v = 0; v < SurfaceGrid.SIZE && !difference; v++) {
            double sum = 0;
            for (double[] row : byRow) {
                sum += row[v];
            }
            for (double[] row : byRow) {
                row[v] -= sum / byRow.length;
            }
        }
        return byRow;
    }

    /** By measure, row and vertex. */
    Map<Measure, double[][]> measured() {
        return measured;
    }

    /** Empty for models that were not fitted by name. */
    String structure() {
        Structure structure = tag.structure();
        return structure == null ? "" : structure.label();
    }

    String side() {
        return difference ? DIFFERENCE : tag.side();
    }

    Parts parts() {
        return ShapeTag.parts(tag.structure());
    }

    /** For file names. */
    String stem() {
        return (structure().isEmpty() ? "" : structure() + "_") + side();
    }

    /** Names the rows whose surfaces are far from the rest. */
    List<String> warnings() {
        double[] sizes = Arrays.stream(measured.getOrDefault(Measure.DISPLACEMENT, new double[0][]))
                .mapToDouble(mean::size)
                .toArray();
        double usual =
                Arrays.stream(sizes).sorted().skip(sizes.length / 2).findFirst().orElse(0);
        return IntStream.range(0, sizes.length)
                .filter(n -> sizes[n] > FAR * usual)
                .mapToObj(n -> WarningKind.CAUTION.of(
                        names.get(n) + ", " + this + ": its surface is over three times as far from the mean"
                                + " as is usual. Check its segmentation and fit."))
                .toList();
    }

    /** Such as "left caudate" or "left minus right caudate". */
    @Override
    public String toString() {
        return (difference ? "left minus right" : side()) + " " + (structure().isEmpty() ? "structure" : structure());
    }
}
