package org.roishape.roi.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.VoxelLookup;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.PointLayout.Part;
import org.roishape.imagefile.internal.formats.SurfaceHeaders;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.mesh.internal.SurfaceMesh;
import org.roishape.roi.Roi;
import org.roishape.task.InputException;

/**
 * All the points on which a study's maps are measured: the voxels of a grid, or the vertices and voxels of a layout with
 * its meshes. Any thread may use it.
 */
public final class Domain {
    private static final int LOOKUPS_REMEMBERED = 8;

    private final Grid grid;
    private final @Nullable PointLayout layout;
    private final Map<String, SurfaceMesh> meshes;
    private final boolean coarsen;
    private final Map<Object, int[]> lookups = new ConcurrentHashMap<>();

    private Domain(Grid grid, @Nullable PointLayout layout, Map<String, SurfaceMesh> meshes, boolean coarsen) {
        this.grid = grid;
        this.layout = layout;
        this.meshes = Map.copyOf(meshes);
        this.coarsen = coarsen;
    }

    public static Domain of(Grid grid) {
        return new Domain(grid, null, Map.of(), false);
    }

    /** @param meshes by structure; some may be missing */
    static Domain of(PointLayout layout, Map<String, SurfaceMesh> meshes, boolean coarsen) {
        return new Domain(layout.flatGrid(), layout, meshes, coarsen);
    }

    /** The volume's grid, or a line with a place for each point. Its indices are the points. */
    public Grid grid() {
        return grid;
    }

    /** Empty for a plain volume. */
    public Optional<PointLayout> layout() {
        return Optional.ofNullable(layout);
    }

    /** The grid of its voxels, if it has any. */
    public Optional<Grid> volume() {
        return layout == null ? Optional.of(grid) : layout.volume();
    }

    public boolean isVertex(int point) {
        return layout != null && layout.partOf(point).isSurface();
    }

    public boolean hasMesh(Part part) {
        return meshes.containsKey(part.structure());
    }

    /** Refuses to go on without it. */
    public SurfaceMesh mesh(Part part) {
        SurfaceMesh mesh = meshes.get(part.structure());
        if (mesh == null) {
            throw new InputException(
                    "The maps lie on " + part.meshSize() + " vertices of " + part.phrase() + ", whose mesh"
                            + " is missing. Give each hemisphere's midthickness, white or pial mesh (--surface LEFT,RIGHT).");
        }
        return mesh;
    }

    /** A point's place in world millimetres. */
    public double[] world(int point) {
        if (layout == null) {
            return grid.world(point);
        }
        return isVertex(point)
                ? mesh(layout.partOf(point))
                        .mesh()
                        .vertices[layout.index(point)]
                        .toArray()
                : layout.volume().orElseThrow().world(layout.index(point));
    }

    /** Some points, in rising order, that are all voxels or all vertices of one mesh. */
    public Region region(int[] points) {
        if (layout == null) {
            return new VoxelRegion(points, grid, points);
        }
        PointLayout known = layout;
        int[] indices = IntStream.of(points).map(known::index).toArray();
        if (points.length == 0 || !isVertex(points[0])) {
            if (IntStream.of(points).anyMatch(this::isVertex)) {
                throw new IllegalArgumentException("A region cannot have voxels and vertices");
            }
            return new VoxelRegion(points, known.volume().orElse(grid), indices);
        }
        Part part = known.partOf(points[0]);
        if (points[points.length - 1] >= known.offset(part) + part.indices().length) {
            throw new IllegalArgumentException("A region cannot lie on two meshes");
        }
        return new SurfaceRegion(points, mesh(part), indices);
    }

    /** Any points, in rising order, as a region for each mesh that they lie on and one for the voxels. */
    public List<Region> split(int[] points) {
        Map<String, IntStream.Builder> sheets = new LinkedHashMap<>();
        for (int point : points) {
            String sheet =
                    isVertex(point) ? layout().orElseThrow().partOf(point).structure() : "";
            sheets.computeIfAbsent(sheet, first -> IntStream.builder()).add(point);
        }
        return sheets.values().stream()
                .map(sheet -> region(sheet.build().toArray()))
                .toList();
    }

    /** One map on these points, by nearest neighbour, with NaN where it lacks them. */
    public double[] read(ImageInput map) {
        int[] sources = lookUp(map);
        double[] own = map.flat().readMap().values();
        double[] values = new double[sources.length];
        Arrays.setAll(values, point -> sources[point] < 0 ? Double.NaN : own[sources[point]]);
        return values;
    }

    /**
     * For each point, its place among the values of {@code image.flat()}, or -1. A volume has only the voxels. The array
     * is shared.
     */
    public int[] lookUp(ImageInput image) {
        PointLayout other = image.layout().orElse(null);
        if (other == null && volume().isEmpty()) {
            throw new InputException(
                    image.place() + ": is a volume, but the maps lie on a surface. Project it onto their"
                            + " mesh, as with 'wb_command -volume-to-surface-mapping'.");
        }
        if (other != null && layout == null && other.volume().isEmpty()) {
            throw SurfaceHeaders.needsVolume(image.place(), other);
        }
        Object key = other == null ? image.grid() : other;
        if (lookups.size() >= LOOKUPS_REMEMBERED && !lookups.containsKey(key)) {
            lookups.clear();
        }
        return lookups.computeIfAbsent(key, absent -> {
            int[] sources = new int[grid.size()];
            Arrays.fill(sources, -1);
            if (other == null) {
                findVoxels(image.grid(), sources);
            } else {
                findIn(other, image.place(), sources);
            }
            return sources;
        });
    }

    private void findVoxels(Grid from, int[] sources) {
        Grid own = volume().orElseThrow();
        VoxelLookup lookup = VoxelLookup.between(own, from);
        for (int point : voxelPoints()) {
            int v = layout == null ? point : layout.index(point);
            sources[point] = lookup.nearest(own.i(v), own.j(v), own.k(v));
        }
    }

    private int[] voxelPoints() {
        return layout == null ? IntStream.range(0, grid.size()).toArray() : layout.voxelPoints();
    }

    private void findIn(PointLayout other, String place, int[] sources) {
        boolean any = volume().isPresent() && other.volume().isPresent();
        if (any) {
            findVoxels(other.volume().orElseThrow(), sources);
            int[] pointOfVoxel = pointsOfVoxels(other);
            Arrays.setAll(sources, point -> sources[point] < 0 ? -1 : pointOfVoxel[sources[point]]);
        }
        List<Part> own = layout().map(PointLayout::surfaces).orElse(List.of());
        for (Part theirs : other.surfaces()) {
            if (theirs.structure().equals(PointLayout.EITHER) && own.size() > 1) {
                throw new InputException(
                        place + ": does not say which hemisphere it lies on. Put lh or rh in its name.");
            }
            for (Part part : own) {
                boolean unstated = List.of(part.structure(), theirs.structure()).contains(PointLayout.EITHER);
                if (part.structure().equals(theirs.structure())
                        || (unstated && other.surfaces().size() == 1)) {
                    requireSameMesh(place, theirs, part.meshSize(), "that of the maps", coarsen);
                    findVertices(part, theirs, other.offset(theirs), sources);
                    any = true;
                }
            }
        }
        if (!any) {
            throw new InputException(place + ": has " + other.describe() + ", but the maps have "
                    + layout().map(PointLayout::describe).orElse("voxels")
                    + ". Check whether the hemispheres were swapped, and give files of the same structures.");
        }
    }

    private void findVertices(Part part, Part theirs, int theirOffset, int[] sources) {
        int[] pointOfVertex = new int[theirs.meshSize()];
        Arrays.fill(pointOfVertex, -1);
        for (int n = 0; n < theirs.indices().length; n++) {
            pointOfVertex[theirs.indices()[n]] = theirOffset + n;
        }
        int offset = Objects.requireNonNull(layout).offset(part);
        for (int n = 0; n < part.indices().length; n++) {
            sources[offset + n] = pointOfVertex[part.indices()[n]];
        }
    }

    private static int[] pointsOfVoxels(PointLayout of) {
        int[] points = new int[of.volume().orElseThrow().size()];
        Arrays.fill(points, -1);
        IntStream.of(of.voxelPoints()).forEach(point -> points[of.index(point)] = point);
        return points;
    }

    /** Regions that were cut on its {@link #volume}, as regions of its points. What it lacks counts as out of view. */
    public List<Roi> ofVoxels(List<Roi> rois) {
        if (layout == null) {
            return rois;
        }
        int[] pointOfVoxel = pointsOfVoxels(layout);
        List<Roi> found = new ArrayList<>();
        for (Roi roi : rois) {
            int[] points = IntStream.of(roi.voxels())
                    .map(voxel -> pointOfVoxel[voxel])
                    .filter(point -> point >= 0)
                    .sorted()
                    .toArray();
            double share = roi.size() == 0 ? roi.coverage() : roi.coverage() * points.length / roi.size();
            found.add(new Roi(roi.name(), roi.label(), grid, points, share));
        }
        return found;
    }

    static void requireSameMesh(String place, Part part, int wanted, String other, boolean coarsen) {
        boolean nested = part.meshSize() > wanted && isIcosahedral(part.meshSize()) && isIcosahedral(wanted);
        if (part.meshSize() != wanted && !(nested && coarsen)) {
            throw new InputException(
                    place + ": lies on a mesh of " + part.meshSize() + " vertices, but " + other + " has "
                            + wanted + ". Give maps, atlas and meshes of one template and density."
                            + (nested
                                    ? " If both are fsaverage's, take the finer at the coarser one's vertices (--coarsen)."
                                    : ""));
        }
    }

    private static boolean isIcosahedral(int vertices) {
        return IntStream.range(0, 10).anyMatch(order -> vertices == (10 << (2 * order)) + 2);
    }
}
