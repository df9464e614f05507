import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.roishape.group.internal.permutation.Permutation;
import org.roishape.group.internal.permutation.TTestModel;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.group.internal.pointwise.Correction;
import org.roishape.group.internal.pointwise.Neighbourhood;
import org.roishape.group.internal.pointwise.PointData;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.group.internal.pointwise.PointSettings;
import org.roishape.group.internal.pointwise.PointTests;
import org.roishape.group.internal.pointwise.Stratum;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.imagefile.internal.formats.MeshFile;
import org.roishape.mesh.internal.SurfaceMesh;
import org.roishape.roi.internal.Domain;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Progress;

/**
 * The family-wise error and the power of a one-sample {@code group} over two hemispheres and a block of voxels, on
 * simulated smooth noise.
 *
 * <p>Usage: {@code java -cp cli/target/roishape.jar validation/CortexErrorRates.java LEFT_MESH RIGHT_MESH [NULLS [EFFECTS]]},
 * with the numbers of studies to draw without an effect and with each effect.
 *
 * <p>An effect lies in the points within three steps of one vertex or one voxel, and is found if any of them has a corrected
 * p of 0.05 or less. Without an effect, a finding anywhere counts.
 */
public final class CortexErrorRates {
    private static final int SUBJECTS = 20;
    private static final double EFFECT = 0.8;
    private static final Grid VOXELS = new Grid(16, 16, 16, Affine.IDENTITY);

    private final List<int[][]> neighbours = new ArrayList<>();
    private final List<Neighbourhood> clusters = new ArrayList<>();
    private final List<Neighbourhood> tfce = new ArrayList<>();
    private final TTestModel model;

    private CortexErrorRates(String left, String right) {
        for (String file : List.of(left, right)) {
            SurfaceMesh mesh = MeshFile.read(Path.of(file)).mesh();
            neighbours.add(mesh.neighbours());
            clusters.add(Neighbourhood.surface(mesh.neighbours(), mesh.areas()));
        }
        int[] voxels = IntStream.range(0, VOXELS.size()).toArray();
        neighbours.add(Domain.of(VOXELS).region(voxels).neighbours());
        tfce.addAll(clusters);
        clusters.add(Neighbourhood.corners(VOXELS, voxels));
        tfce.add(Neighbourhood.faces(VOXELS, voxels));
        Table.Builder rows = Table.builder(List.of(Column.text("subject")));
        IntStream.range(0, SUBJECTS).forEach(n -> rows.add(List.of("s" + n)));
        model = TTestModel.of(rows.build(), "", "", List.of());
    }

    public static void main(String[] args) {
        CortexErrorRates rates = new CortexErrorRates(args[0], args[1]);
        int effects = args.length > 3 ? Integer.parseInt(args[3]) : 200;
        System.out.println("effect\tstudies\tmaximum\tmass\ttfce");
        rates.print("none", -1, args.length > 2 ? Integer.parseInt(args[2]) : 1000);
        rates.print("cortex", 0, effects);
        rates.print("voxels", 2, effects);
    }

    private void print(String name, int active, int studies) {
        int[] found = new int[3];
        for (int study = 0; study < studies; study++) {
            Random random = new Random(new Random(1_000_003L * study + active).nextLong());
            boolean[] blob = active < 0 ? new boolean[0] : around(neighbours.get(active), random);
            List<PointResult> results = test(active, blob, random);
            for (int measure = 0; measure < found.length; measure++) {
                found[measure] += isFound(results, measure, active, blob) ? 1 : 0;
            }
        }
        System.out.print(name + "\t" + studies);
        IntStream.of(found).forEach(count -> System.out.printf(Locale.ROOT, "\t%.3f", (double) count / studies));
        System.out.println();
    }

    private static boolean isFound(List<PointResult> results, int measure, int active, boolean[] blob) {
        return IntStream.range(0, results.size()).anyMatch(part -> {
            PointResult result = results.get(part);
            Correction by = List.of(result.statistic(), result.mass(), Objects.requireNonNull(result.tfce()))
                    .get(measure);
            return IntStream.range(0, by.p().length)
                    .anyMatch(at -> by.p()[at] <= 0.05 && (active < 0 || (part == active && blob[at])));
        });
    }

    private List<PointResult> test(int active, boolean[] blob, Random random) {
        List<Stratum> strata = new ArrayList<>();
        for (int part = 0; part < neighbours.size(); part++) {
            double[][] maps = new double[SUBJECTS][];
            for (int n = 0; n < SUBJECTS; n++) {
                maps[n] = noise(neighbours.get(part), random);
                for (int at = 0; part == active && at < blob.length; at++) {
                    maps[n][at] += blob[at] ? EFFECT : 0;
                }
            }
            strata.add(new Stratum(model.rows(), PointData.of(maps), clusters.get(part), tfce.get(part)));
        }
        PointSettings settings = new PointSettings(200, random.nextLong(), Alternative.AUTO, 0.001, true);
        return PointTests.run(new Permutation(model, false, settings), strata, settings, Progress.NONE);
    }

    private static boolean[] around(int[][] next, Random random) {
        int[] points = {random.nextInt(next.length)};
        for (int step = 0; step < 3; step++) {
            points = IntStream.concat(IntStream.of(points), IntStream.of(points).flatMap(at -> IntStream.of(next[at])))
                    .distinct()
                    .toArray();
        }
        boolean[] inside = new boolean[next.length];
        IntStream.of(points).forEach(at -> inside[at] = true);
        return inside;
    }

    /** White noise, twice averaged over neighbours, with a variance of 1. */
    private static double[] noise(int[][] next, Random random) {
        double[] map = new double[next.length];
        Arrays.setAll(map, at -> random.nextGaussian());
        for (int pass = 0; pass < 2; pass++) {
            double[] before = map.clone();
            for (int at = 0; at < map.length; at++) {
                for (int other : next[at]) {
                    map[at] += before[other];
                }
                map[at] /= next[at].length + 1;
            }
        }
        double spread = Math.sqrt(Arrays.stream(map).map(value -> value * value).sum() / map.length);
        return Arrays.stream(map).map(value -> value / spread).toArray();
    }
}
