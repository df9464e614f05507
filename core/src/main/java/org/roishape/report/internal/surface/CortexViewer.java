package org.roishape.report.internal.surface;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.figure.SliceView;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.Html;
import org.roishape.report.internal.Page;
import org.roishape.report.internal.slices.RegionMap;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.Domain;

/**
 * Any of several maps on the inflated hemispheres, which turn, with CIFTI's voxels in slices below them. Rows of the
 * page's tables that have a vertex's x, y and z, or a {@code roi}, move it.
 */
public final class CortexViewer implements Block {
    /** The values that all maps together may have, at about three letters each: 40 plain maps of two 32k hemispheres. */
    private static final long MOST_VALUES = 2_600_000;

    private static final String NO_MESH = "The cortex cannot be drawn without its mesh. Give the mesh to see it.";

    private final String heading;
    private final String caption;
    private final PointLayout layout;
    private final InflatedCortex cortex;
    private final SliceViewer slices;
    private final List<Object> maps = new ArrayList<>();
    private final IdentityHashMap<List<Roi>, RegionMap> voxelRegions = new IdentityHashMap<>();
    private @Nullable CortexMap first;
    private @Nullable Underlay underlay;
    private long values;
    private int omitted;

    /** Takes a domain with a surface, and inflates its meshes. */
    public CortexViewer(String heading, String caption, Domain domain) {
        this.heading = heading;
        this.caption = caption;
        layout = domain.layout().orElseThrow();
        cortex = new InflatedCortex(domain, layout);
        slices = new SliceViewer(layout.hasSurface() ? heading + ", below the cortex" : heading, "");
    }

    /** Has the voxels of the maps that follow shown on an anatomy. */
    public CortexViewer underlay(@Nullable Underlay anatomy) {
        underlay = anatomy;
        return this;
    }

    /** A name by which a table's row can choose a map: the one given, with a number if it has been given before. */
    public String label(String name) {
        return slices.label(name);
    }

    public boolean hasRoom() {
        return values <= MOST_VALUES;
    }

    /** Takes the next map if the page has room for it. It is compressed at once. */
    public CortexViewer add(Supplier<CortexMap> next) {
        if (!hasRoom()) {
            omitted++;
            return this;
        }
        CortexMap map = next.get();
        first = first == null ? map : first;
        if (cortex.size() > 0) {
            maps.add(cortex.data(map));
        }
        if (layout.volume().isPresent()) {
            slices.add(() -> scene(map));
        }
        values += (long) layout.size() * (1 + map.readouts.size());
        return this;
    }

    private Scene scene(CortexMap map) {
        Image image = SurfaceImage.voxels(layout, map.values);
        Scene scene = (map.ofP ? Scene.ofStrengths(map.name, image) : Scene.of(map.name, map.quantity, image))
                .threshold(map.scale.threshold())
                .underlay(underlay)
                .partial();
        map.readouts.forEach((name, each) -> scene.readout(name, SurfaceImage.voxels(layout, each)));
        if (map.isTested()) {
            scene.corrected(map.method, SurfaceImage.voxels(layout, map.p));
        }
        map.outlines.forEach((name, each) -> scene.outline(name, SurfaceImage.voxels(layout, each)));
        for (double[] at : map.places) {
            int voxel = image.grid().nearest(at[0], at[1], at[2]);
            if (voxel >= 0 && Double.isFinite(image.values()[voxel])) {
                scene.through(at);
            }
        }
        return map.regions.isEmpty() ? scene : scene.regions(voxelRegions.computeIfAbsent(map.regions, this::ofVoxels));
    }

    private RegionMap ofVoxels(List<Roi> regions) {
        Grid grid = layout.volume().orElseThrow();
        return new RegionMap(
                grid,
                regions.stream()
                        .map(roi -> Roi.of(
                                roi.name(),
                                roi.label(),
                                grid,
                                IntStream.of(roi.voxels())
                                        .filter(point -> !layout.partOf(point).isSurface())
                                        .map(layout::index)
                                        .toArray()))
                        .filter(roi -> roi.size() > 0)
                        .toList());
    }

    /** A map on the cortex, for a node's image output. */
    public Figure figure(String title, CortexMap map) {
        if (!layout.hasSurface()) {
            int top = IntStream.range(0, layout.size())
                    .filter(point -> Double.isFinite(map.values[point]))
                    .reduce((a, b) -> Math.abs(map.values[b]) > Math.abs(map.values[a]) ? b : a)
                    .orElse(0);
            Image voxels = SurfaceImage.voxels(layout, map.values);
            return new Figure(
                    title, "", SliceView.of(voxels).threePlanes(voxels.grid().world(layout.index(top))));
        }
        return new Figure(
                title, remarks(map).strip(), cortex.size() == 0 ? Canvas.message(NO_MESH) : cortex.picture(map));
    }

    private static String remarks(CortexMap map) {
        List<String> outlined = List.copyOf(map.allOutlines().keySet());
        return (outlined.isEmpty() ? "" : " Outlined in black: " + outlined.get(0) + ".")
                + (outlined.size() < 2 ? "" : " In purple: " + outlined.get(1) + ".")
                + (map.isTested() ? " What is not significant is faded." : "");
    }

    @Override
    public void writeTo(Page page) {
        if (first == null || !layout.hasSurface()) {
            slices.writeTo(page);
            return;
        }
        page.markup(Html.element("h2", heading));
        if (maps.isEmpty()) {
            page.markup(Html.element("p", NO_MESH));
        } else {
            String rest = omitted == 0 ? "" : " The page has no room for the last " + omitted + " maps.";
            page.live(
                    "cortex",
                    Map.of("sides", cortex.sides(), "maps", maps),
                    cortex.still(first),
                    (caption + remarks(first) + rest).strip());
        }
        slices.writeTo(page);
    }
}
