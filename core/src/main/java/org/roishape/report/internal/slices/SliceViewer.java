package org.roishape.report.internal.slices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.roishape.figure.internal.Palette;
import org.roishape.figure.internal.Raster;
import org.roishape.figure.internal.Scale;
import org.roishape.figure.internal.Svg;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.Html;
import org.roishape.report.internal.Page;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Ahead;

/**
 * Three planes through any of several scenes. Rows of the page's tables that have x, y and z, or a {@code roi}, move it.
 * The subject's left is on the left.
 */
public final class SliceViewer implements Block {
    private static final int PANEL = 320;
    private static final int MOST_STILL_ROWS = 3;
    private static final int MOST_STILL_SCENES = 3;
    private static final double MARGIN = 1.1;

    /** Every value in one grey, for the outline of the data where there is no underlay. */
    private static final Scale SILHOUETTE = new Scale(Palette.GREY, -0.3e30, 0.7e30, 0);

    /** Leaves room in 20 MB for an underlay and a thousand thumbnails. */
    private static final int MOST_LETTERS = 11_000_000;

    private final String heading;
    private final String caption;
    private final List<Object> scenes = new ArrayList<>();
    private final StringBuilder stills = new StringBuilder();
    private final Map<String, Integer> labels = new HashMap<>();
    private int letters;
    private int omitted;

    public SliceViewer(String heading, String caption) {
        this.heading = heading;
        this.caption = caption;
    }

    /** A name by which a table's row can choose a scene: the one given, with a number if it has been given before. */
    public String label(String name) {
        int uses = labels.merge(name, 1, Integer::sum);
        return uses == 1 ? name : name + " (" + uses + ")";
    }

    public boolean hasRoom() {
        return letters <= MOST_LETTERS;
    }

    /** Takes the next scene if the page has room for it. It is compressed at once, so its images need not be kept. */
    public SliceViewer add(Supplier<Scene> next) {
        if (!hasRoom()) {
            omitted++;
            return this;
        }
        Scene scene = next.get();
        double[] bounds = scene.bounds();
        Supplier<Map<String, Object>> data = Ahead.of(() -> scene.data(bounds));
        if (scenes.size() < MOST_STILL_SCENES) {
            stills.append(still(scene, bounds)).append(Html.small(scene.remarks()));
        }
        scenes.add(data.get());
        letters += scene.length();
        return this;
    }

    @Override
    public void writeTo(Page page) {
        if (!scenes.isEmpty()) {
            String rest = omitted == 0 ? "" : " The page has no room for the last " + omitted + " images.";
            page.markup(Html.element("h2", heading));
            page.live("slices", Map.of("title", heading, "scenes", scenes), stills.toString(), caption + rest);
        }
    }

    private static String still(Scene scene, double[] bounds) {
        List<double[]> places = scene.places().stream().limit(MOST_STILL_ROWS).toList();
        double width = MARGIN * Math.max(bounds[3] - bounds[0], bounds[4] - bounds[1]);
        double height = MARGIN * Math.max(bounds[4] - bounds[1], bounds[5] - bounds[2]);
        double side = Math.max(width, height);
        Svg svg = new Svg(3 * PANEL, places.size() * PANEL + 44 + 18 * scene.outlines.size(), scene.name);
        svg.fill(new Svg.Box(0, 0, 3 * PANEL, places.size() * PANEL), "#000");
        for (int row = 0; row < places.size(); row++) {
            for (int axis = 0; axis < 3; axis++) {
                int x = Volume.across(axis);
                int y = Volume.up(axis);
                Svg.Box panel = new Svg.Box(axis * PANEL, row * PANEL, PANEL, PANEL);
                double left = (bounds[x] + bounds[x + 3] - side) / 2;
                svg.enter(panel, new Svg.Box(left, -(bounds[y] + bounds[y + 3] + side) / 2, side, side));
                layers(svg, scene, axis, places.get(row), bounds);
                label(svg.leave(), panel, axis, places.get(row));
            }
        }
        double top = places.size() * PANEL + 8;
        svg.text(scene.name, 0, top + 6, "start", Svg.INK);
        svg.bar(scene.scale, scene.quantity, new Svg.Box(2 * PANEL, top, PANEL - 30, 12));
        for (Scene.Outline outline : scene.outlines) {
            top += 18;
            svg.fill(new Svg.Box(0, top + 1, 24, 10), "#000").fill(new Svg.Box(3, top + 5, 18, 2), outline.colour());
            svg.text(outline.name(), 30, top + 6, "start", Svg.INK);
        }
        return svg.toString();
    }

    private static void layers(Svg svg, Scene scene, int axis, double[] place, double[] bounds) {
        Volume.Plane map = scene.map.plane(axis, place, bounds);
        if (scene.underlay == null) {
            svg.raster(map.raster(), SILHOUETTE, map.box(), false);
        } else {
            Volume.Plane anatomy = scene.underlay.volume.plane(axis, place, bounds);
            svg.raster(anatomy.raster(), Underlay.SCALE, anatomy.box(), true);
        }
        List<Raster> outlined = scene.outlines.stream()
                .map(each -> each.labels().plane(axis, place, bounds).raster())
                .toList();
        if (scene.isTested()) {
            svg.fade().raster(map.raster(), scene.scale, map.box(), false).unfade();
            float[] values = map.raster().values();
            float[] all = values.clone();
            Arrays.fill(values, Float.NaN);
            for (Raster labels : outlined) {
                for (int cell = 0; cell < values.length; cell++) {
                    values[cell] = labels.values()[cell] > 0 ? all[cell] : values[cell];
                }
            }
        }
        svg.raster(map.raster(), scene.scale, map.box(), false);
        if (scene.regions != null) {
            Volume.Plane regions = scene.regions.volume.plane(axis, place, bounds);
            svg.outline(regions.raster(), regions.box(), scene.underlay == null ? "#bbbbbb88" : "#35c4a8bb", 0.7);
        }
        for (int n = 0; n < outlined.size(); n++) {
            svg.outline(outlined.get(n), map.box(), scene.outlines.get(n).colour(), 1.4);
        }
    }

    private static void label(Svg svg, Svg.Box panel, int axis, double[] place) {
        String position = "xyz".charAt(axis) + " = " + Numbers.format(Math.rint(10 * place[axis]) / 10, 4);
        svg.text(position, panel.x() + 8, panel.y() + PANEL - 12, "start", "#fff");
        svg.text(axis == 0 ? "P" : "L", panel.x() + 8, panel.y() + 14, "start", "#fff");
        svg.text(axis == 0 ? "A" : "R", panel.x() + PANEL - 8, panel.y() + 14, "end", "#fff");
    }
}
