package org.roishape.compare.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.nifti.NiftiWriter;
import org.roishape.report.Report;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.TableRow;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.study.Study;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/**
 * Three simulated groups of ten, small enough to be compared many times a second. Group a's blob is stronger in the first
 * region and moved in the second, and in the third it is longer, in a direction of each subject's own.
 */
final class TinyStudy {
    static final int MAPS = 30;
    static final int REGIONS = 4;
    static final int RESAMPLES = 399;
    static final Grid GRID = new Grid(5, 5, 4 * REGIONS, Affine.scaling(3, 3, 4, 0, 0, 0));
    static final int VOXELS = GRID.size() / REGIONS;
    static final Values BY_GROUP =
            Values.DEFAULTS.with(DesignOptions.EFFECT, "group").with(CompareOptions.RESAMPLES, RESAMPLES);

    private static final Atlas ATLAS = Atlas.of(
            "atlas",
            Image.of(
                    GRID,
                    IntStream.range(0, GRID.size())
                            .mapToDouble(v -> 1 + Math.floorDiv(v, VOXELS))
                            .toArray()),
            LabelList.NONE);

    private TinyStudy() {}

    /** Rows 0 to 9 are group a, 10 to 19 group b, and the rest group c. */
    static double[] map(int row) {
        Random random = new Random(7919L * row);
        double[] blobs = blobs(row);
        double[] sums = new double[REGIONS];
        Arrays.setAll(sums, region -> StatUtils.sum(blobs, region * VOXELS, VOXELS));
        return IntStream.range(0, blobs.length)
                .mapToDouble(v -> (float)
                        ((row < 10 && v < VOXELS ? 180 : 100) * blobs[v] / sums[v / VOXELS] + random.nextGaussian()))
                .toArray();
    }

    private static double[] blobs(int row) {
        boolean changed = row < 10;
        double turn = Math.PI * row / 10;
        return IntStream.range(0, GRID.size())
                .mapToDouble(v -> {
                    int region = v / VOXELS;
                    double x = GRID.i(v) - 2 + (changed && region == 1 ? 0.7 : 0);
                    double y = GRID.j(v) - 2 - (changed && region == 1 ? 0.4 : 0);
                    double stretch = changed && region == 2 ? 3 : 1;
                    double along = x * Math.cos(turn) + y * Math.sin(turn);
                    double aside = y * Math.cos(turn) - x * Math.sin(turn);
                    double squares =
                            along * along / stretch + aside * aside * stretch + Math.pow(GRID.k(v) % 4 - 1.5, 2);
                    return Math.exp(-squares / 2.5);
                })
                .toArray();
    }

    static Study write(Path folder, IntFunction<double[]> maps) throws IOException {
        StringBuilder table = new StringBuilder("group\tpath\n");
        for (int row = 0; row < MAPS; row++) {
            NiftiWriter.write(Image.of(GRID, maps.apply(row)), folder.resolve(row + ".nii"));
            table.append("abc".charAt(row / 10) + "\t" + row + ".nii\n");
        }
        return Study.open(List.of(Files.writeString(folder.resolve("study.tsv"), table)), Study.PATH);
    }

    static CompareResult compare(Study study, Values values, boolean ownRegions) {
        return new CompareAnalysis(values, new ComparedStudy.Quiet(new Report(""), Progress.NONE, new InputLog()))
                .analyse(new CompareInput(
                        TableRow.all(study),
                        study.table(),
                        study.table().require(Study.PATH),
                        row -> ATLAS,
                        ownRegions));
    }
}
