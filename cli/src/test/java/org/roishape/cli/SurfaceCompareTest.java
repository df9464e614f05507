package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.PointLayout.Part;
import org.roishape.imagefile.internal.SurfaceWriter;

/** Each simulated hemisphere is a sheet of 48 by 20 mm, folded down its middle into a sulcus 4 mm wide. */
class SurfaceCompareTest {
    private static final int LONG = 25;
    private static final int VERTICES = LONG * 11;
    private static final int[] ALL = IntStream.range(0, VERTICES).toArray();
    private static final Part LEFT = new Part(PointLayout.LEFT, VERTICES, ALL);
    private static final PointLayout BOTH =
            PointLayout.of(List.of(LEFT, new Part(PointLayout.RIGHT, VERTICES, ALL)), null, false);

    private static final String DESIGN = " --participants p.tsv --effect group --permutations 999 --out o";
    private static final String ATLAS = " --atlas atlas.L.label.gii,atlas.R.label.gii";
    private static final String MESHES = " --surface lh.white,rh.white";

    private Inputs in;

    @BeforeEach
    void simulate(@TempDir Path folder) throws IOException {
        in = new Inputs(folder);
        ByteBuffer mesh = ByteBuffer.allocate(13 + 12 * VERTICES + 24 * (LONG - 1) * 10);
        mesh.put(new byte[] {-1, -1, -2, '\n', '\n'}).putInt(VERTICES).putInt(2 * (LONG - 1) * 10);
        for (int n : ALL) {
            int step = n % LONG - 12;
            mesh.putFloat(2 * Integer.signum(step))
                    .putFloat(2 * (n / LONG))
                    .putFloat(2 * Math.max(0, Math.abs(step) - 1));
        }
        IntStream.range(0, LONG * 10)
                .filter(n -> n % LONG < LONG - 1)
                .flatMap(n -> IntStream.of(n, n + 1, n + LONG, n + 1, n + LONG + 1, n + LONG))
                .forEach(mesh::putInt);
        Files.write(folder.resolve("lh.white"), mesh.array());
        Files.write(folder.resolve("rh.white"), mesh.array());
        int[] labels =
                IntStream.range(0, 2 * VERTICES).map(n -> n % LONG == 0 ? 2 : 1).toArray();
        save(SurfaceWriter.labels("atlas", BOTH, labels, Map.of(1, "banks", 2, "Medial_wall")));
        in.maps("v/*.nii");
        Files.createDirectory(folder.resolve("m"));
        for (int k = 1; k <= Inputs.SUBJECTS; k++) {
            save(SurfaceWriter.maps("m/" + Inputs.id(k), BOTH, List.of("z"), List.<double[]>of(map(k))));
        }
    }

    private void save(Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(in.folder().resolve(file.getKey()), file.getValue());
        }
    }

    /** In the left hemisphere of group a, the blob lies on the other bank, 24 mm along. */
    private static double[] map(int subject) {
        Random random = new Random(subject);
        double[] values = new double[2 * VERTICES];
        Arrays.setAll(values, n -> {
            double centre = n < VERTICES && Inputs.group(subject).equals("a") ? 36 : 12;
            double distance = Math.hypot(2 * (n % LONG) - centre, 2 * (n % VERTICES / LONG) - 10);
            return 8 * Math.exp(-distance * distance / 128) + 0.1 * random.nextGaussian();
        });
        return values;
    }

    private double number(String file, String column, int row) {
        return Double.parseDouble(in.column(file, column).get(row));
    }

    private String text(String file) throws IOException {
        return Files.readString(in.folder().resolve(file));
    }

    @Test
    void aBlobOnTheOtherBankHasMovedByItsDistanceAlongTheSurfaceAlsoInShards() throws IOException {
        String line = "compare m" + ATLAS + MESHES + DESIGN;
        in.ok(line);
        assertThat(in.column("o/findings.tsv", "roi")).containsExactly("banks (left)", "banks (right)");
        assertThat(in.column("o/findings.tsv", "n")).containsOnly("12");
        assertThat(number("o/findings.tsv", "p_position", 0)).isLessThan(0.05);
        assertThat(number("o/findings.tsv", "shift_mm", 0)).isCloseTo(24, within(1.0));
        assertThat(number("o/findings.tsv", "shift_mm", 1)).isLessThan(0.5);
        assertThat(number("o/findings.tsv", "shift_of_means_mm", 0)).isCloseTo(24, within(1.0));
        assertThat(text("o/report.html")).contains("laid flat");
        for (int shard : new int[] {1, 2, 1}) {
            // A merge starts from the folder of the shards' process.
            in.ok(line.replaceAll(
                            "(?<=[ ,])(?=m |atlas|.h.white|p.tsv)",
                            in.folder().toString().replace('\\', '/') + "/")
                    .replace("--out o", "--out parts --shard " + shard + "/2"));
        }
        in.ok("merge parts --out merged");
        for (String table : List.of("findings.tsv", "tests.tsv", "effects.tsv", "features.tsv")) {
            assertThat(text("merged/" + table)).isEqualTo(text("o/" + table));
        }
    }

    @Test
    void rowsOfHemispheresAreJoinedWithTheirOwnRegions() {
        in.table("s.tsv", "subject\themi\tpath\town", 2 * Inputs.SUBJECTS, row -> {
            String side = row % 2 == 0 ? "L" : "R";
            String id = Inputs.id((row + 1) / 2);
            return id + "\t" + side + "\tm/" + id + "." + side + ".func.gii\tatlas." + side + ".label.gii";
        });
        in.ok("compare s.tsv --atlas-column own" + MESHES + DESIGN);
        assertThat(in.column("o/features.tsv", "hemi")).hasSize(24).containsOnly("both");
        assertThat(number("o/findings.tsv", "shift_mm", 0)).isCloseTo(24, within(1.5));
    }

    @Test
    void ciftisVoxelsGiveWhatTheyGiveAsNifti() throws IOException {
        int[] voxels = IntStream.range(0, Inputs.GRID.size())
                .map(n -> Inputs.GRID.size() - 1 - n)
                .toArray();
        PointLayout layout = PointLayout.of(List.of(LEFT, new Part("CEREBELLUM", 0, voxels)), Inputs.GRID, true);
        Files.createDirectory(in.folder().resolve("c"));
        for (int k = 1; k <= Inputs.SUBJECTS; k++) {
            double[] volume = Inputs.map(k % 2, k).values();
            in.save("v/" + Inputs.id(k) + ".nii", Inputs.map(k % 2, k));
            double[] values = DoubleStream.concat(
                            Arrays.stream(map(k), 0, VERTICES),
                            IntStream.of(voxels).mapToDouble(v -> volume[v]))
                    .toArray();
            save(SurfaceWriter.maps(
                    "c/" + Inputs.id(k), layout, List.of("rest", "task"), List.of(new double[values.length], values)));
        }
        in.ok("compare v --atlas a.nii" + DESIGN + "n");
        in.ok("compare c --each-volume --where volume=task --atlas a.nii" + DESIGN);
        assertThat(text("o/findings.tsv")).isEqualTo(text("on/findings.tsv"));
        assertThat(text("o/tests.tsv")).isEqualTo(text("on/tests.tsv"));
        assertThat(text("o/report.html")).contains("sub-01 task");
        in.table(
                "s.tsv",
                "subject\tmap\tpath",
                Inputs.SUBJECTS,
                k -> Inputs.id(k) + (k < 5 ? "\t2" : "\ttask") + "\tc/" + Inputs.id(k) + ".dscalar.nii");
        in.ok("compare s.tsv --volume-column map --atlas a.nii,atlas.L.label.gii --surface lh.white" + DESIGN);
        for (String column :
                List.of("difference", "pattern_statistic", "p_pattern", "p_position", "p_shape", "shift_mm")) {
            assertThat(in.column("o/findings.tsv", column))
                    .hasSize(3)
                    .startsWith(in.column("on/findings.tsv", column).toArray(String[]::new));
        }
    }

    @Test
    void whatDoesNotFitIsRefusedWithItsCauseAndRemedy() throws IOException {
        save(SurfaceWriter.labels(
                "small",
                PointLayout.hemisphere(PointLayout.LEFT, 9),
                IntStream.range(0, 9).toArray(),
                Map.of()));
        Map<String, String> causes = Map.of(
                "m" + ATLAS, "mesh is missing",
                "m" + ATLAS + " --surface lh.white", "right hemisphere, whose mesh is missing",
                "m" + ATLAS + " --surface lh.white,lh.white", "same hemisphere",
                "m --atlas small.label.gii" + MESHES, "mesh of 9 vertices",
                "m --atlas a.nii" + MESHES, "Give a surface atlas",
                "m/sub-01.L.func.gii m/sub-02.L.func.gii m/sub-03.L.func.gii m/sub-04.L.func.gii" + ATLAS
                                + " --surface rh.white",
                        "swapped",
                "v --atlas a.nii" + MESHES, "is a volume");
        causes.forEach((line, cause) -> {
            assertThat(in.refused("compare " + line + DESIGN)).contains(cause);
            assertThat(in.refused("compare " + line + DESIGN + " --check")).contains(cause);
        });
        assertThat(in.refused("moments m --atlas a.nii --out o")).contains("needs a volume", "compare");
        assertThat(in.refused("moments v --atlas atlas.L.label.gii --out o")).contains("needs a volume");
    }

    @Test
    void theFingersLieInOrderAlongThePostcentralGyrus() {
        Path data = Path.of(System.getProperty("roishape.root", ".."))
                .toAbsolutePath()
                .normalize()
                .resolveSibling("shared/data");
        assumeTrue(Files.isDirectory(data), "The real test data is not in ../shared");
        in.table(
                "s.tsv",
                "subject\tfinger\tpath",
                55,
                row -> "%1$03d\tD%2$d\t%3$s/fingers/%1$03d/RD%2$d_manual.mgz"
                        .formatted((row - 1) / 5 + 1, (row - 1) % 5 + 1, data));
        String line = "compare s.tsv --atlas @fsa5_lh_aparc.annot --rois postcentral --zeros data --effect finger"
                .concat(" --pair subject --permutations 399 --out o --surface @")
                .replace("@", data + "/surface/fsaverage5/");
        assertThat(in.refused(line + "white_left.gii.gz")).contains("163842", "10242", "--coarsen");
        assertThat(in.refused(line + "sphere_left.gii.gz")).contains("is a sphere");
        assertThat(in.refused(line + "infl_left.gii.gz")).contains("is an inflated mesh");
        in.ok(line + "white_left.gii.gz --coarsen");
        assertThat(in.column("o/findings.tsv", "finding").get(0)).contains("pattern,position");
        List<Double> fromLittle = new ArrayList<>();
        for (int finger = 1; finger < 5; finger++) {
            fromLittle.add(number(
                    "o/contrasts.tsv",
                    "shift_mm",
                    in.column("o/contrasts.tsv", "contrast").indexOf("D" + finger + " - D5")));
        }
        assertThat(fromLittle).isSortedAccordingTo((a, b) -> Double.compare(b, a));
        assertThat(fromLittle.get(0)).isCloseTo(16, within(2.0));
    }
}
