package org.roishape.wavelet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.roishape.image.Grid;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.Spheres;
import org.roishape.task.internal.Values;

/** Where the optimiser starts: at peaks, or from given regions. Both are in world space, so they suit any run. */
public final class XwtStarts {
    /**
     * One ROI on a grid, before the run is consulted.
     *
     * @param origin in voxels
     * @param absence why it has no voxels, if it has none
     */
    record Seed(String name, int label, double[] origin, int[] voxels, String absence) {}

    private final BiFunction<Shapes, Double, List<Seed>> placing;
    private final List<String> warnings;

    private XwtStarts(BiFunction<Shapes, Double, List<Seed>> placing, List<String> warnings) {
        this.placing = placing;
        this.warnings = warnings;
    }

    /** A ball around each coordinate, of the start radius in the settings; the spheres' own radii are not used. */
    public static XwtStarts atPeaks(Spheres peaks) {
        return new XwtStarts((shapes, radius) -> balls(peaks, shapes, radius), peaks.warnings());
    }

    /** The regions of a label image, for instance. */
    public static XwtStarts of(RoiSource source) {
        return regions(source::cut, source.warnings());
    }

    /** Regions on any grids. Unless their labels are all different, they are numbered anew. */
    public static XwtStarts of(List<Roi> rois) {
        return regions(grid -> rois.stream().map(roi -> roi.on(grid)).toList(), List.of());
    }

    /** Only the first so many, such as the highest peaks; 0 keeps all. */
    public XwtStarts first(int count) {
        XwtOptions.check(Values.DEFAULTS.with(XwtOptions.FIRST, count));
        return count == 0
                ? this
                : new XwtStarts(
                        placing.andThen(seeds -> seeds.stream().limit(count).toList()), warnings);
    }

    private static List<Seed> balls(Spheres peaks, Shapes shapes, double radius) {
        List<Seed> seeds = new ArrayList<>();
        for (Spheres.Sphere peak : peaks.list()) {
            int voxel = shapes.grid().nearest(peak.x(), peak.y(), peak.z());
            double[] origin = shapes.position(voxel);
            int label = seeds.size() + 1;
            seeds.add(new Seed(
                    peak.name().equals("sphere_" + label) ? "peak_" + label : peak.name(),
                    label,
                    origin,
                    voxel < 0 ? new int[0] : shapes.ball(origin, radius),
                    "its peak lies outside the image; check that it is in world mm of this run's space"));
        }
        return seeds;
    }

    private static XwtStarts regions(Function<Grid, List<Roi>> cutting, List<String> warnings) {
        return new XwtStarts(
                (shapes, radius) -> {
                    List<Roi> rois = cutting.apply(shapes.grid());
                    int[] labels = rois.stream().mapToInt(Roi::label).toArray();
                    boolean distinct =
                            Arrays.stream(labels).filter(n -> n > 0).distinct().count() == labels.length;
                    List<Seed> seeds = new ArrayList<>();
                    for (Roi roi : rois) {
                        seeds.add(new Seed(
                                roi.name(),
                                distinct ? roi.label() : seeds.size() + 1,
                                shapes.centre(roi.voxels(), voxel -> 1),
                                roi.voxels(),
                                "it has no voxel in the run; check that both are in the same space"));
                    }
                    return seeds;
                },
                warnings);
    }

    List<Seed> place(Shapes shapes, double radius) {
        return placing.apply(shapes, radius);
    }

    List<String> warnings() {
        return warnings;
    }
}
