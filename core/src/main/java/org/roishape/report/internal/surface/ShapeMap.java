package org.roishape.report.internal.surface;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.internal.Palette;
import org.roishape.figure.internal.Raster;
import org.roishape.figure.internal.Scale;
import org.roishape.figure.internal.Svg;
import org.roishape.image.Grid;
import org.roishape.report.internal.Json;
import org.roishape.report.internal.Shared;
import org.roishape.report.internal.Verdict;

/** Values in shape coordinates, to be shown on a structure's surface and laid flat. */
public final class ShapeMap {
    private static final int LEFT = 130;
    private static final int WIDTH = 440;
    private static final int HEIGHT = 130;

    final String name;
    private final String quantity;
    private final Layout layout;
    private final float[] values;
    private final float[] p;
    private final float[] significant;
    private final Scale scale;
    private @Nullable Shared mesh;

    /**
     * A structure's cells, which fill the cube from −1 to 1.
     *
     * @param inward for any cell, the nearest one within the structure
     * @param parts what each cell's place is called
     * @param ends what lies at u1 = −1 and 1, and at u2 = −1 and 1
     * @param layers what the layers are called from ξ = 1 down: one face, the sheet and the other face
     */
    public record Layout(
            Grid grid, IntUnaryOperator inward, List<String> parts, List<String> ends, List<String> layers) {}

    /** Takes a value for each cell of the layout. */
    public ShapeMap(String name, String quantity, Layout layout, double[] values) {
        this.name = name;
        this.quantity = quantity;
        this.layout = layout;
        this.values = Json.floats(values);
        p = new float[values.length];
        significant = new float[values.length];
        Arrays.fill(p, Float.NaN);
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        scale = range.getMin() < 0 || range.getCount() == 0
                ? Scale.about(Palette.DIVERGING, Math.max(range.getMax(), -range.getMin()))
                : new Scale(Palette.SEQUENTIAL, range.getMin(), range.getMax(), 0);
    }

    /** Reads out corrected p-values, and outlines where they are significant. */
    public ShapeMap corrected(double[] byCell) {
        for (int cell = 0; cell < p.length; cell++) {
            p[cell] = (float) byCell[cell];
            significant[cell] = byCell[cell] <= Verdict.ALPHA ? 1 : 0;
        }
        return this;
    }

    /** Shows the values on a surface from {@link #mesh} too. */
    public ShapeMap on(@Nullable Shared surface) {
        mesh = surface;
        return this;
    }

    /**
     * What surfaces with corresponding vertices have in common.
     *
     * @param coordinates each vertex's u1, u2 and ξ
     * @param corners three vertex numbers for each triangle
     */
    public static Shared topology(double[] coordinates, int[] corners) {
        return new Shared(List.of(
                Json.packed(Json.floats(coordinates), 3),
                Json.packed(Json.floats(IntStream.of(corners).asDoubleStream().toArray()), 4)));
    }

    /**
     * A surface that several maps can share.
     *
     * @param vertices three numbers each, at any scale, on right-handed axes with u1 along the first and ξ along the third
     */
    public static Shared mesh(double[] vertices, Shared topology) {
        return new Shared(Map.of("vertices", Json.packed(inUnitBall(vertices), 3), "topology", topology));
    }

    /** Centres vertices of three numbers each, and scales them to fill the unit ball. */
    static float[] inUnitBall(double[] vertices) {
        double[] centred = vertices.clone();
        for (int axis = 0; axis < 3; axis++) {
            int[] places = IntStream.iterate(axis, at -> at < vertices.length, at -> at + 3)
                    .toArray();
            DoubleSummaryStatistics range =
                    IntStream.of(places).mapToDouble(at -> vertices[at]).summaryStatistics();
            IntStream.of(places).forEach(at -> centred[at] -= (range.getMin() + range.getMax()) / 2);
        }
        double reach = 0;
        for (int at = 0; at < centred.length; at += 3) {
            reach = Math.max(reach, Math.hypot(centred[at], Math.hypot(centred[at + 1], centred[at + 2])));
        }
        double radius = reach;
        return Json.floats(Arrays.stream(centred).map(each -> each / radius).toArray());
    }

    private int layer() {
        return layout.grid.nx() * layout.grid.ny();
    }

    private boolean isLayered() {
        return !Arrays.equals(values, layer(), values.length, values, 0, values.length - layer());
    }

    Map<String, Object> data() {
        Grid grid = layout.grid;
        List<String> partNames = layout.parts.stream().distinct().toList();
        FloatBuffer cells = FloatBuffer.allocate(5 * values.length);
        IntStream.range(0, values.length).forEach(cell -> cells.put(layout.inward.applyAsInt(cell)));
        cells.put(values).put(p).put(significant);
        layout.parts.forEach(part -> cells.put(partNames.indexOf(part)));
        int extreme = layout.inward.applyAsInt(values.length - 1);
        for (int cell = values.length - 1; cell >= 0; cell--) {
            extreme =
                    Math.abs(values[cell]) > Math.abs(values[extreme]) || Float.isNaN(values[extreme]) ? cell : extreme;
        }
        Map<String, Object> data = new HashMap<>(Map.of("name", name, "quantity", quantity, "scale", scale.data()));
        data.putAll(
                Map.of("size", List.of(grid.nx(), grid.ny(), grid.nz()), "layered", isLayered(), "ends", layout.ends));
        data.putAll(
                Map.of("partNames", partNames, "start", grid.world(extreme), "cells", Json.packed(cells.array(), 4)));
        data.put("layers", layout.layers);
        if (mesh != null) {
            data.put("mesh", mesh);
        }
        return data;
    }

    /** The medial sheet as a small picture, in a data address. */
    public String thumbnail() {
        return flat(values, layout.grid.nz() / 2).address(scale, 15);
    }

    /** The flat map, with significant areas outlined. */
    String still() {
        List<Integer> shown = isLayered() ? List.of(0, 1, 2) : List.of(1);
        int pitch = HEIGHT + 10;
        Svg svg = new Svg(WIDTH + 150, shown.size() * pitch + 84, name).text(name, 0, 10, "start", Svg.INK);
        svg.text("← " + layout.ends.get(0), LEFT, 32, "start", Svg.INK);
        svg.text(layout.ends.get(3) + " ↑", LEFT + WIDTH / 2.0, 32, "middle", Svg.INK);
        svg.text(layout.ends.get(1) + " →", LEFT + WIDTH, 32, "end", Svg.INK);
        for (int n = 0; n < shown.size(); n++) {
            int depth = (2 - shown.get(n)) * (layout.grid.nz() - 1) / 2;
            Svg.Box box = new Svg.Box(LEFT, 44 + n * pitch, WIDTH, HEIGHT);
            svg.raster(flat(values, depth), scale, box, false).outline(flat(significant, depth), box, "#000", 1.6);
            svg.text(layout.layers.get(shown.get(n)), LEFT - 8, box.y() + HEIGHT / 2.0, "end", Svg.INK);
        }
        return svg.bar(scale, quantity, new Svg.Box(220, 48 + shown.size() * pitch, 240, 12))
                .toString();
    }

    private Raster flat(float[] cells, int depth) {
        Grid grid = layout.grid;
        float[] plane = new float[layer()];
        for (int j = 0; j < grid.ny(); j++) {
            System.arraycopy(cells, grid.index(0, j, depth), plane, (grid.ny() - 1 - j) * grid.nx(), grid.nx());
        }
        return new Raster(grid.nx(), grid.ny(), plane);
    }
}
