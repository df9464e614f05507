package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.image.internal.PointLayout;
import org.roishape.imagefile.internal.SurfaceWriter;
import org.roishape.nifti.NiftiFile;

/** Four subjects with three runs of the conditions a and b, in two parcels of 72 voxels. */
class FunctionalRoisTest {
    private static final Grid GRID = Inputs.GRID;
    private static final String CALL = "froi s.tsv --atlas a.nii --localiser condition=a --runs run --out o";

    private Inputs files;
    private final List<String> rows = new ArrayList<>();

    @BeforeEach
    void simulate(@TempDir Path folder) {
        files = new Inputs(folder);
        for (int n = 0; n < 24; n++) {
            int subject = n / 6;
            int run = n % 6 / 2;
            String name = subject + "-" + run + "-" + "ab".charAt(n % 2) + ".nii";
            files.save(name, Image.of(GRID, map(subject, run, n % 2)));
            rows.add("s" + subject + "\t" + (20 + subject) + "\t" + run + "\t" + "ab".charAt(n % 2) + "\t" + name);
        }
        keep(row -> true);
    }

    /** Noise around 5, and for a also a blob in the second parcel. */
    private static double[] map(int subject, int run, int condition) {
        Random random = new Random(1_000_003L * (6 * subject + 2 * run + condition + 1));
        return IntStream.range(0, GRID.size())
                .mapToDouble(v -> (float) (5 + random.nextGaussian() + (condition == 0 && isInBlob(v) ? 20 : 0)))
                .toArray();
    }

    private static boolean isInBlob(int voxel) {
        return GRID.i(voxel) / 2 == 1 && GRID.j(voxel) < 2 && GRID.k(voxel) < 2;
    }

    private void keep(Predicate<String> wanted) {
        files.write(
                "s.tsv",
                rows.stream()
                        .filter(wanted)
                        .collect(Collectors.joining("\n", "subject\tage\trun\tcondition\tpath\n", "\n")));
    }

    private double number(String table, String column, int row) {
        return Double.parseDouble(files.column("o/" + table + ".tsv", column).get(row));
    }

    private static List<Integer> highest(int subject, int count, int... runs) {
        List<double[]> maps =
                IntStream.of(runs).mapToObj(run -> map(subject, run, 0)).toList();
        return IntStream.range(0, GRID.size())
                .filter(v -> GRID.i(v) < 2)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        v -> -maps.stream().mapToDouble(map -> map[v]).sum()))
                .limit(count)
                .toList();
    }

    private static double mean(double[] map, List<Integer> voxels) {
        return voxels.stream().mapToDouble(v -> map[v]).average().orElseThrow();
    }

    @Test
    void eachRunIsMeasuredWhereTheOthersAreHighest() {
        assertThat(files.ok(CALL)).doesNotContainIgnoringCase("warning");

        for (int condition = 0; condition < 2; condition++) {
            double sum = 0;
            for (int run = 0; run < 3; run++) {
                sum += mean(map(1, run, condition), highest(1, 8, (run + 1) % 3, (run + 2) % 3));
            }
            assertThat(number("responses", "response", 4 + condition)).isCloseTo(sum / 3, within(1e-12));
        }
        assertThat(files.column("o/responses.tsv", "voxels")).hasSize(16).containsOnly("8");
        List<Integer> shared = new ArrayList<>(highest(1, 8, 0, 2));
        shared.retainAll(highest(1, 8, 1));
        assertThat(number("rois", "overlap", 2)).isEqualTo(shared.size() / 8.0);
        assertThat(number("rois", "chance_overlap", 2)).isCloseTo(8 / 72.0, within(1e-12));
        assertThat(Stream.of("x", "y", "z", "volume_mm3", "distance_mm", "overlap")
                        .map(name -> number("rois", name, 3)))
                .containsExactly(-3.0, -5.0, -5.0, 64.0, 0.0, 1.0);
        assertThat(number("parcels", "subject_overlap", 1)).isEqualTo(1);
        double[] labels = NiftiFile.open(files.folder().resolve("o/rois/s1_all_rois.nii.gz"))
                .readMap()
                .values();
        assertThat(IntStream.range(0, labels.length).filter(v -> labels[v] == 1))
                .containsExactlyInAnyOrderElementsOf(highest(1, 8, 0, 1, 2));
    }

    @Test
    void responsesGoIntoTheTestAsTheyAre() {
        files.ok(CALL);
        assertThat(files.check("test o/responses.tsv --effect condition --pair subject"))
                .contains("The features are response,");
        files.ok("test o/responses.tsv --effect condition --pair subject --out t");
        assertThat(files.column("t/tests.tsv", "note")).hasSize(2).noneMatch(note -> note.contains("logarithm"));
    }

    @Test
    void aCountAThresholdAndADifferenceChooseToo() {
        keep(row -> !row.contains("\t2\t"));
        files.ok(CALL + " --top-count 3");
        assertThat(number("responses", "response", 1))
                .isCloseTo(
                        (mean(map(0, 0, 1), highest(0, 3, 1)) + mean(map(0, 1, 1), highest(0, 3, 0))) / 2,
                        within(1e-12));

        assertThat(files.ok(CALL.replace("=a", "=a~-~b") + " --threshold 10")).contains("No subject has an ROI in 1");
        assertThat(files.column("o/responses.tsv", "voxels")).startsWith("", "", "8", "8");
        assertThat(files.column("o/responses.tsv", "note").get(0)).contains("threshold");
        assertThat(files.run(CALL + " --threshold 1 --top-count 2").exit()).isEqualTo(2);
    }

    @Test
    void anIndependentLocaliserNeedsNoFolds() {
        files.ok(CALL.replace("--runs run", "--runs none"));
        List<Integer> chosen = highest(0, 8, 0, 1, 2);
        assertThat(number("responses", "response", 1))
                .isCloseTo(
                        IntStream.range(0, 3)
                                        .mapToDouble(run -> mean(map(0, run, 1), chosen))
                                        .sum()
                                / 3,
                        within(1e-12));
        assertThat(files.column("o/responses.tsv", "response").get(0)).isEmpty();
        assertThat(files.column("o/responses.tsv", "note").get(0)).contains("circular");
    }

    @Test
    void choosingAndMeasuringOnOneMapStops() {
        files.save(
                "2-1-b.nii",
                Image.of(
                        GRID,
                        Arrays.stream(map(2, 0, 0))
                                .map(value -> Math.round(100 * value) - 7)
                                .toArray()));
        assertThat(files.refused(CALL + " --skip-unreadable")).contains("s2", "2-1-b.nii", "2-0-a.nii", "circular");
        files.write("s.tsv", "subject\trun\tcondition\tpath\ns\t1\ta\t0-0-a.nii\ns\t2\ta\t0-0-a.nii\n");
        assertThat(files.refused(CALL)).contains("same map");
        files.write("s.tsv", "subject\trun\tcondition\tpath\ns\t1\ta\t0-0-a.nii\ns\t01\tb\t0-0-b.nii\n");
        assertThat(files.refused(CALL)).contains("chosen and measured in the same data");
        assertThat(files.folder().resolve("o")).doesNotExist();
    }

    @Test
    void roisThatMeetTheMapsThatChoseThemAreNamed() {
        files.ok(CALL + " --top-percent 30");
        assertThat(files.ok("moments o/study.tsv --atlas-column rois --out m")).doesNotContain("circular");
        files.save(
                "renamed.nii.gz",
                Image.of(
                                GRID,
                                Arrays.stream(map(1, 2, 0))
                                        .map(value -> 4 * value)
                                        .toArray())
                        .toRas());
        files.write("names.tsv", "index\tname\n1\tfront\n2\tback\n");
        assertThat(files.ok("moments renamed.nii.gz --atlas o/rois/s1_all_rois.nii.gz --labels names.tsv --out m"))
                .contains("renamed: chose the ROIs front, back");
        files.table(
                "own.tsv",
                "subject\tgroup\tpath\trois",
                4,
                k -> "s" + k + "\t" + Inputs.group(k) + "\t" + (k - 1) + "-0-a.nii\to/rois/s" + (k - 1)
                        + "_all_rois.nii.gz");
        assertThat(files.ok("compare own.tsv --atlas-column rois --effect group --permutations 19 --out c"))
                .contains("chose the ROIs");
    }

    @Test
    void aLoneRunAMissingConditionAndAnEmptyParcelCostNoOneElse() {
        files.write("names.tsv", "index\tname\n1\tfront\n2\tback\n3\tlost\n");
        files.ok(CALL + " --labels names.tsv");
        List<String> whole = files.column("o/responses.tsv", "response");
        keep(row -> !row.matches("s0\t20\t[12].*|s1.*b.nii"));
        files.write("2-0-b.nii", "damaged");

        assertThat(files.refused(CALL)).contains("2-0-b.nii");
        assertThat(files.ok(CALL + " --labels names.tsv --skip-unreadable"))
                .contains("s0 has no response", "s1 has no response to 'b'");

        List<String> notes = files.column("o/responses.tsv", "note");
        assertThat(notes.get(0)).contains("only one run");
        assertThat(notes.get(7)).contains("no map of this condition");
        assertThat(notes.get(13)).contains("unreadable");
        assertThat(notes.get(22)).contains("the parcel is empty");
        assertThat(files.column("o/responses.tsv", "folds").get(13)).isEqualTo("2");
        assertThat(files.column("o/responses.tsv", "age").get(7)).isEqualTo("21");
        assertThat(files.column("o/responses.tsv", "response"))
                .endsWith(whole.subList(18, 24).toArray(String[]::new));
    }

    @Test
    void theOrderOfAFilesAxesChangesNothingEvenWithTies() {
        Grid flipped = new Grid(8, 6, 6, Affine.scaling(-2, 2, 2, 6, -6, -6));
        List<List<String>> results = new ArrayList<>();
        for (Grid grid : List.of(GRID, flipped)) {
            for (int n = 0; n < 24; n++) {
                Image whole = Image.of(
                        GRID,
                        Arrays.stream(map(n / 6, n % 6 / 2, n % 2))
                                .map(Math::rint)
                                .toArray());
                files.save(
                        n / 6 + "-" + n % 6 / 2 + "-" + "ab".charAt(n % 2) + ".nii", Resampling.nearest(whole, grid));
            }
            files.ok(CALL);
            results.add(files.column("o/responses.tsv", "response"));
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void parcelsFromTheGroupSetTheirRunAside() {
        String call = CALL.replace(
                "--atlas a.nii", "--parcel-threshold 15 --parcel-smooth 2 --parcel-overlap 50 --top-percent 100");
        assertThat(files.check(call)).contains("first localiser run");
        files.ok(call);
        double[] parcels = NiftiFile.open(files.folder().resolve("o/parcels.nii.gz"))
                .readMap()
                .values();
        assertThat(parcels)
                .containsExactly(IntStream.range(0, GRID.size())
                        .mapToDouble(v -> isInBlob(v) ? 1 : 0)
                        .toArray());
        assertThat(files.column("o/responses.tsv", "folds")).containsOnly("2");

        assertThat(files.ok(call + " --parcel-runs all")).contains("also made the parcels");
        assertThat(files.column("o/responses.tsv", "folds")).containsOnly("3");
        assertThat(files.refused(call.replace("15", "50"))).contains("No parcel");
    }

    @Test
    void surfacesAreMeasuredByTheirVerticesAndAreas() throws IOException {
        // A strip of 2 by 144 vertices, 3 mm wide, with a vertex for each voxel of the maps.
        String points = IntStream.range(0, 288)
                .mapToObj(v -> v / 2 + " " + 3 * (v % 2) + " 0")
                .collect(Collectors.joining(" "));
        String corners = IntStream.range(0, 286)
                .mapToObj(v -> (v + v % 2) + " " + (v + 1 - v % 2) + " " + (v + 2))
                .collect(Collectors.joining(" "));
        String array =
                "<DataArray Intent=\"NIFTI_INTENT_%s\" DataType=\"NIFTI_TYPE_%s\" ArrayIndexingOrder=\"RowMajorOrder\" Dimensionality=\"2\""
                        + " Dim0=\"%d\" Dim1=\"3\" Encoding=\"ASCII\" Endian=\"LittleEndian\"><Data>%s</Data></DataArray>";
        files.write(
                "lh.surf.gii",
                "<?xml version=\"1.0\"?><GIFTI Version=\"1.0\" NumberOfDataArrays=\"2\">"
                        + array.formatted("POINTSET", "FLOAT32", 288, points)
                        + array.formatted("TRIANGLE", "INT32", 286, corners) + "</GIFTI>");
        PointLayout layout = PointLayout.hemisphere(PointLayout.LEFT, 288);
        Map<String, byte[]> written = new HashMap<>(SurfaceWriter.labels(
                "a",
                layout,
                IntStream.range(0, 288).map(v -> v >= 20 && v < 120 ? 1 : 0).toArray(),
                Map.of(1, "strip")));
        for (int run = 0; run < 2; run++) {
            double[] map = map(0, run, 1);
            Arrays.fill(map, 40 + 4 * run, 50 + 4 * run, 30 + run);
            written.putAll(SurfaceWriter.maps("m" + run, layout, List.of("a"), List.<double[]>of(map)));
        }
        for (Map.Entry<String, byte[]> file : written.entrySet()) {
            Files.write(files.folder().resolve(file.getKey()), file.getValue());
        }
        files.table("s.tsv", "subject\trun\tcondition\tpath", 2, k -> "s\t" + k + "\ta\tm" + (k - 1) + ".func.gii");

        files.ok(CALL.replace("a.nii", "a.label.gii --surface lh.surf.gii"));

        double rest = Arrays.stream(map(0, 1, 1), 40, 44).sum()
                + Arrays.stream(map(0, 0, 1), 50, 54).sum();
        assertThat(number("responses", "response", 0)).isCloseTo((6 * 30 + 6 * 31 + rest) / 20, within(1e-9));
        assertThat(number("rois", "area_mm2", 0)).isCloseTo(15, within(1e-6));
        assertThat(number("rois", "overlap", 0)).isEqualTo(0.6);
        assertThat(number("rois", "fold_distance_mm", 0)).isCloseTo(2, within(0.2));
    }
}
