import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.math3.util.MathArrays;
import org.roishape.compare.internal.CompareAnalysis;
import org.roishape.compare.internal.CompareInput;
import org.roishape.compare.internal.CompareOptions;
import org.roishape.compare.internal.Finding;
import org.roishape.compare.internal.Zeros;
import org.roishape.figure.Figure;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.image.VolumeSource;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.report.Report;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.TableRow;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.roi.Roi;
import org.roishape.study.Study;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** Makes studies of real residuals, plants changes in them, and runs {@code compare}. */
final class Studies {
    static final int RESAMPLES = Integer.getInteger("resamples", 399);

    private final Grid grid;
    private final Atlas atlas;
    final List<Roi> rois;

    /** Each in units of its own study's noise. */
    final List<double[]> residuals = new ArrayList<>();

    /** The pain study's own maps, each person's averaged. */
    final List<double[]> people = new ArrayList<>();

    private final double[] heat;

    /** The gain of the real pattern on the two sides, and the noise on the first. */
    record Null(String name, double gain, double otherGain, double noise) {}

    private record Quiet(Report report, Progress progress, InputLog inputs) implements Host {
        @Override
        public Object store(String name, VolumeSource image) {
            return name;
        }

        @Override
        public void figures(List<Figure> figures) {}
    }

    Studies(Path data) throws IOException {
        List<Image> first = read(data.resolve("pain"), "_heat.nii.gz");
        grid = first.get(0).grid().toRas();
        List<List<double[]>> sets = new ArrayList<>();
        for (String condition : List.of("heat", "warmth", "rejection", "friend")) {
            sets.add(onGrid(read(data.resolve("pain"), "_" + condition + ".nii.gz")));
        }
        for (int person = 0; person < first.size(); person++) {
            int own = person;
            people.add(mean(sets.stream().map(set -> set.get(own)).toList()));
        }
        double[] pattern = mean(sets.get(0));
        sets.add(onGrid(read(data.resolve("food"), ".nii.gz")));
        sets.add(onGrid(read(data.resolve("language"), ".nii.gz")));
        heat = MathArrays.scale(1 / addResiduals(sets.get(0)), pattern);
        sets.stream().skip(1).forEach(this::addResiduals);
        double[] labels = Resampling.nearest(
                        NiftiFile.open(data.resolve("atlas/aal.nii.gz")).read(), grid)
                .values()
                .clone();
        Arrays.setAll(
                labels,
                v -> labels[v] > 0 && residuals.stream().allMatch(map -> Double.isFinite(map[v])) ? labels[v] : 0);
        atlas = Atlas.of("AAL", Image.of(grid, labels), LabelList.of(Map.of()));
        rois = atlas.cut(grid);
    }

    private static List<Image> read(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .map(file -> NiftiFile.open(file).read())
                    .toList();
        }
    }

    /** A voxel that a few maps lack gets the others' mean, so that every region keeps its voxels. */
    private List<double[]> onGrid(List<Image> maps) {
        List<double[]> values = maps.stream()
                .map(map -> Resampling.nearest(map, grid).values().clone())
                .toList();
        for (int v = 0; v < grid.size(); v++) {
            int voxel = v;
            var known = values.stream()
                    .mapToDouble(map -> map[voxel])
                    .filter(value -> Math.abs(value) > 0)
                    .summaryStatistics();
            double filler = known.getCount() > 0.6 * values.size() ? known.getAverage() : Double.NaN;
            values.forEach(map -> map[voxel] = Math.abs(map[voxel]) > 0 && !Double.isNaN(filler) ? map[voxel] : filler);
        }
        return values;
    }

    private static double[] mean(List<double[]> maps) {
        return MathArrays.scale(
                1.0 / maps.size(), maps.stream().reduce(MathArrays::ebeAdd).orElseThrow());
    }

    /** Returns their root mean square. */
    private double addResiduals(List<double[]> maps) {
        double[] mean = mean(maps);
        List<double[]> own =
                maps.stream().map(map -> MathArrays.ebeSubtract(map, mean)).toList();
        double size = Math.sqrt(own.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(x -> x * x)
                .average()
                .orElseThrow());
        own.forEach(map -> residuals.add(MathArrays.scale(1 / size, map)));
        return size;
    }

    /** Each row's noise: a real residual with a random sign, and within a subject a share of one more. */
    private double[][] noise(List<Designs.Row> rows, boolean paired, Random random) {
        List<double[]> pool = new ArrayList<>(residuals);
        Collections.shuffle(pool, random);
        double[] signs = random.doubles(pool.size()).map(u -> u < 0.5 ? -1 : 1).toArray();
        double[][] noise = new double[rows.size()][];
        for (int n = 0; n < noise.length; n++) {
            int shared = rows.size() + rows.get(n).subject();
            noise[n] = MathArrays.scale(signs[n] * (paired ? 0.8 : 1), pool.get(n));
            if (paired) {
                noise[n] = MathArrays.ebeAdd(noise[n], MathArrays.scale(0.6 * signs[shared], pool.get(shared)));
            }
        }
        return noise;
    }

    double[][] under(Null kind, Designs.Design design, List<Designs.Row> rows, Random random) {
        double[][] maps = noise(rows, design.paired(), random);
        for (int n = 0; n < maps.length; n++) {
            double side = rows.get(n).side();
            double gain = Math.max(0, kind.otherGain + side * (kind.gain - kind.otherGain));
            maps[n] = MathArrays.ebeAdd(
                    MathArrays.scale(1 + side * (kind.noise - 1), maps[n]), MathArrays.scale(gain, heat));
        }
        return maps;
    }

    List<Finding> compare(Designs.Design design, List<Designs.Row> rows, double[][] maps) {
        return compare(design, rows, maps, Zeros.MISSING);
    }

    List<Finding> compare(Designs.Design design, List<Designs.Row> rows, double[][] maps, Zeros zeros) {
        return compare(design, rows, n -> Image.of(grid, maps[n]), atlas, zeros);
    }

    static List<Finding> compare(
            Designs.Design design, List<Designs.Row> rows, IntFunction<Image> maps, Atlas atlas, Zeros zeros) {
        try {
            Path folder = Files.createTempDirectory("compare");
            try {
                StringBuilder table = new StringBuilder("subject\tgroup\ttime\ttask\tage\tpath\n");
                for (int n = 0; n < rows.size(); n++) {
                    Designs.Row row = rows.get(n);
                    NiftiWriter.write(maps.apply(n), folder.resolve(n + ".nii"));
                    table.append(String.join(
                            "\t",
                            "s" + row.subject(),
                            row.group(),
                            row.time(),
                            row.task(),
                            "" + row.age(),
                            n + ".nii\n"));
                }
                Study study = Study.open(List.of(Files.writeString(folder.resolve("study.tsv"), table)), Study.PATH);
                Values values = Values.DEFAULTS
                        .with(DesignOptions.EFFECT, design.effect())
                        .with(DesignOptions.PAIR, design.paired() ? "subject" : "")
                        .with(
                                DesignOptions.COVARIATES,
                                design.covariates().isEmpty()
                                        ? List.of()
                                        : List.of(design.covariates().split(",")))
                        .with(CompareOptions.ZEROS, zeros)
                        .with(CompareOptions.RESAMPLES, RESAMPLES);
                var input = new CompareInput(
                        TableRow.all(study), study.table(), study.table().require(Study.PATH), row -> atlas, false);
                return new CompareAnalysis(values, new Quiet(new Report(""), Progress.NONE, new InputLog()))
                        .analyse(input)
                        .findings()
                        .regions();
            } finally {
                FileUtils.deleteDirectory(folder.toFile());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Those with room for a blob come first. */
    List<Integer> shuffledRegions(Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, rois.size()).boxed().toList());
        Collections.shuffle(order, random);
        order.sort(Comparator.comparing(place -> rois.get(place).size() < 50));
        return order;
    }

    static void raise(double[][] maps, Roi roi, IntToDoubleFunction step) {
        for (int row = 0; row < maps.length; row++) {
            for (int voxel : roi.voxels()) {
                maps[row][voxel] += step.applyAsDouble(row);
            }
        }
    }

    /** At the voxel nearest the region's centre, of height 4 and sigma 5 mm, jittered by 25%, 10% and 2 mm. */
    void plantBlobs(double[][] maps, Roi roi, IntToDoubleFunction forward, Random random) {
        List<double[]> points = IntStream.of(roi.voxels()).mapToObj(grid::world).toList();
        double[] middle = mean(points);
        double[] nearest =
                Collections.min(points, Comparator.comparingDouble(point -> MathArrays.distance(point, middle)));
        for (int row = 0; row < maps.length; row++) {
            double[] centre = Arrays.stream(nearest)
                    .map(x -> x + 2 * random.nextGaussian())
                    .toArray();
            centre[1] += forward.applyAsDouble(row);
            double height = 4 * Math.exp(0.25 * random.nextGaussian());
            double sigma = 5 * Math.exp(0.1 * random.nextGaussian());
            for (int n = 0; n < points.size(); n++) {
                maps[row][roi.voxels()[n]] +=
                        height * Math.exp(-Math.pow(MathArrays.distance(points.get(n), centre) / sigma, 2) / 2);
            }
        }
    }
}
