import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.group.internal.pointwise.Correction;
import org.roishape.group.internal.pointwise.Neighbourhood;
import org.roishape.group.internal.pointwise.PointData;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.group.internal.pointwise.PointSettings;
import org.roishape.group.internal.pointwise.PointTests;
import org.roishape.group.internal.pointwise.Stratum;
import org.roishape.group.internal.pointwise.WildBootstrap;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.Variance;
import org.roishape.nifti.NiftiFile;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/**
 * The family-wise error and the power of {@code group --effect} on real residuals, by maximum statistic, cluster mass and TFCE.
 *
 * <p>Usage: {@code java -cp cli/target/roishape.jar validation/GroupErrorRates.java DATA [DRAWS [POINTS [REGEX [SIZES]]]]},
 * where DATA holds the pain and food maps, REGEX picks designs by name, and SIZES are the effects to plant, such as 0,2,4.
 *
 * <p>An effect lies in the 30 points nearest to the centre, and is found if any of them has a corrected p of 0.05 or less.
 * Its size is in standard deviations of the plain residuals: the first level's or cell's excess over the others, or a
 * slope's change over two standard deviations of its column. At size 0, a finding anywhere counts.
 *
 * <p>People are drawn without replacement, and no residual's sign is flipped, since that would grant the bootstrap its
 * own assumption. Within a person, the four real conditions are dealt out at random.
 */
public final class GroupErrorRates {
    private static final List<String> CONDITIONS = List.of("heat", "warmth", "rejection", "friend");
    private static final List<String> COLUMNS = List.of("subject", "group", "a", "b", "x", "z");
    private static final int PAIN = 24;
    private static final int FOOD = 16;
    private static final int RESAMPLES = 99;
    private static final int PLANTED = 30;
    private static final double CLUSTER_P = 0.01;

    /** By person, map and point. The first 24 people have four maps, and the others one. */
    private final double[][][] residuals;

    private final Neighbourhood corners;
    private final Neighbourhood faces;
    private final int[] centre;

    /** A row of a study: whose map, its design values, and what its residuals are multiplied by. */
    private record Row(int subject, int group, int a, int b, double x, double z, double spread) {}

    private record Design(
            String name, String effect, String covariates, boolean paired, Variance variance, Study rows) {}

    private interface Study extends BiFunction<Random, List<Row>, List<Row>> {}

    private GroupErrorRates(Path data, int points) {
        List<Image> maps = new ArrayList<>();
        for (String condition : CONDITIONS) {
            IntStream.rangeClosed(1, PAIN).forEach(n -> maps.add(read(data, "pain/sub-%02d_" + condition, n)));
        }
        Grid grid = maps.get(0).grid();
        IntStream.rangeClosed(1, FOOD).forEach(n -> maps.add(Resampling.nearest(read(data, "food/sub-%02d", n), grid)));
        // The points nearest to the left insula take in cortex, white matter and ventricle.
        int[] voxels = IntStream.range(0, grid.size())
                .filter(v -> maps.stream().allMatch(map -> Math.abs(map.values()[v]) > 0))
                .boxed()
                .sorted((v, w) -> Double.compare(distance(grid, v), distance(grid, w)))
                .limit(points)
                .mapToInt(v -> v)
                .sorted()
                .toArray();
        centre = IntStream.range(0, voxels.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> distance(grid, voxels[point])))
                .limit(PLANTED)
                .mapToInt(point -> point)
                .toArray();
        corners = Neighbourhood.corners(grid, voxels);
        faces = Neighbourhood.faces(grid, voxels);
        residuals = new double[PAIN + FOOD][][];
        Arrays.setAll(residuals, person -> new double[person < PAIN ? CONDITIONS.size() : 1][]);
        for (int c = 0; c <= CONDITIONS.size(); c++) {
            boolean food = c == CONDITIONS.size();
            double[][] cell = standardised(maps.subList(c * PAIN, c * PAIN + (food ? FOOD : PAIN)), voxels);
            for (int n = 0; n < cell.length; n++) {
                residuals[food ? PAIN + n : n][food ? 0 : c] = cell[n];
            }
        }
    }

    private static Image read(Path data, String pattern, int number) {
        return NiftiFile.open(data.resolve(String.format(Locale.ROOT, pattern, number) + ".nii.gz"))
                .read();
    }

    private static double distance(Grid grid, int voxel) {
        double[] at = grid.world(voxel);
        return Math.hypot(Math.hypot(at[0] + 36, at[1]), at[2] - 8);
    }

    /** Each point less its mean over these maps, in units of its standard deviation, so that studies can be mixed. */
    private static double[][] standardised(List<Image> maps, int[] voxels) {
        double[][] values = new double[maps.size()][voxels.length];
        for (int point = 0; point < voxels.length; point++) {
            int voxel = voxels[point];
            double[] y = maps.stream().mapToDouble(map -> map.values()[voxel]).toArray();
            double mean = Arrays.stream(y).average().orElseThrow();
            double spread = Math.sqrt(
                    Arrays.stream(y).map(v -> (v - mean) * (v - mean)).average().orElseThrow());
            for (int n = 0; n < y.length; n++) {
                values[n][point] = (y[n] - mean) / spread;
            }
        }
        return values;
    }

    /** Groups of these sizes, with {@code as} times {@code bs} rows a subject. The first group has the given spread. */
    private static Study study(double spread, int as, int bs, int... sizes) {
        return (random, rows) -> {
            int subject = 0;
            for (int group = 0; group < sizes.length; group++) {
                for (int n = 0; n < sizes[group]; n++, subject++) {
                    double x = random.nextGaussian();
                    double z = random.nextGaussian() + 0.5 * x + (group == 0 ? 0.5 : 0);
                    for (int cell = 0; cell < as * bs; cell++) {
                        rows.add(new Row(subject, group, cell % as, cell / as, x, z, group == 0 ? spread : 1));
                    }
                }
            }
            return rows;
        };
    }

    private static Study groups(double spread, int... sizes) {
        return study(spread, 1, 1, sizes);
    }

    private static Study changed(Study study, BiFunction<Random, Row, Stream<Row>> change) {
        return (random, rows) -> study.apply(random, rows).stream()
                .flatMap(row -> change.apply(random, row))
                .toList();
    }

    private static Stream<Row> with(Row row, double x, double spread) {
        return Stream.of(new Row(row.subject, row.group, row.a, row.b, x, row.z, spread));
    }

    private static Design design(String name, String effect, String covariates, Study rows) {
        return new Design(name, effect, covariates, name.matches(".*(within|mixed).*"), Variance.UNEQUAL, rows);
    }

    private static List<Design> designs() {
        List<Design> all = new ArrayList<>(List.of(
                design("15 v 15", "group", "", groups(1, 15, 15)),
                design("8 v 22", "group", "", groups(1, 8, 22)),
                design("8 v 22, twice the spread in the 8", "group", "", groups(2, 8, 22)),
                design("8 v 22, twice the spread, two covariates", "group", "x z", groups(2, 8, 22)),
                design("8 v 22, half the spread in the 8", "group", "", groups(0.5, 8, 22)),
                design("three levels of 10", "group", "", groups(1, 10, 10, 10)),
                design("three levels 8, 10, 12, twice the spread in the 8", "group", "", groups(2, 8, 10, 12)),
                design(
                        "slope in 30, spread growing threefold",
                        "x",
                        "z",
                        changed(groups(1, 30), (random, row) -> with(row, row.x, 2 + Math.tanh(row.x)))),
                design(
                        "skewed slope in 30",
                        "x",
                        "",
                        changed(groups(1, 30), (random, row) -> with(row, Math.exp(row.x / 2), 1))),
                design(
                        "very skewed slope in 30",
                        "x",
                        "",
                        changed(groups(1, 30), (random, row) -> with(row, Math.exp(row.x), 1))),
                design("group by slope, 15 v 15", "group:x", "", groups(1.5, 15, 15)),
                design("2 x 2 within 20, main effect", "a", "", study(1, 2, 2, 20)),
                design("2 x 2 within 20, interaction", "a:b", "", study(1, 2, 2, 20)),
                design(
                        "three levels within 20, one with twice the spread",
                        "a",
                        "",
                        changed(study(1, 3, 1, 20), (random, row) -> with(row, row.x, row.a == 0 ? 2 : 1))),
                design("mixed 8 v 16, twice the spread, interaction", "group:a", "", study(2, 2, 1, 8, 16)),
                design("mixed 8 v 16, twice the spread, group", "group", "", study(2, 2, 1, 8, 16)),
                design(
                        "2 x 2 within 24, 15% of cells missing",
                        "a:b",
                        "",
                        changed(
                                study(1, 2, 2, 24),
                                (random, row) -> Stream.of(row).filter(kept -> random.nextDouble() > 0.15))),
                new Design(
                        "equal variance: 15 v 15, two covariates",
                        "group",
                        "x z",
                        false,
                        Variance.EQUAL,
                        groups(1, 15, 15)),
                new Design(
                        "equal variance: three levels of 10",
                        "group",
                        "",
                        false,
                        Variance.EQUAL,
                        groups(1, 10, 10, 10)),
                new Design(
                        "equal variance: 8 v 22, twice the spread",
                        "group",
                        "",
                        false,
                        Variance.EQUAL,
                        groups(2, 8, 22))));
        for (int n : new int[] {4, 6, 8}) {
            all.add(design("small: " + n + " v " + n, "group", "", groups(1, n, n)));
            all.add(design("small: " + n + " v 22, twice the spread", "group", "", groups(2, n, 22)));
            all.add(design("small: three levels of " + n, "group", "", groups(1, n, n, n)));
            all.add(design("small: two levels within " + (n + 2), "a", "", study(1, 2, 1, n + 2)));
            all.add(design("small: three levels within " + (n + 2), "a", "", study(1, 3, 1, n + 2)));
            all.add(design("small: slope in " + 2 * n, "x", "", groups(1, 2 * n)));
        }
        return all;
    }

    /** Whether each of the three corrections found anything, and whether the design was warned of as small. */
    private boolean[] draw(Design design, int number, double size) {
        Random random = new Random(1_000_003L * number + design.name.hashCode());
        List<Row> rows = design.rows.apply(random, new ArrayList<>());
        List<Integer> people = shuffled(design.paired ? PAIN : PAIN + FOOD, random);
        List<List<Integer>> maps = people.stream()
                .map(person -> shuffled(residuals[person].length, random))
                .toList();
        int[] taken = new int[people.size()];
        Table.Builder table = Table.builder(COLUMNS.stream().map(Column::text).toList());
        double[][] values = new double[rows.size()][];
        for (int n = 0; n < values.length; n++) {
            Row row = rows.get(n);
            table.add(List.of("s" + row.subject, "g" + row.group, "a" + row.a, "b" + row.b, "" + row.x, "" + row.z));
            double[] map =
                    residuals[people.get(row.subject)][maps.get(row.subject).get(taken[row.subject]++)];
            values[n] = Arrays.stream(map).map(value -> row.spread * value).toArray();
        }
        plant(design, rows, size, values);
        DesignModel model = DesignModel.of(
                table.build(),
                Values.DEFAULTS
                        .with(DesignOptions.EFFECT, design.effect)
                        .with(DesignOptions.PAIR, design.paired ? "subject" : "")
                        .with(DesignOptions.VARIANCE, design.variance)
                        .with(
                                DesignOptions.COVARIATES,
                                design.covariates.isEmpty() ? List.of() : List.of(design.covariates.split(" "))));
        Stratum all = new Stratum(IntStream.range(0, values.length).toArray(), PointData.of(values), corners, faces);
        PointSettings settings = new PointSettings(RESAMPLES, number, Alternative.AUTO, CLUSTER_P, true);
        PointResult result = PointTests.run(new WildBootstrap(model, settings), List.of(all), settings, Progress.NONE)
                .get(0);
        return new boolean[] {
            rejects(result.statistic(), size),
            rejects(result.mass(), size),
            rejects(result.tfce(), size),
            model.warnings().stream().anyMatch(warning -> warning.contains("small"))
        };
    }

    private void plant(Design design, List<Row> rows, double size, double[][] values) {
        double deviation =
                Math.sqrt(StatUtils.variance(rows.stream().mapToDouble(Row::x).toArray()));
        for (int n = 0; n < values.length; n++) {
            Row row = rows.get(n);
            double change = size;
            for (String column : design.effect.split(":")) {
                change *= switch (column) {
                    case "x" -> row.x / (2 * deviation);
                    case "a" -> row.a == 0 ? 1 : 0;
                    case "b" -> row.b == 0 ? 1 : 0;
                    default -> row.group == 0 ? 1 : 0;
                };
            }
            for (int point : centre) {
                values[n][point] += change;
            }
        }
    }

    private boolean rejects(Correction correction, double size) {
        return size == 0
                ? correction.countUpTo(0.05) > 0
                : IntStream.of(centre).anyMatch(point -> correction.p()[point] <= 0.05);
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }

    public static void main(String[] args) {
        int draws = args.length > 1 ? Integer.parseInt(args[1]) : 1000;
        GroupErrorRates rates =
                new GroupErrorRates(Path.of(args[0]), args.length > 2 ? Integer.parseInt(args[2]) : 500);
        System.out.println(draws + " draws at " + rates.faces.size() + " points; percent with any corrected p <= 0.05");
        System.out.printf("%-56s %4s %8s %8s %8s %8s%n", "design", "size", "maximum", "mass", "TFCE", "warned");
        for (Design design : designs()) {
            if (!design.name.matches(args.length > 3 ? args[3] : ".*")) {
                continue;
            }
            for (String size : (args.length > 4 ? args[4] : "0,2,4").split(",")) {
                List<boolean[]> found = Parallel.map(
                        draws, design.name, Progress.NONE, n -> rates.draw(design, n, Double.parseDouble(size)));
                System.out.printf("%-56s %4s", design.name, size);
                IntStream.range(0, 4)
                        .forEach(k -> System.out.printf(
                                Locale.ROOT,
                                " %8.1f",
                                100.0 * found.stream().filter(each -> each[k]).count() / draws));
                System.out.println();
            }
        }
    }
}
