package org.roishape.wavelet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.roishape.events.Event;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.roi.Spheres;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.wavelet.OptimisedNetwork;
import org.roishape.wavelet.RoiOptimiser;
import org.roishape.wavelet.StartingRois;
import org.roishape.wavelet.XwtSettings;

/** Small runs of white noise, with 1 mm voxels and a TR of 2 s. */
final class Runs {
    static final XwtSettings QUICK = XwtSettings.defaults().withShifts(0);
    static final Events BLOCKS = Events.of(IntStream.range(0, 4)
            .mapToObj(n -> new Event("task", 12 + 28 * n, 14, 1))
            .toList());

    private Runs() {}

    static Image noise(int nx, int ny, int nz, int volumes, long seed) {
        Grid grid = new Grid(nx, ny, nz, Affine.IDENTITY);
        Random random = new Random(seed);
        List<double[]> all = new ArrayList<>();
        for (int t = 0; t < volumes; t++) {
            double[] values = new double[grid.size()];
            Arrays.setAll(values, v -> Math.rint(1000 + 30 * random.nextGaussian()));
            all.add(values);
        }
        return Image.of(grid, all, Metadata.NONE.withRepetitionTime(2));
    }

    static StartingRois peaks(double... xyz) {
        List<Spheres.Sphere> peaks = IntStream.range(0, xyz.length / 3)
                .mapToObj(n -> new Spheres.Sphere("p" + (n + 1), xyz[3 * n], xyz[3 * n + 1], xyz[3 * n + 2], 1))
                .toList();
        return StartingRois.atPeaks(new Spheres(peaks, List.of()));
    }

    static OptimisedNetwork optimise(Image bold, StartingRois starts, XwtSettings settings) {
        return RoiOptimiser.optimise(TaskRun.of(bold, BLOCKS), starts, null, null, settings, Progress.NONE);
    }

    static double number(OptimisedNetwork network, String column) {
        return number(OptimisedNetwork.COLUMNS, network, column);
    }

    static <T> double number(Columns<T> columns, T result, String column) {
        Table table = columns.table(List.of(result));
        return table.number(0, table.require(column));
    }
}
