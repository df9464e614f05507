import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.roishape.compare.internal.Aspect;
import org.roishape.compare.internal.CompareAnalysis;
import org.roishape.compare.internal.CompareOptions;
import org.roishape.compare.internal.Finding;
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
import org.roishape.simulation.internal.SimulatedChanges;
import org.roishape.study.Study;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/**
 * The error rates and the power of {@code compare}'s findings over a whole atlas, on studies made of real residuals.
 *
 * <p>Usage: {@code validation/compare/run DATA PART DRAWS [DESIGNS]}, where
 * PART is nulls, verdict, designs, detectable or demo, and DESIGNS is a regular expression.
 * See docs/validation/error-rates.md.
 */
public final class CompareErrorRates {
    private static final int PLANTED = 5;
    private static final int RESAMPLES = Integer.getInteger("resamples", 399);

    private final Grid grid;
    private final Atlas atlas;
    private final List<Roi> rois;

    /** Each in units of its own study's noise. */
    private final List<double[]> residuals = new ArrayList<>();

    /** The pain study's own maps, each person's averaged. */
    private final List<double[]> people = new ArrayList<>();

    private final double[] heat;

    /** The gain of the real pattern on the two sides, and the noise on the first. */
    private record Null(String name, double gain, double otherGain, double noise) {}

    private record Quiet(Report report, Progress progress, InputLog inputs) implements Host {
        @Override
        public Object store(String name, VolumeSource image) {
            return name;
        }

        @Override
        public void figures(List<Figure> figures) {}
    }

    private CompareErrorRates(Path data) throws IOException {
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

    private double[][] under(Null kind, Designs.Design design, List<Designs.Row> rows, Random random) {
        double[][] maps = noise(rows, design.paired(), random);
        for (int n = 0; n < maps.length; n++) {
            double side = rows.get(n).side();
            double gain = Math.max(0, kind.otherGain + side * (kind.gain - kind.otherGain));
            maps[n] = MathArrays.ebeAdd(
                    MathArrays.scale(1 + side * (kind.noise - 1), maps[n]), MathArrays.scale(gain, heat));
        }
        return maps;
    }

    private List<Finding> compare(Designs.Design design, List<Designs.Row> rows, double[][] maps) {
        return compare(design, rows, n -> Image.of(grid, maps[n]), atlas);
    }

    private static List<Finding> compare(
            Designs.Design design, List<Designs.Row> rows, IntFunction<Image> maps, Atlas atlas) {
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

    private static double share(List<Finding> regions, ToDoubleFunction<Finding> p) {
        return regions.stream()
                .mapToDouble(p)
                .filter(Double::isFinite)
                .map(each -> each <= 0.05 ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    private static double any(List<Finding> regions, Aspect... aspects) {
        return regions.stream().anyMatch(region -> Stream.of(aspects).anyMatch(region.found()::contains)) ? 1 : 0;
    }

    /** Tests at 0.05 under one pattern times two gains. */
    private Map<String, Double> nulls(Designs.Design design, Null kind, Random random) {
        List<Designs.Row> rows = design.rows().apply(random);
        List<Finding> found = compare(design, rows, under(kind, design, rows, random));
        Map<String, Double> rates = new LinkedHashMap<>();
        for (Aspect aspect : List.of(Aspect.PATTERN, Aspect.POSITION, Aspect.SHAPE)) {
            rates.put(aspect.title(), share(found, region -> region.p(aspect).uncorrected()));
        }
        for (Aspect aspect : List.of(Aspect.POSITION, Aspect.SHAPE)) {
            rates.put(
                    "own " + aspect.title(),
                    share(found, region -> region.answer(aspect).result().p()));
        }
        rates.put("any pattern", any(found, Aspect.PATTERN));
        return rates;
    }

    /** Whether the verdict announces anything where at most the noise differs. */
    private Map<String, Double> verdict(Designs.Design design, Random random) {
        List<Designs.Row> rows = design.rows().apply(random);
        double[][] maps;
        if (design.name().startsWith("real")) {
            List<double[]> dealt = new ArrayList<>(people);
            Collections.shuffle(dealt, random);
            maps = dealt.toArray(double[][]::new);
        } else {
            maps = under(new Null("", 1, 1, random.nextBoolean() ? 1 : 2), design, rows, random);
        }
        List<Finding> found = compare(design, rows, maps);
        Map<String, Double> rates = new LinkedHashMap<>();
        rates.put("anything", any(found, Aspect.values()));
        rates.put("amplitude", any(found, Aspect.AMPLITUDE));
        rates.put("pattern", any(found, Aspect.PATTERN));
        return rates;
    }

    /** Five regions are raised by 2 SD, five by 4 SD, and in five a blob moves 6 mm. In all others nothing differs. */
    private Map<String, Double> power(Designs.Design design, Random random) {
        List<Designs.Row> rows = design.rows().apply(random);
        double[][] maps = under(new Null("", 1, 1, 1), design, rows, random);
        List<Integer> order = shuffledRegions(random);
        for (int n = 0; n < PLANTED; n++) {
            for (int size = 1; size <= 2; size++) {
                Roi roi = rois.get(order.get((size - 1) * PLANTED + n));
                double step = 2
                        * size
                        * Math.sqrt(StatUtils.variance(residuals.stream()
                                .flatMapToDouble(map -> {
                                    double mean = IntStream.of(roi.voxels())
                                            .mapToDouble(v -> map[v])
                                            .average()
                                            .orElseThrow();
                                    return Arrays.stream(new double[] {mean, -mean});
                                })
                                .toArray()));
                raise(maps, roi, row -> step * rows.get(row).side());
            }
            plantBlobs(
                    maps,
                    rois.get(order.get(2 * PLANTED + n)),
                    row -> 6 * (rows.get(row).side() - 0.5),
                    random);
        }
        List<Finding> found = compare(design, rows, maps);
        IntFunction<List<Finding>> part =
                n -> order.subList(n * PLANTED, n < 3 ? (n + 1) * PLANTED : order.size()).stream()
                        .map(found::get)
                        .toList();
        Map<String, Double> rates = new LinkedHashMap<>();
        rates.put("any false", any(part.apply(3), Aspect.values()));
        rates.put(
                "2 SD",
                share(part.apply(0), region -> region.p(Aspect.AMPLITUDE).corrected()));
        rates.put(
                "4 SD",
                share(part.apply(1), region -> region.p(Aspect.AMPLITUDE).corrected()));
        rates.put(
                "moved: pattern",
                share(part.apply(2), region -> region.p(Aspect.PATTERN).corrected()));
        rates.put(
                "position",
                share(part.apply(2), region -> region.p(Aspect.POSITION).corrected()));
        return rates;
    }

    /** Plants, in a new study of the same kind, the sizes that a null study called detectable. */
    private Map<String, Double> detectable(Designs.Design design, Random random) {
        List<Integer> order = shuffledRegions(random);
        Map<String, Double> rates = new LinkedHashMap<>();
        List<Finding> found = List.of();
        for (int round = 0; round < 2; round++) {
            List<Designs.Row> rows = design.rows().apply(random);
            double[][] maps = under(new Null("", 1, 1, 1), design, rows, random);
            for (int n = 0; n < 2 * PLANTED; n++) {
                Finding.Context before =
                        round == 0 ? null : found.get(order.get(n)).context();
                double size =
                        before == null ? 0 : n < PLANTED ? before.detectableDifference() : before.detectableShift();
                double known = Double.isNaN(size) ? 0 : size;
                if (n < PLANTED) {
                    raise(
                            maps,
                            rois.get(order.get(n)),
                            row -> known * rows.get(row).side());
                } else {
                    plantBlobs(
                            maps,
                            rois.get(order.get(n)),
                            row -> known * (rows.get(row).side() - 0.5),
                            random);
                }
            }
            found = compare(design, rows, maps);
        }
        List<Finding> ordered = order.stream().map(found::get).toList();
        rates.put(
                "amplitude",
                share(
                        ordered.subList(0, PLANTED),
                        region -> region.p(Aspect.AMPLITUDE).corrected()));
        rates.put(
                "pattern",
                share(
                        ordered.subList(PLANTED, 2 * PLANTED),
                        region -> region.p(Aspect.PATTERN).corrected()));
        rates.put(
                "position",
                share(
                        ordered.subList(PLANTED, 2 * PLANTED),
                        region -> region.p(Aspect.POSITION).corrected()));
        return rates;
    }

    /** Whether each region of the demo's simulated study is called exactly what it is. */
    private static Map<String, Double> demo(int size, Random random) {
        Designs.Design design = Designs.between("", "group", "", size, size);
        long seed = random.nextLong();
        List<Finding> found = compare(
                design,
                design.rows().apply(random),
                n -> SimulatedChanges.map(seed, n, n >= size),
                Atlas.of("", SimulatedChanges.atlas(), SimulatedChanges.labels()));
        List<String> truths =
                List.of("[AMPLITUDE]", "[AMPLITUDE]", "[PATTERN, POSITION]", "[PATTERN, SHAPE]", "[]", "[]");
        Map<String, Double> rates = new LinkedHashMap<>();
        found.forEach(region ->
                rates.put(region.roi().name(), region.found().toString().equals(truths.get(region.place())) ? 1.0 : 0));
        return rates;
    }

    /** Those with room for a blob come first. */
    private List<Integer> shuffledRegions(Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, rois.size()).boxed().toList());
        Collections.shuffle(order, random);
        order.sort(Comparator.comparing(place -> rois.get(place).size() < 50));
        return order;
    }

    private static void raise(double[][] maps, Roi roi, IntToDoubleFunction step) {
        for (int row = 0; row < maps.length; row++) {
            for (int voxel : roi.voxels()) {
                maps[row][voxel] += step.applyAsDouble(row);
            }
        }
    }

    /** At the voxel nearest the region's centre, of height 4 and sigma 5 mm, jittered by 25%, 10% and 2 mm. */
    private void plantBlobs(double[][] maps, Roi roi, IntToDoubleFunction forward, Random random) {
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

    private static void print(String name, int draws, Function<Random, Map<String, Double>> draw) {
        Map<String, DoubleSummaryStatistics> sums = new LinkedHashMap<>();
        Parallel.map(draws, name, Progress.NONE, n -> draw.apply(new Random(1_000_003L * n + name.hashCode())))
                .forEach(rates ->
                        rates.forEach((key, rate) -> sums.computeIfAbsent(key, absent -> new DoubleSummaryStatistics())
                                .accept(rate)));
        System.out.printf("%-66s", name);
        sums.forEach((key, sum) -> System.out.printf(Locale.ROOT, " | %s %.1f", key, 100 * sum.getAverage()));
        System.out.println();
    }

    public static void main(String[] args) throws IOException {
        int draws = Integer.parseInt(args[2]);
        if (args[1].equals("demo")) {
            IntStream.of(12, 16, 24).forEach(size -> print("groups of " + size, draws, random -> demo(size, random)));
            return;
        }
        CompareErrorRates rates = new CompareErrorRates(Path.of(args[0]));
        System.out.printf(
                "%d regions, %d residuals, %d resamples; percent of %d studies%n",
                rates.rois.size(), rates.residuals.size(), RESAMPLES, draws);
        List<Null> kinds = List.of(
                new Null("alike", 1, 1, 1),
                new Null("on against off", 1, 0, 1),
                new Null("on against off, 3 times as strong", 3, 0, 1),
                new Null("gains of 3 and 1.5", 3, 1.5, 1),
                new Null("gains of 3, one with twice the noise", 3, 3, 2));
        List<Designs.Design> designs = new ArrayList<>(Designs.all());
        if (args[1].equals("verdict")) {
            designs.add(Designs.between("real people, 12 against 12", "group", "", 12, 12));
        }
        designs.removeIf(design -> args.length > 3 && !design.name().matches(args[3]));
        for (Designs.Design design : designs) {
            switch (args[1]) {
                case "nulls" ->
                    kinds.forEach(kind -> print(
                            design.name() + ": " + kind.name, draws, random -> rates.nulls(design, kind, random)));
                case "verdict" -> print(design.name(), draws, random -> rates.verdict(design, random));
                case "detectable" -> print(design.name(), draws, random -> rates.detectable(design, random));
                default -> {
                    print(
                            design.name() + ", nulls",
                            draws / 4,
                            random -> rates.nulls(design, kinds.get(random.nextInt(kinds.size())), random));
                    print(design.name() + ", power", draws, random -> rates.power(design, random));
                }
            }
        }
    }
}
