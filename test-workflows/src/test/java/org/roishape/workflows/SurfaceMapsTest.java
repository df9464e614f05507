package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roishape.image.internal.PointLayout;
import org.roishape.imagefile.internal.SurfaceWriter;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.NiftiFile;

/** Simulated maps and runs on fsaverage5's real meshes: the nodes against the command line. */
class SurfaceMapsTest {
    private static final int VERTICES = 10_242;
    private static final List<String> SIDES = List.of("L", "R");
    private static final String MESHES = " --surface white_left.gii.gz,white_right.gii.gz";
    private static final String ATLAS = " --atlas fsa5_lh_aparc.annot,fsa5_rh_aparc.annot" + MESHES;
    private static final String DESIGN = " maps/study.tsv --effect group --permutations 100" + ATLAS;

    private final Random random = new Random(1);

    @Test
    void giveTheCommandLinesNumbersAlsoFromSavedCells() throws Exception {
        Knime knime = Knime.shared();
        Path data = simulate(Project.emptyFolder("surface-maps-data"));
        try (Workflow workflow =
                Workflow.build(knime, Recipe.named("surface-maps"), Project.emptyFolder("surface-maps"))) {
            workflow.save();
            Folders.copy(data, workflow.folder().resolve("data"));
            for (String call : List.of(
                    "group" + DESIGN + " --tfce --out group",
                    "compare" + DESIGN + " --rois postcentral --out compare",
                    "froi maps/runs.tsv" + ATLAS + " --rois postcentral --out froi",
                    "glm prep --contrast tap --smooth 6" + MESHES + " --out glm")) {
                Project.command(data, (Object[]) call.split(" "));
            }
            knime.ask("reset");
            workflow.executeAll();
            assertAgrees(workflow, data);
            assertThat(workflow.table("each", 1).select(List.of("volume")).rows())
                    .containsExactly(List.of("MyelinMap_BC_decurv"), List.of("corrThickness"));

            Workflow moved = workflow.moveTo(Project.emptyFolder("surface-maps-moved"));
            for (String id : List.of("write-z", "write-t", "view", "compare", "group", "glm", "froi")) {
                moved.ask("reset", id);
                Displays.assertDialogKeepsSettings(moved, id);
                moved.execute(id);
            }
            moved.executeAll();
            assertAgrees(moved, data);
        }
    }

    private static void assertAgrees(Workflow workflow, Path commands) throws IOException {
        Rows peaks = Rows.read(commands.resolve("group/peaks.tsv"));
        assertThat(peaks.rows()).isNotEmpty();
        workflow.table("group", 2).assertMatches(peaks, 0, "peaks");
        Rows tests = Rows.read(commands.resolve("compare/tests.tsv"));
        workflow.table("compare", 2).select(tests.columns()).assertMatches(tests, 0, "tests");
        Rows responses = Rows.read(commands.resolve("froi/responses.tsv"));
        assertThat(responses.rows()).as("six subjects, two hemispheres").hasSize(12);
        workflow.table("froi", 1).select(responses.columns()).assertMatches(responses, 0, "responses");
        Path written = workflow.folder().resolve("data/written");
        for (String side : SIDES) {
            String name = "t." + side + ".func.gii";
            assertThat(written.resolve(name)).hasSameBinaryContentAs(commands.resolve("group/" + name));
        }
        assertThat(values(written.resolve("sub-1.dscalar.nii")))
                .hasSize(2 * VERTICES)
                .isEqualTo(values(commands.resolve("glm/sub-1_task-tap/tap_z.dscalar.nii")));
        for (String id : workflow.recipe().ids()) {
            String view = Displays.assertShown(workflow, id).toString();
            assertThat(view.contains("left, lateral"))
                    .as("the cortex in the view of %s", id)
                    .isEqualTo(
                            List.of("glm", "group", "compare", "view", "froi").contains(id));
        }
    }

    private static double[] values(Path file) {
        return ImageInput.of(NiftiFile.open(file)).flat().readMap().values();
    }

    private Path simulate(Path folder) throws IOException {
        for (String name :
                List.of("white_left.gii.gz", "white_right.gii.gz", "fsa5_lh_aparc.annot", "fsa5_rh_aparc.annot")) {
            Files.copy(Project.shared("data/surface/fsaverage5/" + name), folder.resolve(name));
        }
        Files.copy(
                Project.shared("data/formats/cifti/Conte69.MyelinAndCorrThickness.32k_fs_LR.dscalar.nii"),
                folder.resolve("two.dscalar.nii"));
        Path maps = Files.createDirectory(folder.resolve("maps"));
        Path func = Files.createDirectories(folder.resolve("prep/sub-1/func"));
        List<String> study = new ArrayList<>(List.of("subject\tgroup\themi\tpath"));
        List<String> runs = new ArrayList<>(List.of("subject\trun\themi\tpath"));
        for (String side : SIDES) {
            for (int n = 0; n < 12; n++) {
                String stem = "sub-" + n + "_hemi-" + side + "_z";
                noise(maps.resolve(stem), side, 1);
                study.add(String.join("\t", "sub-" + n, n % 2 == 0 ? "a" : "b", side, stem + ".func.gii"));
                runs.add(String.join("\t", "sub-" + n / 2, n % 2 == 0 ? "1" : "2", side, stem + ".func.gii"));
            }
            String run = "sub-1_task-tap_hemi-" + side + "_space-fsaverage5_bold";
            noise(func.resolve(run), side, 48);
            Files.writeString(func.resolve(run + ".json"), "{\"RepetitionTime\": 2}");
        }
        Files.write(maps.resolve("study.tsv"), study);
        Files.write(maps.resolve("runs.tsv"), runs);
        Files.writeString(
                func.resolve("sub-1_task-tap_events.tsv"), "onset\tduration\ttrial_type\n10\t20\ttap\n60\t20\ttap\n");
        Files.writeString(
                func.resolve("sub-1_task-tap_desc-confounds_timeseries.tsv"), "drift\n" + "1\n0\n0\n".repeat(16));
        return folder;
    }

    private void noise(Path stem, String side, int volumes) throws IOException {
        PointLayout layout = PointLayout.hemisphere(side.equals("L") ? PointLayout.LEFT : PointLayout.RIGHT, VERTICES);
        List<String> names =
                IntStream.range(0, volumes).mapToObj(n -> "map " + n).toList();
        List<double[]> maps = names.stream()
                .map(name -> IntStream.range(0, VERTICES)
                        .mapToDouble(v -> 1 + random.nextGaussian())
                        .toArray())
                .toList();
        for (Map.Entry<String, byte[]> file :
                SurfaceWriter.maps(stem.toString(), layout, names, maps).entrySet()) {
            Files.write(Path.of(file.getKey()), file.getValue());
        }
    }
}
