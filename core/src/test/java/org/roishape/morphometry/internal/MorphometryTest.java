package org.roishape.morphometry.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.group.internal.GroupOptions;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

class MorphometryTest {
    private static final int PEOPLE = 20;
    private static final Values QUICK = Values.DEFAULTS.with(GroupOptions.PERMUTATIONS, 200);
    private static final Values GROUPS = QUICK.with(DesignOptions.EFFECT, "group");

    /** An ellipsoid whose surface is then moved, in millimetres. */
    private static Shape shape(boolean left, double a, double b, double c, UnaryOperator<Vec> move) {
        CmRepModel model = CmRepModel.ellipsoid(a, b, c);
        StructureFrame frame = model.placed().frame();
        Boundary boundary = SurfaceGrid.boundary(model.placed().sheet());
        Vec[] points = boundary.mesh.vertices;
        Arrays.setAll(points, v -> move.apply(points[v].times(frame.scale())).times(1 / frame.scale()));
        return new Shape(ShapeTag.of(new Site(Structure.PUTAMEN, left), "test"), frame, boundary);
    }

    private static Shape varied(int person, boolean left, double thicker, UnaryOperator<Vec> move) {
        Random random = new Random(new Random(2L * person + (left ? 1 : 0)).nextLong());
        return shape(
                left,
                20 + 0.1 * random.nextGaussian(),
                10 + 0.1 * random.nextGaussian(),
                5 + thicker + 0.03 * random.nextGaussian(),
                move);
    }

    /** Row n is person n % PEOPLE, of whom the even ones are group a. */
    private static Morphometry.Result test(int rows, IntFunction<Shape> shape, Values options) {
        Table.Builder builder = Table.builder(List.of(Column.text("subject"), Column.text("group")));
        List<Shape> shapes = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            builder.add(List.of("s" + row % PEOPLE, row % 2 == 0 ? "a" : "b"));
            shapes.add(shape.apply(row));
        }
        Table table = builder.build();
        Values values = MorphometryOptions.check(options);
        return new Morphometry(table, shapes, row -> "s" + row % PEOPLE, values, Progress.NONE)
                .test(table, values, Progress.NONE);
    }

    private static Vec dented(Vec p) {
        double reach = Math.hypot(p.x() - 4, p.y());
        return p.z() > 0 ? p.minus(new Vec(0, 0, Math.max(0, Math.min(1, (8 - reach) / 3)))) : p;
    }

    @Test
    void aDentIsFoundAtItsDepthAndLeavesTheOtherFaceAlone() {
        Morphometry.Result result = test(PEOPLE, n -> varied(n, false, 0, p -> n % 2 == 0 ? dented(p) : p), GROUPS);
        TestedMap map = result.maps.get(1);
        double[] effect = map.result().effect();

        assertThat(map.realigned()).isTrue();
        assertThat(Arrays.stream(effect).min().orElseThrow()).isCloseTo(-1, within(0.06));
        assertThat(IntStream.range(0, effect.length)
                        .filter(v -> !SurfaceGrid.isUpper(v))
                        .mapToDouble(v -> Math.abs(effect[v]))
                        .max()
                        .orElseThrow())
                .isLessThan(0.08);
        assertThat(result.peaks)
                .filteredOn(peak -> peak.corrected() <= 0.05)
                .isNotEmpty()
                .allMatch(peak -> peak.face().equals("medial face") && peak.effect() < 0);
    }

    @Test
    void thicknessIsTestedOncePerPointOfTheSheetByWelchsT() {
        TestedMap map = test(PEOPLE, n -> varied(n, false, n % 2 * 0.25, p -> p), GROUPS)
                .maps
                .get(0);
        int centre = SurfaceGrid.SIZE - 2;
        IntFunction<double[]> group = g -> IntStream.range(0, PEOPLE)
                .filter(n -> n % 2 == g)
                .mapToDouble(n -> map.values()[n][centre])
                .toArray();

        assertThat(map.result().effect()[centre]).isCloseTo(-0.5, within(0.06));
        assertThat(map.statistic(centre)).isCloseTo(new TTest().t(group.apply(0), group.apply(1)), within(1e-8));
        assertThat(map.result().tested()).isEqualTo(11 * 64 + 1);
    }

    @Test
    void turningAndShiftingAShapeDisplacesNothing() {
        UnaryOperator<Vec> turn = p -> new Vec(0.96 * p.x() - 0.28 * p.z() + 3, p.y() - 2, 0.28 * p.x() + 0.96 * p.z());
        double[][] still = test(PEOPLE, n -> varied(n, false, 0, p -> p), GROUPS)
                .maps
                .get(1)
                .values();
        double[][] turned = test(PEOPLE, n -> varied(n, false, 0, n % 2 == 0 ? turn : p -> p), GROUPS)
                .maps
                .get(1)
                .values();

        assertThat(turned[0]).containsExactly(still[0], within(1e-3));
    }

    @Test
    void aLargerStructureLiesOutwardUnlessSizeIsRemoved() {
        IntFunction<Shape> larger = n -> {
            double by = n % 2 == 0 ? 1.1 : 1;
            double noise = 0.01 * (n / 2);
            return shape(false, by * (20 + noise), by * (10 - noise), by * (5 + noise * noise), p -> p);
        };

        assertThat(Arrays.stream(test(PEOPLE, larger, GROUPS)
                                .maps
                                .get(1)
                                .result()
                                .effect())
                        .min()
                        .orElseThrow())
                .isCloseTo(0.5, within(0.02));
        assertThat(test(PEOPLE, larger, GROUPS.with(MorphometryOptions.REMOVE_SIZE, true)).maps)
                .allSatisfy(
                        map -> assertThat(Arrays.stream(map.result().effect()).filter(Double::isFinite))
                                .allMatch(effect -> Math.abs(effect) < 1e-3));
    }

    @Test
    void asymmetryIsLeftMinusRightAndNamesWhoLacksASide() {
        Morphometry.Result result = test(
                2 * PEOPLE - 1,
                n -> varied(n % PEOPLE, n < PEOPLE, n < PEOPLE ? 0.25 : 0, p -> p),
                QUICK.with(MorphometryOptions.ASYMMETRY, true));
        TestedMap thickness = result.maps.get(0);

        assertThat(thickness.name()).isEqualTo("left minus right putamen, thickness");
        assertThat(thickness.subjects()).isEqualTo(PEOPLE - 1);
        assertThat(thickness.result().effect()[SurfaceGrid.SIZE - 2]).isCloseTo(0.5, within(0.06));
        assertThat(result.warnings).anyMatch(warning -> warning.endsWith("the other side: s19."));
    }
}
