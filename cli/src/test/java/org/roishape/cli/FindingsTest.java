package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.image.Image;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.simulation.internal.SimulatedChanges;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.testing.Shared;

/** The simulated regions are numbered: switched on, stronger, moved, longer, noisier, unchanged. */
class FindingsTest {
    private static final List<Image> MAPS = IntStream.range(0, 30)
            .mapToObj(n -> SimulatedChanges.map(7, n, n >= 15))
            .toList();

    @TempDir
    Path folder;

    @Test
    void eachChangeIsCalledWhatItIs() throws IOException {
        compare(MAPS::get, "--atlas", atlas(), "--effect", "group");
        Table findings = table("findings.tsv");
        assertThat(cells(findings, "finding").values())
                .containsExactly("amplitude", "amplitude", "pattern,position", "pattern,shape", "none", "none");
        assertThat(cells(findings, "inactive")).containsEntry("1", "A").containsEntry("3", "");
        assertThat(cells(findings, "unconfirmed").get("1")).contains("shape");
        assertThat(number(findings, "3", "shift_mm")).isCloseTo(6, within(1.5));
        assertThat(number(findings, "6", "detectable_shift_mm")).isBetween(1.5, 5.0);
        assertThat(cells(findings, "detectable_difference")).containsEntry("1", "");

        Table tests = table("tests.tsv");
        for (int roi = 0; roi < 6; roi++) {
            String name = Integer.toString(roi + 1);
            assertThat(number(findings, name, "p_amplitude_fwer"))
                    .isCloseTo(Math.min(1, tests.number(3 * roi, tests.require("p_fwer")) / 0.75), within(1e-12));
            assertThat(number(findings, name, "p_shape"))
                    .isEqualTo(Math.max(
                            tests.number(3 * roi + 2, tests.require("p")), number(findings, name, "p_pattern")));
            assertThat(number(findings, name, "p_position_fwer"))
                    .isEqualTo(Math.max(
                            Math.min(1, 2 * tests.number(3 * roi + 1, tests.require("p_fwer"))),
                            number(findings, name, "p_pattern_fwer")));
        }
        String report = Files.readString(folder.resolve("out/report.html"));
        String verdict = report.substring(report.indexOf("class=\"verdict"), report.indexOf("</section>"));
        assertThat(verdict).containsOnlyOnce("moves").contains("found in 4 of 6 regions", "Not active: A");
        assertThat(report).contains("Not confirmed", "after the gain");
    }

    @Test
    void ownRegionsConfirmNothingAndSayWhy() throws IOException {
        atlas();
        compare(MAPS::get, "--atlas-column", "mask", "--rois", "1,3", "--effect", "group");
        Table findings = table("findings.tsv");
        assertThat(cells(findings, "finding").values()).containsExactly("amplitude", "none");
        assertThat(cells(findings, "p_position").values()).containsOnly("");
        assertThat(cells(findings, "unconfirmed")).containsEntry("3", "position");
        assertThat(cells(findings, "note").get("3")).contains("pattern not tested", "ROIs of its own");
        assertThat(folder.resolve("out/report.html")).content().doesNotContain("centre moves");
    }

    @Test
    void afterAnFOnlyThePairsThatDifferAreNamed() throws IOException {
        compare(MAPS::get, "--atlas", atlas(), "--rois", "1,3,6", "--effect", "three");
        Table pairs = table("contrasts.tsv");
        assertThat(IntStream.range(0, pairs.size())
                        .mapToObj(row -> Stream.of("roi_label", "contrast", "finding")
                                .map(name -> pairs.text(row, pairs.require(name)))
                                .toList()
                                .toString()
                                .replace(",position", "")))
                .containsExactly(
                        "[1, A1 - A2, none]",
                        "[1, A1 - B, amplitude]",
                        "[1, A2 - B, amplitude]",
                        "[3, A1 - A2, none]",
                        "[3, A1 - B, pattern]",
                        "[3, A2 - B, pattern]");
        assertThat(pairs.number(5, pairs.require("shift_y_mm"))).isCloseTo(-6, within(2.0));
    }

    @Test
    void binaryMapsGetTheAdviceAndThenTheirPlainMeanAndCentroid() throws IOException {
        IntFunction<Image> binary = n -> Image.of(
                MAPS.get(n).grid(),
                Arrays.stream(MAPS.get(n).values())
                        .map(value -> value > 3.5 ? 1 : 0)
                        .toArray());
        assertThat(compare(binary, "--atlas", atlas(), "--rois", "3", "--effect", "group")
                        .err())
                .contains("--zeros data");
        assertThat(compare(binary, "--atlas", atlas(), "--rois", "3", "--effect", "group", "--zeros", "data")
                        .err())
                .doesNotContain("--zeros");
        Image atlas = SimulatedChanges.atlas();
        int[] voxels = IntStream.range(0, atlas.grid().size())
                .filter(v -> atlas.values()[v] == 3)
                .toArray();
        double[] first = binary.apply(0).values();
        int[] active = IntStream.of(voxels).filter(v -> first[v] == 1).toArray();
        Table features = table("features.tsv");
        assertThat(features.number(0, features.require("mean"))).isEqualTo((double) active.length / voxels.length);
        assertThat(features.number(0, features.require("y_mm")))
                .isCloseTo(centroid(atlas, active)[1] - centroid(atlas, voxels)[1], within(1e-9));
        assertThat(cells(table("findings.tsv"), "finding").get("3")).startsWith("pattern,position");
    }

    @Test
    void probabilitiesGetTheAdviceToo() throws IOException {
        IntFunction<Image> ramp = n -> Image.of(
                MAPS.get(n).grid(),
                Arrays.stream(MAPS.get(n).values())
                        .map(value -> Math.max(0, value / 20))
                        .toArray());
        assertThat(compare(ramp, "--atlas", atlas(), "--rois", "3", "--effect", "group")
                        .err())
                .contains("30 of 30 maps look binary");
    }

    @Test
    void thumbAndLittleFingerLieAsFarApartAsTheirPlainCentroids() throws IOException {
        StringBuilder study = new StringBuilder("subject\tfinger\tpath\n");
        double[] apart = new double[3];
        for (int person = 1; person <= 11; person++) {
            for (int finger : new int[] {1, 5}) {
                Path file =
                        Shared.file(String.format(Locale.ROOT, "data/fingers/%03d/RD%d_manual.nii.gz", person, finger));
                study.append(person + "\tRD" + finger + "\t" + file + "\n");
                Image map = NiftiFile.open(file).readMap();
                double[] values = map.values();
                double[] centre = centroid(
                        map,
                        IntStream.range(0, values.length)
                                .filter(v -> values[v] > 0)
                                .toArray());
                apart = MathArrays.ebeAdd(apart, MathArrays.scale((finger == 1 ? 1.0 : -1.0) / 11, centre));
            }
        }
        Cli.ok(
                "compare",
                Files.writeString(folder.resolve("study.tsv"), study),
                "--atlas",
                Shared.file("data/atlas/aal.nii.gz"),
                "--rois",
                "57",
                "--effect",
                "finger",
                "--pair",
                "subject",
                "--zeros",
                "data",
                "--out",
                folder.resolve("out"));
        assertThat(cells(table("findings.tsv"), "finding").get("57")).contains("pattern,position");
        assertThat(number(table("findings.tsv"), "57", "shift_mm"))
                .isCloseTo(MathArrays.safeNorm(apart), withinPercentage(20));
    }

    @Test
    void heatAndRejectionDifferInPatternInManyRegions() {
        Cli.ok(
                "compare",
                Shared.file("data/pain/study.tsv"),
                "--atlas",
                Shared.file("data/atlas/aal.nii.gz"),
                "--where",
                "condition=heat,rejection",
                "--effect",
                "condition",
                "--pair",
                "subject",
                "--permutations",
                999,
                "--out",
                folder.resolve("out"));
        assertThat(cells(table("findings.tsv"), "finding").values())
                .filteredOn(found -> found.contains("pattern"))
                .hasSizeGreaterThanOrEqualTo(20);
    }

    private static double[] centroid(Image image, int[] voxels) {
        return MathArrays.scale(
                1.0 / voxels.length,
                IntStream.of(voxels)
                        .mapToObj(image.grid()::world)
                        .reduce(MathArrays::ebeAdd)
                        .orElseThrow());
    }

    private Path atlas() {
        NiftiWriter.write(SimulatedChanges.atlas(), folder.resolve("atlas.nii"));
        return folder.resolve("atlas.nii");
    }

    private Cli compare(IntFunction<Image> maps, Object... flags) throws IOException {
        StringBuilder study = new StringBuilder("subject\tgroup\tthree\tmask\tpath\n");
        for (int n = 0; n < MAPS.size(); n++) {
            NiftiWriter.write(maps.apply(n), folder.resolve(n + ".nii"));
            study.append("s" + n + (n >= 15 ? "\tB\tB" : "\tA\tA" + (n % 2 + 1)) + "\tatlas.nii\t" + n + ".nii\n");
        }
        Path file = Files.writeString(folder.resolve("study.tsv"), study);
        return Cli.ok(Stream.concat(
                        Stream.of("compare", file, "--permutations", 999, "--out", folder.resolve("out")),
                        Stream.of(flags))
                .toArray());
    }

    private Table table(String name) {
        return TableReader.read(folder.resolve("out").resolve(name));
    }

    /** By the region's number. */
    private static Map<String, String> cells(Table table, String column) {
        Map<String, String> cells = new LinkedHashMap<>();
        IntStream.range(0, table.size())
                .forEach(row ->
                        cells.put(table.text(row, table.require("roi_label")), table.text(row, table.require(column))));
        return cells;
    }

    private static double number(Table table, String roi, String column) {
        return Double.parseDouble(cells(table, column).get(roi));
    }
}
