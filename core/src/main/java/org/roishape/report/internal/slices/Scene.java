package org.roishape.report.internal.slices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.internal.Palette;
import org.roishape.figure.internal.Scale;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.report.internal.Verdict;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.table.Numbers;

/** One map in a slice viewer, with what lies under it, is outlined on it and is read out beside it. */
public final class Scene {
    /** The voxels with data that are shown without thinning: a brain at 1.6 mm. */
    public static final int WHOLE_BRAIN = 500_000;

    private static final List<String> OUTLINE_COLOURS = List.of("#ffffff", "#f59ad2");

    final String name;
    final String quantity;
    final Volume map;
    final List<Outline> outlines = new ArrayList<>();
    Scale scale;

    @Nullable
    Underlay underlay;

    @Nullable
    RegionMap regions;

    private final Grid grid;
    private final Thinning thinning;
    private final List<Readout> readouts = new ArrayList<>();
    private final List<double[]> places = new ArrayList<>();
    private String kind = "map";
    private boolean tested;
    private boolean partial;
    private int extreme;
    private int highest;
    private double least;
    private double most;

    record Outline(String name, Volume labels, String colour) {}

    private record Readout(String name, Volume values) {}

    /**
     * Shows a map's first volume, unthresholded.
     *
     * @param quantity what its values are, such as "t"
     * @param mostWithData beyond so many voxels with data, the map is shown more coarsely
     */
    public Scene(String name, String quantity, Image image, int mostWithData) {
        this.name = name;
        this.quantity = quantity;
        grid = image.grid();
        thinning = new Thinning(image, mostWithData);
        map = thinning.pick(image.values(), 4);
        extreme = map.grid.index(map.grid.nx() / 2, map.grid.ny() / 2, map.grid.nz() / 2);
        for (int v = 0; v < map.values.length; v++) {
            float value = map.values[v];
            if ((value < least || value > most) && Float.isFinite(value)) {
                extreme = Math.abs(value) > Math.max(most, -least) ? v : extreme;
                highest = value > most ? v : highest;
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }
        scale = least < 0 ? Scale.about(Palette.COLD_HOT, Math.max(most, -least)) : new Scale(Palette.HOT, 0, most, 0);
    }

    public static Scene of(String name, String quantity, Image image) {
        return new Scene(name, quantity, image, WHOLE_BRAIN);
    }

    /** A brain in which the regions with a significant corrected p-value are coloured by it. */
    public static Scene ofRegions(String name, RegionMap regions, ToDoubleFunction<Roi> corrected) {
        // A p of 1 must not become 0, which counts as no data.
        Image strengths = regions.paint(roi -> Math.max(1e-9, -Math.log10(corrected.applyAsDouble(roi))));
        return ofStrengths(name, strengths).regions(regions);
    }

    /** A map of −log10 corrected p, coloured where that is significant. */
    public static Scene ofStrengths(String name, Image strengths) {
        Scene scene = of(name, "−log10 corrected p", strengths);
        scene.kind = "p";
        scene.scale = new Scale(Palette.HOT, 0, Math.max(3, scene.most), (float) -Math.log10(Verdict.ALPHA));
        return scene;
    }

    /** One region as a mask. */
    public static Scene ofRegion(String name, Roi roi) {
        Image mask = roi.toMask();
        Scene scene = of(name, "inside", mask).outline("outline", mask).through(RegionMap.middle(roi));
        scene.kind = "region";
        scene.scale = new Scale(Palette.HOT, 0, 1.5, 0);
        return scene;
    }

    /** Hides values of a smaller magnitude. */
    public Scene threshold(double magnitude) {
        scale = scale.from(Math.max(0, magnitude));
        return this;
    }

    /** Leaves negative values uncoloured, if a threshold has been set. */
    public Scene positive() {
        extreme = most > 0 ? highest : extreme;
        scale = scale.threshold() > 0 ? new Scale(Palette.HOT, 0, most, scale.threshold()) : scale;
        return this;
    }

    /** Shows the map in grey, as suits a scan. */
    public Scene grey() {
        scale = new Scale(Palette.GREY, least, Math.min(most, Underlay.brightest(map.values)), 0);
        kind = "scan";
        return this;
    }

    /** Leaves the places where the map has no data to another viewer of the page. */
    public Scene partial() {
        partial = true;
        return this;
    }

    /** Whether the map has a negative value. */
    public boolean isSigned() {
        return least < 0;
    }

    public Scene underlay(@Nullable Underlay anatomy) {
        underlay = anatomy;
        return this;
    }

    /** Outlines and names regions, as they fall on the map's own grid. */
    public Scene regions(@Nullable RoiSource source) {
        return source == null ? this : regions(new RegionMap(grid, source.cut(grid)));
    }

    public Scene regions(RegionMap named) {
        regions = named;
        return this;
    }

    /** Outlines the labels above 0 of an image. */
    public Scene outline(String what, Image labels) {
        String colour = OUTLINE_COLOURS.get(outlines.size() % OUTLINE_COLOURS.size());
        outlines.add(new Outline(what, thinning.pick(onGrid(labels), 3), colour));
        return this;
    }

    /** Reads out a map of corrected p-values, outlines where they are significant, and fades the rest. */
    public Scene corrected(String method, Image p) {
        double[] values = onGrid(p);
        double[] significant = new double[values.length];
        Arrays.setAll(significant, v -> values[v] <= Verdict.ALPHA ? 1 : 0);
        tested = true;
        return readout("corrected p (" + method + ")", p)
                .outline("significant by " + method, Image.of(grid, significant));
    }

    /** Reads out another image's value at the cursor. */
    public Scene readout(String what, Image image) {
        readouts.add(new Readout(what, thinning.pick(onGrid(image), 3)));
        return this;
    }

    /** Adds a world point that the static figure cuts through. The viewer starts at the first, or else at the extreme. */
    public Scene through(double[] point) {
        if (point.length == 3) {
            places.add(point);
        }
        return this;
    }

    boolean isTested() {
        return tested;
    }

    /** The letters that the scene's own volumes take in a page, once they are embedded. */
    int length() {
        return map.length
                + outlines.stream().mapToInt(each -> each.labels.length).sum()
                + readouts.stream().mapToInt(each -> each.values.length).sum();
    }

    private double[] onGrid(Image image) {
        return (image.grid().matches(grid) ? image : Resampling.nearest(image, grid)).values();
    }

    List<double[]> places() {
        if (places.isEmpty() && kind.equals("scan")) {
            Grid shown = map.grid;
            return List.of(shown.world(shown.index(shown.nx() / 2, shown.ny() / 2, shown.nz() / 2)));
        }
        return places.isEmpty() ? List.of(map.grid.world(extreme)) : places;
    }

    /** The least and the greatest x, y and z of all that is drawn. */
    double[] bounds() {
        double far = Double.POSITIVE_INFINITY;
        double[] bounds = {far, far, far, -far, -far, -far};
        map.enclose(bounds);
        if (underlay != null) {
            underlay.volume.enclose(bounds);
        }
        if (regions != null) {
            regions.volume.enclose(bounds);
        }
        if (bounds[0] == far) {
            map.enclose(bounds, 0);
            map.enclose(bounds, map.values.length - 1);
        }
        return bounds;
    }

    /** What a reader should know about how the scene is shown. */
    String remarks() {
        String under = !kind.equals("map") ? "" : "Grey is where the map has data.";
        String text = underlay == null ? under : "The underlay is " + underlay.name + ".";
        text += isTested() ? " What is not significant is faded." : "";
        return thinning.stride == 1
                ? text
                : text + " To keep the page small, the map is shown at "
                        + Numbers.format(map.grid.affine().step(0), 3)
                        + " mm, by the most extreme value in each block of voxels.";
    }

    Map<String, Object> data(double[] bounds) {
        Map<String, Object> data = new HashMap<>(Map.of("name", name, "quantity", quantity, "kind", kind));
        data.put("map", map.embedded());
        data.put("scale", scale.data());
        data.put("bounds", bounds);
        data.put("tested", isTested());
        data.put("partial", partial);
        data.put("start", places().get(0));
        data.put("remarks", remarks());
        List<Object> lines = new ArrayList<>();
        for (Outline each : outlines) {
            lines.add(Map.of("name", each.name, "volume", each.labels.embedded(), "colour", each.colour));
        }
        data.put("outlines", lines);
        List<Object> read = new ArrayList<>();
        for (Readout each : readouts) {
            read.add(Map.of("name", each.name, "volume", each.values.embedded()));
        }
        data.put("readouts", read);
        if (underlay != null) {
            data.put("underlay", Map.of("volume", underlay.volume.embedded(), "scale", Underlay.SCALE.data()));
        }
        if (regions != null) {
            data.put("regions", regions.embedded);
        }
        return data;
    }
}
