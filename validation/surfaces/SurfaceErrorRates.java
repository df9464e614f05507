import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.roishape.compare.internal.Aspect;
import org.roishape.compare.internal.CompareAnalysis;
import org.roishape.compare.internal.CompareInput;
import org.roishape.compare.internal.CompareOptions;
import org.roishape.compare.internal.Finding;
import org.roishape.compare.internal.FindingColumns;
import org.roishape.image.Image;
import org.roishape.image.VoxelLookup;
import org.roishape.image.internal.PointLayout;
import org.roishape.imagefile.internal.SurfaceWriter;
import org.roishape.imagefile.internal.formats.MeshFile;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.job.internal.JobRun;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.mask.internal.Regions;
import org.roishape.mesh.internal.Geodesics;
import org.roishape.mesh.internal.SurfaceMesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.nifti.NiftiFile;
import org.roishape.report.OutputFolder;
import org.roishape.report.Report;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.TableRow;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Surfaces;
import org.roishape.study.Study;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/**
 * The error rates and the power of {@code compare} on a surface. No continuous cortical maps of many people were found,
 * so the pain study's volumes are sampled midway between fsaverage5's white and pial meshes.
 *
 * <p>Usage: {@code java -cp cli/target/roishape.jar validation/surfaces/SurfaceErrorRates.java DATA PART DRAWS}, where
 * PART is nulls, verdict, power or sulcus. Studies take the hemispheres in turn.
 * See docs/validation/error-rates.md.
 */
public final class SurfaceErrorRates {
    private static final double HEIGHT = 4;
    private static final double SIGMA = 5;

    private final Path work;
    private final Random random;
    private final SurfaceMesh mesh;
    private final Surfaces surfaces;
    private final PointLayout layout;
    private final Geodesics paths;
    private final int[] all;
    private final RoiSource atlas;
    private final List<double[]> residuals = new ArrayList<>();
    private final double[] heat;

    /** Maps in the first and the second condition. */
    private record Design(String name, int first, int second, boolean paired) {}

    /** A map's value at each vertex, from its noise. */
    private interface Planting {
        double[] of(double[] noise, boolean first);
    }

    private SurfaceErrorRates(Path data, String side, Path work, long seed) throws IOException {
        this.work = work;
        random = new Random(seed);
        Path folder = data.resolve("surface/fsaverage5");
        MeshFile white = MeshFile.read(folder.resolve("white_" + side + ".gii.gz"));
        Vec[] pial =
                MeshFile.read(folder.resolve("pial_" + side + ".gii.gz")).mesh().mesh().vertices;
        mesh = white.mesh();
        surfaces = new Surfaces(List.of(white), false);
        layout = PointLayout.hemisphere(white.structure(), mesh.size());
        paths = new Geodesics(mesh);
        all = IntStream.range(0, mesh.size()).toArray();
        atlas = regions(folder.resolve("fsa5_" + side.charAt(0) + "h_schaefer_400.annot"));
        Map<String, double[]> means = new HashMap<>();
        for (int mirror : new int[] {-1, 1}) {
            for (String condition : List.of("heat", "warmth", "rejection", "friend")) {
                List<double[]> maps = new ArrayList<>();
                try (Stream<Path> files = Files.list(data.resolve("pain"))) {
                    files.filter(file -> file.toString().endsWith(condition + ".nii.gz"))
                            .sorted()
                            .forEach(file ->
                                    maps.add(project(NiftiFile.open(file).readMap(), pial, mirror)));
                }
                double[] mean = IntStream.of(all)
                        .mapToDouble(v -> maps.stream()
                                .mapToDouble(map -> map[v])
                                .filter(Double::isFinite)
                                .average()
                                .orElse(0))
                        .toArray();
                means.put(condition, mean);
                maps.forEach(map -> residuals.add(MathArrays.ebeSubtract(map, mean)));
            }
        }
        double unit = StatUtils.percentile(
                        residuals.stream()
                                .flatMapToDouble(Arrays::stream)
                                .filter(Double::isFinite)
                                .map(Math::abs)
                                .toArray(),
                        50)
                * 1.4826;
        residuals.replaceAll(map -> MathArrays.scale(1 / unit, map));
        heat = MathArrays.scale(1 / unit, means.get("heat"));
    }

    private static RoiSource regions(Path file) {
        return new Regions(Values.DEFAULTS.with(RegionOptions.ATLAS, file), new InputLog()).shared();
    }

    /** With a mirror of -1, from the other hemisphere, which doubles the number of residuals. */
    private double[] project(Image map, Vec[] pial, int mirror) {
        double[] values = Arrays.stream(map.values())
                .map(value -> value == 0 ? Double.NaN : value)
                .toArray();
        VoxelLookup lookup = VoxelLookup.fromWorld(map.grid());
        return IntStream.of(all)
                .mapToObj(v -> mesh.mesh().vertices[v].plus(pial[v]).times(0.5))
                .mapToDouble(at -> lookup.trilinear(values, mirror * at.x(), at.y(), at.z()))
                .toArray();
    }

    private Path save(Map<String, byte[]> file) throws IOException {
        Map.Entry<String, byte[]> only = file.entrySet().iterator().next();
        return Files.write(work.resolve(only.getKey()), only.getValue());
    }

    /** One study of residuals with random signs; the regions that have a pattern test. */
    private List<Finding> study(Design design, RoiSource source, Planting planting) throws IOException {
        Collections.shuffle(residuals, random);
        StringBuilder table = new StringBuilder("subject\tcondition\tpath\n");
        for (int n = 0; n < design.first + design.second; n++) {
            double[] map =
                    planting.of(MathArrays.scale(random.nextBoolean() ? 1 : -1, residuals.get(n)), n < design.first);
            Path file = save(SurfaceWriter.maps("map" + n, layout, List.of("map"), List.<double[]>of(map)));
            table.append("s" + (design.paired ? n % design.first : n) + (n < design.first ? "\tA\t" : "\tB\t") + file
                    + "\n");
        }
        Study study = Study.open(List.of(Files.writeString(work.resolve("study.tsv"), table)), Study.PATH);
        Values values = Values.DEFAULTS
                .with(DesignOptions.EFFECT, "condition")
                .with(DesignOptions.PAIR, design.paired ? "subject" : null)
                .with(CompareOptions.RESAMPLES, 399);
        try (OutputFolder out = OutputFolder.open(work.resolve("out"))) {
            CompareInput input =
                    new CompareInput(TableRow.all(study), study.table(), 2, row -> source, false, surfaces);
            return new CompareAnalysis(values, new JobRun(out, new Report(""), new InputLog(), Progress.NONE))
                    .analyse(input).findings().regions().stream()
                            .filter(region -> region.pattern().isTested())
                            .toList();
        }
    }

    private Planting gains(double first, double second, double noiseOfFirst) {
        return (noise, inFirst) -> MathArrays.ebeAdd(
                MathArrays.scale(inFirst ? noiseOfFirst : 1, noise), MathArrays.scale(inFirst ? first : second, heat));
    }

    /** A Gaussian of the distance along the surface, with its height jittered by 25% and its width by 10%. */
    private void addBlob(double[] map, int[] vertices, float[] distances, double height, double sigma) {
        double top = height * (1 + 0.25 * random.nextGaussian());
        double width = sigma * (1 + 0.1 * random.nextGaussian());
        for (int n = 0; n < vertices.length; n++) {
            map[vertices[n]] += top * Math.exp(-0.5 * Math.pow(distances[n] / width, 2));
        }
    }

    /** A blob at the middle of each parcel, which is changed in the first condition. */
    private Planting blobs(double gain, double widening, double shift) {
        List<Roi> rois = atlas.on(surfaces.domain(layout, ""));
        List<float[][]> distances = new ArrayList<>();
        for (Roi roi : rois) {
            int[] vertices = roi.voxels();
            float[][] between =
                    IntStream.of(vertices).mapToObj(v -> paths.to(v, vertices)).toArray(float[][]::new);
            int middle = least(
                    vertices.length,
                    n -> IntStream.range(0, vertices.length)
                            .mapToDouble(m -> between[n][m])
                            .sum());
            int moved = least(vertices.length, n -> Math.abs(between[middle][n] - shift));
            distances.add(new float[][] {between[moved], between[middle]});
        }
        return (map, first) -> {
            for (int n = 0; n < rois.size(); n++) {
                addBlob(
                        map,
                        rois.get(n).voxels(),
                        distances.get(n)[first ? 0 : 1],
                        first ? gain * HEIGHT : HEIGHT,
                        first ? widening * SIGMA : SIGMA);
            }
            return map;
        };
    }

    private static int least(int count, IntFunction<Double> cost) {
        return IntStream.range(0, count)
                .boxed()
                .min((a, b) -> cost.apply(a).compareTo(cost.apply(b)))
                .orElseThrow();
    }

    /** Moves blobs between vertices under 7 mm apart in space and over 20 on the surface, each pair in a region of its own. */
    private void sulcus(Design design) throws IOException {
        int[] labels = new int[all.length];
        List<int[]> regions = new ArrayList<>();
        List<float[][]> distances = new ArrayList<>();
        List<double[]> planted = new ArrayList<>();
        Vec[] at = mesh.mesh().vertices;
        int[] cortex = atlas.on(surfaces.domain(layout, "")).stream()
                .flatMapToInt(roi -> IntStream.of(roi.voxels()))
                .toArray();
        for (int tries = 0; tries < 1000; tries++) {
            int from = cortex[random.nextInt(cortex.length)];
            float[] fromHere = paths.to(from, all);
            int to = IntStream.of(cortex)
                    .filter(v -> fromHere[v] > 20
                            && fromHere[v] < 35
                            && at[v].minus(at[from]).length() < 7)
                    .filter(v -> at[v].minus(at[from]).dot(mesh.normal(from)) > 0)
                    .findFirst()
                    .orElse(-1);
            float[] fromThere = to < 0 ? fromHere : paths.to(to, all);
            int[] region = IntStream.of(all)
                    .filter(v -> to >= 0 && fromHere[v] + fromThere[v] < fromHere[to] + 24)
                    .toArray();
            if (to >= 0 && IntStream.of(region).allMatch(v -> labels[v] == 0)) {
                regions.add(region);
                IntStream.of(region).forEach(v -> labels[v] = regions.size());
                distances.add(new float[][] {paths.to(from, region), paths.to(to, region)});
                planted.add(new double[] {at[to].minus(at[from]).length(), fromHere[to]});
            }
        }
        RoiSource source = regions(save(SurfaceWriter.labels("banks", layout, labels, Map.of())));
        for (double height : new double[] {HEIGHT, 10 * HEIGHT}) {
            List<Finding> findings = study(design, source, (map, first) -> {
                for (int n = 0; n < regions.size(); n++) {
                    addBlob(map, regions.get(n), distances.get(n)[first ? 0 : 1], height, SIGMA);
                }
                return map;
            });
            for (Finding found : findings) {
                double[] truth = planted.get(found.roi().label() - 1);
                double shift = FindingColumns.OF_REGIONS
                        .table(List.of(found))
                        .select(List.of("shift_mm"))
                        .number(0, 0);
                System.out.printf(
                        Locale.ROOT,
                        "%.0f\t%.1f\t%.1f\t%.1f\t%.1f\t%s%n",
                        height,
                        truth[0],
                        truth[1],
                        shift,
                        found.pattern().shiftOfMeans(),
                        found.found().contains(Aspect.POSITION));
            }
        }
    }

    private static void rates(
            String name,
            Design design,
            List<SurfaceErrorRates> sides,
            int draws,
            Function<SurfaceErrorRates, Planting> kind)
            throws IOException {
        List<Finding> regions = new ArrayList<>();
        int announced = 0;
        int patterned = 0;
        for (int draw = 0; draw < draws; draw++) {
            SurfaceErrorRates side = sides.get(draw % 2);
            List<Finding> study = side.study(design, side.atlas, kind.apply(side));
            regions.addAll(study);
            announced += study.stream().anyMatch(region -> !region.found().isEmpty()) ? 1 : 0;
            patterned += study.stream().anyMatch(region -> region.found().contains(Aspect.PATTERN)) ? 1 : 0;
        }
        System.out.printf("%s\t%s\t%d", name, design.name, regions.size());
        for (Aspect aspect : Aspect.values()) {
            long count = regions.stream()
                    .filter(region -> region.p(aspect).uncorrected() <= 0.05)
                    .count();
            System.out.printf(Locale.ROOT, "\t%.1f", 100.0 * count / regions.size());
        }
        long found = regions.stream()
                .filter(region -> region.found().contains(Aspect.PATTERN))
                .count();
        System.out.printf(Locale.ROOT, "\t%.1f\t%d\t%d%n", 100.0 * found / regions.size(), announced, patterned);
    }

    public static void main(String[] args) throws IOException {
        Path work = Files.createTempDirectory("surface-rates");
        try {
            List<SurfaceErrorRates> sides = List.of(
                    new SurfaceErrorRates(Path.of(args[0]), "left", work, 1),
                    new SurfaceErrorRates(Path.of(args[0]), "right", work, 2));
            for (String part : args[1].split(",", 0)) {
                run(part, sides, Integer.parseInt(args[2]));
            }
        } finally {
            FileUtils.deleteDirectory(work.toFile());
        }
    }

    private static void run(String part, List<SurfaceErrorRates> sides, int draws) throws IOException {
        Design groups = new Design("15 against 15", 15, 15, false);
        System.out.println(
                part.equals("sulcus")
                        ? "height\tin space\talong the surface\tshift_mm\tshift_of_means_mm\tposition found"
                        : "case\tdesign\ttests\tamplitude\tpattern\tposition\tshape\tpattern, corrected\tstudies with a finding\twith a pattern finding");
        switch (part) {
            case "nulls" -> {
                for (Design design : List.of(
                        groups, new Design("35 pairs", 35, 35, true), new Design("60 against 60", 60, 60, false))) {
                    rates("Alike", design, sides, draws, side -> side.gains(1, 1, 1));
                    rates("On against off", design, sides, draws, side -> side.gains(1, 0, 1));
                    rates("Three times as strong", design, sides, draws, side -> side.gains(3, 0, 1));
                    rates("Gains of 3 and 1.5", design, sides, draws, side -> side.gains(3, 1.5, 1));
                    rates("Twice the noise", design, sides, draws, side -> side.gains(3, 3, 2));
                }
            }
            case "verdict" -> {
                rates("Alike", groups, sides, draws, side -> side.gains(1, 1, 1));
                rates("Twice the noise", groups, sides, draws, side -> side.gains(1, 1, 2));
            }
            case "power" -> {
                rates("1.5 times as high", groups, sides, draws, side -> side.blobs(1.5, 1, 0));
                rates("Moved 3 mm", groups, sides, draws, side -> side.blobs(1, 1, 3));
                rates("1.3 times as wide", groups, sides, draws, side -> side.blobs(1, 1.3, 0));
            }
            case "sulcus" -> {
                for (int draw = 0; draw < draws; draw++) {
                    sides.get(draw % 2).sulcus(groups);
                }
            }
            default -> throw new IllegalArgumentException("There is no part " + part);
        }
    }
}
