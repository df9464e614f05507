import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.roishape.compare.internal.Answer;
import org.roishape.compare.internal.Aspect;
import org.roishape.compare.internal.CompareAnalysis;
import org.roishape.compare.internal.CompareInput;
import org.roishape.compare.internal.CompareOptions;
import org.roishape.figure.Figure;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Smoothing;
import org.roishape.image.VolumeSource;
import org.roishape.inference.PermutationTest;
import org.roishape.inference.TestSettings;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.moments.MomentSettings;
import org.roishape.moments.Moments;
import org.roishape.moments.internal.RankWeights;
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
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/**
 * Plants a change in a random half of real maps, and prints the percentage of shape tests with p at most 0.05: for
 * {@code moments} and {@code test} with their defaults, and for {@code compare} with each kind of weights.
 *
 * <p>Usage: {@code java -cp cli/target/roishape.jar validation/PlantedChanges.java [SPLITS [SET...]]}, where a set is
 * food, pain or pain-scaled. The focal weights were chosen on AAL's odd labels, which are the left hemisphere, and of
 * the pain study on the warmth maps. So this measures on the even labels, and on the other three conditions in turn.
 */
public final class PlantedChanges {
    private static final Path DATA = Path.of("../shared/data");
    private static final List<String> CONDITIONS = List.of("heat", "rejection", "friend");
    private static final int RESAMPLES = 499;
    private static final double HEIGHT = 4;
    private static final double SIGMA = 5;
    private static final double STRETCH = 1.6;
    private static final double GAP = 16;

    enum Change {
        NONE,
        RESCALED,
        HIGHER,
        CUT,
        LONGER,
        LONGER_ALIGNED,
        SPLIT,
        SMOOTHER,
        HALF_MEAN
    }

    private record Quiet(Report report, Progress progress, InputLog inputs) implements Host {
        @Override
        public Object store(String name, VolumeSource image) {
            return name;
        }

        @Override
        public void figures(List<Figure> figures) {}
    }

    private PlantedChanges() {}

    public static void main(String[] args) throws IOException {
        int splits = args.length > 0 ? Integer.parseInt(args[0]) : 9;
        List<String> sets =
                args.length > 1 ? List.of(args).subList(1, args.length) : List.of("food", "pain", "pain-scaled");
        Atlas atlas =
                Atlas.of("AAL", NiftiFile.open(DATA.resolve("atlas/aal.nii.gz")).readMap(), LabelList.NONE);
        Path work = Files.createTempDirectory("planted");
        System.out.println("maps\tchange\ttests\tmoments\tfocal\tbroad\tsmoothness_warned");
        for (String set : sets) {
            double[][] counts = new double[Change.values().length][5];
            for (int split = 0; split < splits; split++) {
                List<Image> maps = new ArrayList<>(read(set, split));
                Collections.shuffle(maps, new Random(1000 + split));
                Atlas regions = wellCovered(atlas, maps);
                for (Change change : Change.values()) {
                    List<Image> planted = plant(maps, regions.cut(maps.get(0).grid()), change, split);
                    counts[change.ordinal()] =
                            MathArrays.ebeAdd(counts[change.ordinal()], count(planted, regions, work));
                }
            }
            for (Change change : Change.values()) {
                double[] sums = counts[change.ordinal()];
                System.out.printf(
                        Locale.ROOT,
                        "%s\t%s\t%.0f\t%.1f\t%.1f\t%.1f\t%.0f of %d%n",
                        set,
                        change,
                        sums[0],
                        100 * sums[1] / sums[0],
                        100 * sums[2] / sums[0],
                        100 * sums[3] / sums[0],
                        sums[4],
                        splits);
            }
        }
        try (Stream<Path> files = Files.list(work)) {
            files.forEach(file -> file.toFile().delete());
        }
        Files.delete(work);
    }

    /** The scaled maps are divided by their robust standard deviation, so that they resemble z-maps. */
    private static List<Image> read(String set, int split) {
        boolean food = set.equals("food");
        Study study = Study.open(List.of(DATA.resolve(food ? "food/study.tsv" : "pain/study.tsv")), Study.PATH);
        String condition = CONDITIONS.get(split % CONDITIONS.size());
        return IntStream.range(0, study.size())
                .filter(row -> food
                        || study.table()
                                .text(row, study.table().require("condition"))
                                .equals(condition))
                .mapToObj(row -> NiftiFile.open(study.path(row)).readMap())
                .map(map -> set.endsWith("scaled") ? scaled(map) : map)
                .toList();
    }

    private static Image scaled(Image map) {
        double[] data = Arrays.stream(map.values()).filter(value -> value != 0).toArray();
        double median = StatUtils.percentile(data, 50);
        double deviation = 1.4826
                * StatUtils.percentile(
                        Arrays.stream(data)
                                .map(value -> Math.abs(value - median))
                                .toArray(),
                        50);
        return Image.of(map.grid(), MathArrays.scale(1 / deviation, map.values()));
    }

    /** The even labels of which all maps have four fifths, and more than 30 voxels. */
    private static Atlas wellCovered(Atlas atlas, List<Image> maps) {
        return atlas.select(atlas.cut(maps.get(0).grid()).stream()
                .filter(roi -> roi.label() % 2 == 0)
                .filter(roi -> IntStream.of(roi.voxels())
                                .filter(voxel -> maps.stream().allMatch(map -> map.values()[voxel] != 0))
                                .count()
                        > Math.max(30, 0.8 * roi.size()))
                .map(roi -> Integer.toString(roi.label()))
                .toList());
    }

    /** Every map gets a blob in every region, the same for each change. The second half of the maps gets the change. */
    private static List<Image> plant(List<Image> maps, List<Roi> rois, Change change, int split) {
        Random random = new Random(split);
        Grid grid = maps.get(0).grid();
        List<double[]> planted = maps.stream().map(map -> map.values().clone()).toList();
        for (Roi roi : rois) {
            double[][] points = IntStream.of(roi.voxels()).mapToObj(grid::world).toArray(double[][]::new);
            double[] centre =
                    MathArrays.scale(1.0 / points.length, Stream.of(points).reduce(new double[3], MathArrays::ebeAdd));
            double top = StatUtils.percentile(
                    Stream.of(points).mapToDouble(point -> point[2]).toArray(), 75);
            double[] aligned = direction(random);
            for (int map = 0; map < maps.size(); map++) {
                Change own = map < maps.size() / 2 ? Change.NONE : change;
                double[] blob = blob(points, centre, aligned, own, random);
                double[] values = planted.get(map);
                for (int n = 0; n < blob.length; n++) {
                    int voxel = roi.voxels()[n];
                    boolean absent = values[voxel] == 0 || (own == Change.CUT && points[n][2] > top);
                    values[voxel] = absent ? 0 : values[voxel] + blob[n];
                }
            }
        }
        double[] mean = MathArrays.scale(
                1.0 / maps.size(), planted.stream().reduce(new double[grid.size()], MathArrays::ebeAdd));
        return IntStream.range(0, maps.size())
                .mapToObj(map -> Image.of(
                        grid, map < maps.size() / 2 ? planted.get(map) : whole(planted.get(map), grid, mean, change)))
                .toList();
    }

    /** The changes of a whole map, within its data. */
    private static double[] whole(double[] values, Grid grid, double[] mean, Change change) {
        double[] changed =
                switch (change) {
                    case RESCALED -> MathArrays.scale(1.5, values);
                    case SMOOTHER -> Smoothing.gaussian(grid, values, 4);
                    case HALF_MEAN -> MathArrays.ebeAdd(values, MathArrays.scale(0.5, mean));
                    default -> values;
                };
        return IntStream.range(0, values.length)
                .mapToDouble(v -> values[v] == 0 ? 0 : changed[v])
                .toArray();
    }

    /** A longer or split blob has exactly the round one's values, in other voxels. */
    private static double[] blob(double[][] points, double[] centre, double[] aligned, Change change, Random random) {
        double height = HEIGHT * Math.exp(0.25 * random.nextGaussian()) * (change == Change.HIGHER ? 1.5 : 1);
        double variance = Math.pow(SIGMA * Math.exp(0.1 * random.nextGaussian()), 2);
        double[] middle = Arrays.stream(centre)
                .map(each -> each + 2 * random.nextGaussian())
                .toArray();
        double[] own = direction(random);
        double[] axis = change == Change.LONGER_ALIGNED ? aligned : own;
        double[] round = new double[points.length];
        double[] pattern = new double[points.length];
        for (int n = 0; n < points.length; n++) {
            double[] offset = MathArrays.ebeSubtract(points[n], middle);
            double squared = MathArrays.linearCombination(offset, offset);
            double along = MathArrays.linearCombination(offset, axis);
            double across = squared - along * along;
            double halved = 2 * variance * Math.pow(0.5, 2.0 / 3);
            round[n] = height * Math.exp(-squared / (2 * variance));
            pattern[n] = change == Change.SPLIT
                    ? Math.exp(-(across + Math.pow(along - GAP / 2, 2)) / halved)
                            + Math.exp(-(across + Math.pow(along + GAP / 2, 2)) / halved)
                    : Math.exp(-(along * along / (STRETCH * STRETCH) + across * STRETCH) / (2 * variance));
        }
        if (!List.of(Change.LONGER, Change.LONGER_ALIGNED, Change.SPLIT).contains(change)) {
            return round;
        }
        Arrays.sort(round);
        List<Integer> order = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> pattern[n]))
                .toList();
        double[] moved = new double[points.length];
        for (int rank = 0; rank < moved.length; rank++) {
            moved[order.get(rank)] = round[rank];
        }
        return moved;
    }

    private static double[] direction(Random random) {
        double[] way = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
        return MathArrays.scale(1 / MathArrays.safeNorm(way), way);
    }

    /** The regions, the rejections of the three methods, and whether smoothness was warned of. */
    private static double[] count(List<Image> maps, Atlas regions, Path work) throws IOException {
        List<Roi> rois = regions.cut(maps.get(0).grid());
        StringBuilder listing = new StringBuilder("subject\tgroup\tpath\n");
        MomentSettings paper = MomentSettings.defaults();
        Table.Builder moments = Table.builder(Stream.concat(
                        Stream.of("subject", "group", "roi").map(Column::text), Moments.columns(paper).list().stream())
                .toList());
        for (int map = 0; map < maps.size(); map++) {
            String group = map < maps.size() / 2 ? "A" : "B";
            NiftiWriter.write(maps.get(map), work.resolve(map + ".nii"));
            listing.append(map + "\t" + group + "\t" + map + ".nii\n");
            for (Roi roi : rois) {
                moments.add(
                        List.of("" + map, group, roi.name()),
                        Moments.columns(paper).values(Moments.of(maps.get(map), roi, paper)));
            }
        }
        long published = PermutationTest.run(
                        moments.build(), TestSettings.comparing("group").withPermutations(RESAMPLES), Progress.NONE)
                .list()
                .stream()
                .filter(test -> test.p() <= 0.05)
                .count();
        Study study = Study.open(List.of(Files.writeString(work.resolve("study.tsv"), listing)), Study.PATH);
        List<Answer> focal = shapes(study, regions, RankWeights.FOCAL);
        return new double[] {
            rois.size(),
            published,
            rejections(focal),
            rejections(shapes(study, regions, RankWeights.BROAD)),
            focal.get(0).controls().smoothness() <= 0.05 ? 1 : 0
        };
    }

    private static List<Answer> shapes(Study study, Atlas regions, RankWeights weights) {
        Values values = Values.DEFAULTS
                .with(DesignOptions.EFFECT, "group")
                .with(CompareOptions.WEIGHTS, weights)
                .with(CompareOptions.RESAMPLES, RESAMPLES);
        CompareInput input = new CompareInput(
                TableRow.all(study), study.table(), study.table().require(Study.PATH), row -> regions, false);
        return new CompareAnalysis(values, new Quiet(new Report(""), Progress.NONE, new InputLog()))
                .run(input).tests().answers().stream()
                        .filter(answer -> answer.aspect() == Aspect.SHAPE)
                        .toList();
    }

    private static long rejections(List<Answer> answers) {
        return answers.stream().filter(answer -> answer.result().p() <= 0.05).count();
    }
}
