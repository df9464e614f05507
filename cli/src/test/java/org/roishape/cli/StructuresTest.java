package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.mesh.internal.Vec;
import org.roishape.nifti.NiftiWriter;
import org.roishape.shapespace.internal.Structure;
import org.roishape.table.Table;
import org.roishape.table.TableReader;

/** Simulated heads, whose structures are ellipsoids in their usual places, with FreeSurfer's numbers. */
class StructuresTest {
    private static final Grid GRID = new Grid(64, 56, 48, Affine.scaling(1, 1, 1, -31.5, -28, -24));

    /** A quarter turn about x: anterior points up. */
    private static final Affine TURN = Affine.of(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0);

    private static final int[][] NUMBERS = {{17, 53}, {18, 54}, {11, 50}, {12, 51}, {13, 52}, {10, 49}, {26, 58}};

    @TempDir
    static Path folder;

    private static Path study;
    private static Table fits;

    @BeforeAll
    static void fitAnUprightHeadATurnedOneWithoutItsLeftPutamenAndAProbabilityMap() throws IOException {
        double[] labels = IntStream.range(0, GRID.size())
                .mapToDouble(StructuresTest::labelAt)
                .toArray();
        Grid turned = new Grid(GRID.nx(), GRID.ny(), GRID.nz(), TURN.after(GRID.affine()));
        NiftiWriter.write(Image.of(GRID, labels), folder.resolve("a.nii"));
        NiftiWriter.write(
                Image.of(turned, Arrays.stream(labels).map(v -> v == 12 ? 0 : v).toArray()), folder.resolve("b.nii"));
        NiftiWriter.write(Image.of(GRID, Arrays.stream(labels).map(v -> v / 60).toArray()), folder.resolve("c.nii"));
        study = Files.writeString(folder.resolve("study.csv"), "subject,path\na,a.nii\nb,b.nii\nc,c.nii\n");
        Cli.ok("cmrep-fit", study, "--structures", "putamen", "--out", folder.resolve("fits"));
        fits = TableReader.readWritten(folder.resolve("fits/fits.tsv"));
    }

    private static double labelAt(int voxel) {
        double[] at = GRID.world(voxel);
        for (Structure structure : Structure.values()) {
            Structure.Lie lie = structure.lie();
            Vec p = new Vec(Math.abs(at[0]), at[1], at[2]).minus(lie.centre());
            if (new Vec(p.dot(lie.along()) / 8, p.dot(lie.across()) / 5, p.dot(lie.normal()) / 2.6).length() < 1) {
                return NUMBERS[structure.ordinal()][at[0] < 0 ? 0 : 1];
            }
        }
        return 0;
    }

    private static List<String> column(Table table, String name) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, table.require(name)))
                .toList();
    }

    private static CmRepModel model(int row) {
        return CmRepModel.read(fits.path(row, fits.require("model")));
    }

    @Test
    void aBadRowOrAMissingLabelLosesNoOtherFit() {
        assertThat(column(fits, "structure")).containsOnly("putamen");
        assertThat(column(fits, "fitted_side")).containsExactly("left", "right", "left", "right", "left", "right");
        assertThat(column(fits, "valid")).containsExactly("true", "true", "false", "true", "false", "false");
        assertThat(column(fits, "note").get(2)).contains("no voxel has label 12");
        assertThat(column(fits, "note").get(5)).contains("c.nii", "probability map");
    }

    @Test
    void coordinatesFollowTheAnatomyOnBothSidesAndInATurnedHead() {
        for (double[] u : new double[][] {{0.8, 0, 0}, {0, 0.8, 0}, {0, 0, 1}}) {
            Vec right = Vec.of(model(1).toWorld(u[0], u[1], u[2]), 0);
            Vec left = Vec.of(model(0).toWorld(u[0], u[1], u[2]), 0);
            Vec anteriorSuperiorMedial = new Vec(-u[2], u[0], u[1]).unit();

            assertThat(right.minus(Structure.PUTAMEN.lie().centre()).unit().dot(anteriorSuperiorMedial))
                    .isGreaterThan(0.7);
            assertThat(right.minus(new Vec(-left.x(), left.y(), left.z())).length())
                    .isLessThan(1);
            assertThat(right.through(TURN)
                            .minus(Vec.of(model(3).toWorld(u[0], u[1], u[2]), 0))
                            .length())
                    .isLessThan(1);
        }
    }

    @Test
    void aShardWithALabelListGivesTheSameModel() throws IOException {
        StringBuilder names = new StringBuilder("index\tname\n");
        for (Structure structure : Structure.values()) {
            int[] numbers = NUMBERS[structure.ordinal()];
            names.append(numbers[0] + "\t" + structure + "_L\n" + numbers[1] + "\tRight " + structure + "\n");
        }
        Path list = Files.writeString(folder.resolve("dseg.tsv"), names);
        Path out = folder.resolve("shards");
        Cli.ok("cmrep-fit", study, "--structures", "Putamen", "--labels", list, "--shard", "2/3", "--out", out);
        Table shard = TableReader.readWritten(out.resolve("shard-2-of-3/fits.tsv"));

        assertThat(shard.path(1, shard.require("model"))).hasSameBinaryContentAs(fits.path(3, fits.require("model")));
    }

    @Test
    void samplesAndTemplatesKnowTheirStructure() {
        Path table = folder.resolve("fits/fits.tsv");
        Cli.ok("cmrep-sample", table, "--nearest", "--out", folder.resolve("samples"));
        Path images = folder.resolve("samples/samples");
        Cli.ok("peaks", images.resolve("a_putamen_left_thickness.nii.gz"), "--out", folder.resolve("peaks"));
        Cli.ok("cmrep-template", table, "--out", folder.resolve("cohort"));
        Path template = folder.resolve("cohort/cohort.template.cmrep");

        assertThat(column(TableReader.readWritten(folder.resolve("peaks/peaks.tsv")), "region")
                        .get(0))
                .startsWith("middle, ");
        assertThat(CmRepTemplate.read(template).parts()).containsOnlyKeys(Structure.PUTAMEN);
        assertThat(Cli.refused(1, "cmrep-fit", study, "--template", template, "--out", folder.resolve("no")))
                .contains("--structures");
    }

    @Test
    void wrongCallsAreRefused() {
        Path out = folder.resolve("no");

        assertThat(Cli.refused(2, "cmrep-fit", study, "--structures", "insula", "--out", out))
                .contains("insula", "accumbens");
        assertThat(Cli.refused(2, "cmrep-fit", study, "--structures", "all", "--label", 17, "--out", out))
                .contains("--labels");
    }
}
