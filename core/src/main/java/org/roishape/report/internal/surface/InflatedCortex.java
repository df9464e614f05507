package org.roishape.report.internal.surface;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.figure.internal.Raster;
import org.roishape.figure.internal.Svg;
import org.roishape.image.internal.PointLayout;
import org.roishape.mesh.internal.Vec;
import org.roishape.report.internal.Json;
import org.roishape.report.internal.Shared;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.Domain;
import org.roishape.table.Numbers;

/** The inflated hemispheres of a domain that have a mesh, and maps on them as a page's data and as pictures. */
final class InflatedCortex {
    private static final int WIDTH = CortexPicture.WIDTH;
    private static final int HEIGHT = CortexPicture.HEIGHT;
    private static final int BAR = 300;

    private final List<InflatedSide> sides = new ArrayList<>();
    private final IdentityHashMap<List<Roi>, Shared> embedded = new IdentityHashMap<>();
    private final int points;
    private final int size;

    private record View(String name, BufferedImage picture, int x, int y) {}

    InflatedCortex(Domain domain, PointLayout layout) {
        int cells = 0;
        for (PointLayout.Part part : layout.parts()) {
            if (part.isSurface() && domain.hasMesh(part)) {
                sides.add(new InflatedSide(layout, part, domain.mesh(part), cells));
                cells += part.meshSize();
            }
        }
        points = layout.size();
        size = cells;
    }

    /** The number of vertices. */
    int size() {
        return size;
    }

    List<Map<String, Object>> sides() {
        return sides.stream().map(InflatedSide::data).toList();
    }

    private float[] cells(double[] byPoint) {
        float[] cells = new float[size];
        Arrays.fill(cells, Float.NaN);
        sides.forEach(side -> side.spread(byPoint, cells));
        return cells;
    }

    private float[] labels(double[] byPoint) {
        float[] cells = cells(byPoint);
        for (int cell = 0; cell < size; cell++) {
            cells[cell] = cells[cell] > 0 ? cells[cell] : 0;
        }
        return cells;
    }

    /** Each cell's region, counted from 1. */
    private float[] labels(List<Roi> regions) {
        double[] numbers = new double[points];
        for (int n = 0; n < regions.size(); n++) {
            for (int point : regions.get(n).voxels()) {
                numbers[point] = n + 1;
            }
        }
        return labels(numbers);
    }

    Map<String, Object> data(CortexMap map) {
        float[] values = cells(map.values);
        Map<String, Object> data = new HashMap<>(Map.of("name", map.name, "quantity", map.quantity, "ofP", map.ofP));
        data.put("scale", map.scale.data());
        data.put("tested", map.isTested());
        data.put("start", start(map, values));
        // A p of exactly 0.05 must not be rounded below its threshold.
        data.put("values", Json.packed(values, map.ofP ? 4 : 3));
        List<Object> readouts = new ArrayList<>();
        map.allReadouts()
                .forEach((name, each) -> readouts.add(Map.of("name", name, "values", Json.packed(cells(each), 3))));
        data.put("readouts", readouts);
        List<Object> outlines = new ArrayList<>();
        map.allOutlines()
                .forEach((name, each) -> outlines.add(Map.of("name", name, "values", Json.packed(labels(each), 3))));
        data.put("outlines", outlines);
        if (!map.regions.isEmpty()) {
            data.put("regions", embedded.computeIfAbsent(map.regions, this::embed));
        }
        return data;
    }

    private Shared embed(List<Roi> regions) {
        List<Integer> middles = regions.stream()
                .map(roi -> sides.stream()
                        .mapToInt(side -> side.middle(roi.voxels()))
                        .max()
                        .orElseThrow())
                .toList();
        return new Shared(Map.of(
                "labels", Json.packed(labels(regions), 3),
                "names", regions.stream().map(Roi::name).toList(),
                "middles", middles));
    }

    private int start(CortexMap map, float[] values) {
        for (double[] place : map.places) {
            Vec at = new Vec(place[0], place[1], place[2]);
            for (InflatedSide side : sides) {
                int vertex = Arrays.asList(side.measured.vertices).indexOf(at);
                if (vertex >= 0) {
                    return side.first + vertex;
                }
            }
        }
        return IntStream.range(0, size)
                .filter(cell -> Float.isFinite(values[cell]))
                .reduce((a, b) -> Math.abs(values[b]) > Math.abs(values[a]) ? b : a)
                .orElse(0);
    }

    private List<View> views(CortexMap map) {
        CortexPicture picture = new CortexPicture(
                map.scale,
                cells(map.values),
                map.allOutlines().values().stream().map(this::labels).toList(),
                map.isTested(),
                labels(map.regions));
        List<View> views = new ArrayList<>();
        for (int n = 0; n < 2 * sides.size(); n++) {
            InflatedSide side = sides.get(n % sides.size());
            boolean lateral = n < sides.size();
            views.add(new View(
                    side.title + (lateral ? ", lateral" : ", medial"),
                    picture.of(side, lateral),
                    n % 2 * WIDTH,
                    n / 2 * HEIGHT));
        }
        return views;
    }

    /** The markup for print. */
    String still(CortexMap map) {
        int top = sides.size() * HEIGHT;
        Svg svg = new Svg(2 * WIDTH, top + 36, map.name);
        for (View view : views(map)) {
            String address = Raster.address(new Figure("", "", view.picture).png());
            svg.add("image", "href", address, "x", view.x, "y", view.y, "width", WIDTH, "height", HEIGHT);
            svg.text(view.name, view.x + 4, view.y + 12, "start", Svg.INK);
        }
        return svg.text(map.name, 4, top + 8, "start", Svg.INK)
                .bar(map.scale, map.quantity, new Svg.Box(2 * WIDTH - BAR - 30, top + 2, BAR, 12))
                .toString();
    }

    BufferedImage picture(CortexMap map) {
        int top = sides.size() * HEIGHT;
        int left = WIDTH - BAR / 2;
        Canvas canvas = new Canvas(2 * WIDTH, top + 40);
        for (int x = 0; x < BAR; x++) {
            double share = x / (BAR - 1.0);
            boolean shown = map.scale.shows(map.scale.low() + share * (map.scale.high() - map.scale.low()));
            canvas.graphics().setColor(new Color(shown ? map.scale.palette().rgb(share) : 0xdddddd));
            canvas.graphics().fillRect(left + x, top + 2, 1, 12);
        }
        canvas.graphics().setColor(Canvas.INK);
        canvas.text(map.quantity, left - 8, top + 8, 1);
        canvas.text(Numbers.format(map.scale.low(), 3), left, top + 26, 0.5);
        canvas.text(Numbers.format(map.scale.high(), 3), left + BAR, top + 26, 0.5);
        for (View view : views(map)) {
            canvas.graphics().drawImage(view.picture, view.x, view.y, null);
            canvas.text(view.name, view.x + 4, view.y + 12, 0);
        }
        return canvas.image();
    }
}
