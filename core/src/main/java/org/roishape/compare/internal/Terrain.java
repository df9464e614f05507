package org.roishape.compare.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.VoxelLookup;
import org.roishape.image.internal.PointLayout;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.report.internal.quality.SurfaceCheck;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.Region;

/**
 * The points of surface maps, with their meshes. Regions of vertices lie on the domain's line of points. Regions of
 * CIFTI's voxels lie on their volume's grid in RAS order, so that all is done with them that is done in a NIfTI file.
 * Any thread may use it.
 */
final class Terrain {
    private final Domain domain;
    private final PointLayout layout;
    private final Grid volume;

    /** For each point its voxel on that grid, and the way back; -1 where there is none. */
    private final int[] voxelOfPoint;

    private final int[] pointOfVoxel;
    private @Nullable SurfaceCheck check;

    Terrain(Domain domain) {
        this.domain = domain;
        layout = domain.layout().orElseThrow();
        Grid stored = layout.volume().orElse(domain.grid());
        volume = stored.toRas();
        voxelOfPoint = new int[layout.size()];
        pointOfVoxel = new int[volume.size()];
        Arrays.fill(voxelOfPoint, -1);
        Arrays.fill(pointOfVoxel, -1);
        VoxelLookup lookup = VoxelLookup.between(stored, volume);
        for (int point : layout.voxelPoints()) {
            int v = layout.index(point);
            voxelOfPoint[point] = lookup.nearest(stored.i(v), stored.j(v), stored.k(v));
            pointOfVoxel[voxelOfPoint[point]] = point;
        }
    }

    Domain domain() {
        return domain;
    }

    PointLayout layout() {
        return layout;
    }

    /** Refuses regions whose mesh is missing. */
    List<Roi> cut(RoiSource source) {
        List<Roi> rois = source.on(domain).stream().map(this::placed).toList();
        rois.forEach(roi -> region(roi, this));
        return rois;
    }

    private Roi placed(Roi roi) {
        if (roi.size() == 0 || domain.isVertex(roi.voxels()[0])) {
            return roi;
        }
        int[] voxels = IntStream.of(roi.voxels())
                .map(point -> voxelOfPoint[point])
                .sorted()
                .toArray();
        return new Roi(roi.name(), roi.label(), volume, voxels, roi.coverage());
    }

    boolean hasVertices(Roi roi) {
        return roi.size() > 0 && roi.grid().equals(domain.grid());
    }

    boolean hasVoxels(Roi roi) {
        return roi.size() > 0 && !hasVertices(roi);
    }

    /** @param terrain null for volumes */
    static Region region(Roi roi, @Nullable Terrain terrain) {
        return (terrain != null && terrain.hasVertices(roi) ? terrain.domain : Domain.of(roi.grid()))
                .region(roi.voxels());
    }

    /** A region's points in the domain, in the region's order. */
    int[] points(Roi roi) {
        return hasVoxels(roi)
                ? IntStream.of(roi.voxels()).map(voxel -> pointOfVoxel[voxel]).toArray()
                : roi.voxels();
    }

    /** The same region on the domain's line of points. */
    Roi inDomain(Roi roi) {
        return Roi.of(roi.name(), roi.label(), domain.grid(), points(roi));
    }

    /** A map's values on the domain's points, with NaN where it lacks them. */
    float[] place(ImageInput image, float[] own) {
        int[] sources = domain.lookUp(image);
        float[] values = new float[sources.length];
        for (int point = 0; point < values.length; point++) {
            values[point] = sources[point] < 0 ? Float.NaN : own[sources[point]];
        }
        return values;
    }

    /**
     * Measures a map's vertices and its voxels apart, and each only if some region needs them.
     *
     * @param values by point of the domain
     */
    MapScales scales(float[] values, List<Roi> rois, MapReader reader) {
        boolean voxels = rois.stream().anyMatch(this::hasVoxels);
        MapTraits ofVoxels = voxels ? reader.traits(volume, voxelOfPoint, values) : null;
        if (ofVoxels != null && rois.stream().noneMatch(this::hasVertices)) {
            return new MapScales(ofVoxels, ofVoxels);
        }
        MapTraits ofVertices = reader.traits(check(), values);
        return new MapScales(ofVertices, ofVoxels == null ? ofVertices : ofVoxels);
    }

    /** NaN without voxels. */
    double voxelVolume() {
        return layout.volume().isPresent() ? volume.voxelVolume() : Double.NaN;
    }

    private synchronized SurfaceCheck check() {
        if (check == null) {
            check = new SurfaceCheck(domain);
        }
        return check;
    }
}
