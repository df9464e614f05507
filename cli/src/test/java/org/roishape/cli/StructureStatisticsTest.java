package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.ShapeSpace;
import org.roishape.image.Image;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.table.Table;
import org.roishape.table.TableReader;

/** Group statistics and morphometry on simulated models and samples of two structures, on both sides. */
class StructureStatisticsTest {
    private static final Site CHANGED = new Site(Structure.CAUDATE, true);

    @TempDir
    static Path folder;

    private static Path study;

    @BeforeAll
    static void writeAStudyInWhichOneFitFailed() throws IOException {
        StringBuilder text = new StringBuilder("subject,group,structure,fitted_side,model,sample\n");
        Random random = new Random(1);
        for (int n = 0; n < 14; n++) {
            for (Site site : Site.of(List.of(Structure.CAUDATE, Structure.AMYGDALA))) {
                String stem = n + "_" + site.stem();
                boolean failed = n == 0 && site.structure() == Structure.AMYGDALA && site.left();
                double scale = (site.equals(CHANGED) && n % 2 == 0 ? 0.85 : 1) + 0.01 * random.nextGaussian();
                Files.writeString(folder.resolve(stem + ".cmrep"), ellipsoid(site, scale));
                double[] values = new double[ShapeSpace.GRID.size()];
                Arrays.setAll(values, cell -> {
                    double[] u = ShapeSpace.GRID.world(cell);
                    boolean active = site.equals(CHANGED) && Math.hypot(u[0] - 0.6, u[1] - 0.3) < 0.2 && u[2] > 0.2;
                    return random.nextGaussian() + (active ? 3 : 0);
                });
                NiftiWriter.write(
                        ShapeTag.of(site, "test").mark(Image.of(ShapeSpace.GRID, values)),
                        folder.resolve(stem + ".nii"));
                text.append("s" + n + "," + (n % 2 == 0 ? "a," : "b,")
                        + site.structure().label() + "," + site.side()
                        + (failed ? ",,\n" : "," + stem + ".cmrep," + stem + ".nii\n"));
            }
        }
        study = Files.writeString(folder.resolve("study.csv"), text);
    }

    private static String ellipsoid(Site site, double scale) {
        String named = "structure " + site.structure().label() + "\nside " + site.side() + "\nspace 0\norigin";
        return new String(
                        CmRepModel.ellipsoid(20 * scale, 10 * scale, 5 * scale).toBytes(), StandardCharsets.UTF_8)
                .replace("model 1", "model 2")
                .replace("origin", named);
    }

    private static List<String> first(Path file, String... columns) {
        Table table = TableReader.readWritten(file);
        return Arrays.stream(columns)
                .map(column -> table.text(0, table.require(column)))
                .toList();
    }

    @Test
    void groupFollowsStructureAndSideAndCorrectsOverThem() {
        Path all = folder.resolve("all");
        Path one = folder.resolve("one");
        Cli.ok("group", study, "--permutations=199", "--out", all);
        Cli.ok(
                "group",
                study,
                "--permutations=200",
                "--where=structure=caudate",
                "--where=fitted_side=right",
                "--out",
                one);

        assertThat(first(all.resolve("peaks.tsv"), "structure", "side", "region", "p_cluster"))
                .containsExactly("caudate", "left", "head, superior, medial face", "0.005");
        Image together = NiftiFile.open(all.resolve("caudate_right_t.nii.gz")).read();
        assertThat(together.values())
                .containsExactly(NiftiFile.open(one.resolve("t.nii.gz")).read().values(), within(1e-4));
        assertThat(ShapeTag.of(together).flatMap(ShapeTag::site)).contains(new Site(Structure.CAUDATE, false));
        assertThat(meanP(all.resolve("caudate_right_p_fwer.nii.gz")))
                .isGreaterThan(meanP(one.resolve("p_fwer.nii.gz")));
        assertThat(Cli.refused(
                        1,
                        "cmrep-project",
                        all.resolve("caudate_left_t.nii.gz"),
                        "--model",
                        folder.resolve("1_amygdala_left.cmrep"),
                        "--like",
                        folder.resolve("1_amygdala_left.nii"),
                        "--out",
                        folder.resolve("projected")))
                .contains("is not of the amygdala");
    }

    private static double meanP(Path file) {
        return Arrays.stream(NiftiFile.open(file).read().values()).average().orElseThrow();
    }

    @Test
    void aDesignThatNamesTheSideKeepsBothInOneMap() {
        Path out = folder.resolve("sides");
        Cli.ok("group", study, "--effect=fitted_side", "--pair=subject", "--permutations=100", "--out", out);

        assertThat(first(out.resolve("peaks.tsv"), "structure", "side")).containsExactly("caudate", "both");
    }

    @Test
    void morphometryFindsTheSmallerStructureAndWritesItsSurfaces() throws IOException {
        Path out = folder.resolve("shape");
        Cli run = Cli.ok("morphometry", study, "--effect=group", "--permutations=200", "--out", out);

        assertThat(run.err()).contains("s0, left amygdala");
        assertThat(first(out.resolve("peaks.tsv"), "structure", "side")).containsExactly("caudate", "left");
        assertThat(TableReader.readWritten(out.resolve("maps.tsv")).size()).isEqualTo(8);
        assertThat(out.resolve("surfaces/caudate_left_mean.surf.gii")).exists();
        assertThat(out.resolve("surfaces/caudate_left_thickness.func.gii"))
                .content()
                .contains("p_cluster");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("significant in 1 of 4 structures", "thinner");
        assertThat(Cli.refused(2, "morphometry", study, "--out", out)).contains("nothing to test");
    }
}
