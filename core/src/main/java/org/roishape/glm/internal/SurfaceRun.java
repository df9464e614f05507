package org.roishape.glm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.Smoothing;
import org.roishape.image.VolumeSource;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.image.internal.Timing;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.Region;
import org.roishape.roi.internal.Surfaces;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** A CIFTI or GIfTI run as a line of points, which the model fits as it does voxels. */
final class SurfaceRun implements VolumeSource {
    private static final double FWHM_PER_SIGMA = Math.sqrt(8 * Math.log(2));

    /** The weights of a smoothing may take this share of the heap. */
    private static final int HEAP_SHARES = 3;

    final Domain domain;

    /** That of its maps. Those of two hemispheres' files go into one CIFTI file, since a result table has one cell for each. */
    final PointLayout layout;

    private final ImageInput flat;
    private final int[] sources;

    /** The points around one vertex, with their weights. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Kernel(int point, int[] around, float[] weights) {
        double mean(double[] values) {
            double sum = 0;
            double total = 0;
            for (int n = 0; n < around.length; n++) {
                if (Double.isFinite(values[around[n]])) {
                    sum += weights[n] * values[around[n]];
                    total += weights[n];
                }
            }
            return Double.isFinite(values[point]) && total > 0 ? sum / total : values[point];
        }
    }

    private SurfaceRun(ImageInput bold, Domain domain) {
        this.domain = domain;
        PointLayout own = domain.layout().orElseThrow();
        layout = own.parts().size() == 1
                ? own
                : PointLayout.of(own.parts(), own.volume().orElse(null), true);
        flat = bold.flat();
        sources = domain.lookUp(bold);
    }

    /** A volume stays as it is, and is refused if there are meshes. */
    static VolumeSource of(ImageInput bold, Surfaces surfaces) {
        Domain domain = surfaces.domain(bold);
        return domain.layout().isEmpty() ? bold : new SurfaceRun(bold, domain);
    }

    /** Null for a volume. */
    static @Nullable PointLayout layoutOf(VolumeSource run) {
        return run instanceof SurfaceRun surface ? surface.layout : null;
    }

    /** A mask as the model takes it for a run: on its points, or for a volume on any grid. */
    static @Nullable Image mask(VolumeSource run, @Nullable VolumeSource mask) {
        if (run instanceof SurfaceRun surface && mask != null) {
            if (!(mask instanceof ImageInput file)) {
                throw new InputException(
                        "The mask is an ROI in a volume, but the run lies on a surface. Give a surface mask.");
            }
            double[] values = surface.domain.read(file);
            return Image.of(
                    run.grid(),
                    Arrays.stream(values)
                            .map(value -> Double.isNaN(value) ? 0 : value)
                            .toArray());
        }
        return mask instanceof ImageInput file ? file.readMap() : (Image) mask;
    }

    /** Smooths each hemisphere along its mesh, and the voxels among themselves. Any thread may use the result. */
    UnaryOperator<double[]> smoother(double fwhm, Progress progress) {
        double sigma = fwhm / FWHM_PER_SIGMA;
        List<Kernel> kernels = new ArrayList<>();
        long[] room = {Runtime.getRuntime().maxMemory() / HEAP_SHARES};
        for (Region side : domain.split(
                IntStream.range(0, layout.size()).filter(domain::isVertex).toArray())) {
            int[] points = side.points();
            double[] areas = side.sizes();
            side.near(3 * sigma, (place, places, millimetres, count) -> {
                progress.checkCancelled();
                room[0] -= (long) count * (Integer.BYTES + Float.BYTES);
                if (room[0] < 0) {
                    throw new InputException(
                            "So wide a smoothing on this mesh does not fit in memory. Smooth less (--smooth), or give Java more memory.");
                }
                Kernel kernel = new Kernel(points[place], new int[count], new float[count]);
                for (int n = 0; n < count; n++) {
                    double away = millimetres[n] / sigma;
                    kernel.around[n] = points[places[n]];
                    kernel.weights[n] = (float) (areas[places[n]] * Math.exp(-0.5 * away * away));
                }
                kernels.add(kernel);
            });
        }
        int[] voxels = layout.voxelPoints();
        return values -> {
            double[] smooth = new double[values.length];
            kernels.forEach(kernel -> smooth[kernel.point] = kernel.mean(values));
            if (voxels.length > 0) {
                Image volume = SurfaceImage.voxels(layout, values);
                double[] blurred = Smoothing.gaussian(volume.grid(), volume.values(), fwhm);
                IntStream.of(voxels).forEach(point -> smooth[point] = blurred[layout.index(point)]);
            }
            return smooth;
        };
    }

    @Override
    public Grid grid() {
        return domain.grid();
    }

    @Override
    public int volumes() {
        return flat.volumes();
    }

    @Override
    public Metadata metadata() {
        return flat.metadata();
    }

    @Override
    public Timing timing() {
        return flat.timing();
    }

    @Override
    public void forEachVolume(Progress progress, ObjIntConsumer<double[]> visitor) {
        double[] own = new double[sources.length];
        flat.forEachVolume(progress, (values, volume) -> {
            Arrays.setAll(own, point -> values[sources[point]]);
            visitor.accept(own, volume);
        });
    }
}
