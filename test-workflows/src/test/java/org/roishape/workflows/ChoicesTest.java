package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What nodes choose by themselves, what their dialogs offer, and how settings from version 1.0 are read. */
class ChoicesTest {
    @Test
    void afterGroupStatisticsTheStatisticIsChosenAndNamed() throws Exception {
        try (Workflow workflow = Workflow.build("after-group")) {
            workflow.save();
            workflow.executeAll();

            workflow.table("moments").assertMatches(workflow.table("named"), 0, "moments of the chosen column");
            for (String id : List.of("regions", "moments", "write")) {
                assertThat(workflow.message(id)).as("message of %s", id).contains("chose 't'");
            }
            assertThat(workflow.message("named")).doesNotContain("chose");
            assertThat(Folders.files(workflow.folder().resolve("data/out")))
                    .extracting(file -> file.getFileName().toString())
                    .containsExactlyInAnyOrder("t.nii.gz", "effect.nii.gz", "p_fwer.nii.gz");
            assertThat(workflow.ask("outputs", "write")
                            .at("/0/shown/file_effect/0")
                            .asText())
                    .isEqualTo("(RELATIVE, knime.workflow.data, out/effect.nii.gz)");
            assertThat(Displays.assertShown(workflow, "write")
                            .at("/data/result")
                            .asText())
                    .contains("p_fwer.nii.gz", "t (input 1)");
        }
    }

    @Test
    void aStudysNumbersAreNumbersAndItsIdsStayTextUnlessTheNodeIsOld() throws Exception {
        try (Workflow workflow = ownFiles()) {
            Files.writeString(workflow.folder().resolve("data/study.tsv"), """
                    subject\tscan_id\tzip\tage\tscore\tarm\tpath\tmask
                    1\t7\t01234\t31\t0.00001\ta\tsim-01.nii.gz\tatlas.nii.gz
                    2\t8\t12345\tn/a\t2\tb\tsim-02.nii.gz\tatlas.nii.gz
                    """);
            workflow.knime().ask("reset");
            workflow.execute("maps");
            assertThat(types(workflow))
                    .startsWith(
                            "StringCell",
                            "StringCell",
                            "StringCell",
                            "IntCell",
                            "DoubleCell",
                            "StringCell",
                            "SimpleFSLocationCell",
                            "SimpleFSLocationCell");
            assertThat(workflow.table("maps").column("age")).containsExactly("31", Rows.MISSING);
            Displays.assertShown(workflow, "maps");

            workflow.knime().ask("configure", Map.of("node", 1, "without", List.of("columnTypes")));
            workflow.execute("maps");
            assertThat(types(workflow).subList(0, 8)).containsOnly("StringCell");
            assertThat(new Outline(Displays.dialog(workflow, "regions")).offered("imageColumn"))
                    .containsExactly("<auto>", "image", "path", "mask");
        }
    }

    @Test
    void regionsArePickedFromTheAtlasOrTyped() throws Exception {
        try (Workflow workflow = ownFiles()) {
            workflow.configure(
                    "regions",
                    Map.of(
                            "labels",
                            Map.of(
                                    "path",
                                    Map.of(
                                            "file_system_type",
                                            "LOCAL",
                                            "path",
                                            workflow.folder()
                                                    .resolve("data/labels.tsv")
                                                    .toString())),
                            "regions",
                            List.of("third"),
                            "rois",
                            "1"));
            assertThat(new Outline(Displays.dialog(workflow, "regions")).offered("regions"))
                    .containsExactly("first", "second", "third", "fourth");
            workflow.execute("regions");
            assertThat(workflow.table("regions").column("roi")).containsOnly("first", "third");
        }
    }

    @Test
    void aSkippedFileReachesTheWarningAheadOfManyOthers() throws Exception {
        try (Workflow workflow = ownFiles()) {
            Path data = workflow.folder().resolve("data");
            Files.writeString(
                    data.resolve("study.tsv"),
                    "sim-01\ta\tsim-01.nii.gz\nsim-09\ta\tsim-09.nii.gz\n",
                    StandardOpenOption.APPEND);
            workflow.configure("maps", Map.of("skipUnreadable", true));
            workflow.execute("maps");
            assertThat(workflow.message("maps").lines())
                    .hasSizeGreaterThan(1)
                    .first()
                    .asString()
                    .contains("Skipped", "sim-09.nii.gz");
            assertThat(Displays.assertShown(workflow, "maps").at("/data/result").asText())
                    .contains("sim-09.nii.gz");
        }
    }

    @Test
    void savedZerosAreOffAndOtherNumbersOn() throws Exception {
        try (Workflow workflow = Workflow.build("saved-zeros")) {
            workflow.executeAll();
            JsonNode old = Displays.dialog(workflow, "old").at("/data/model");
            assertThat(List.of("tr", "highPass", "smoothing"))
                    .noneMatch(key -> old.path(key).isNumber());
            assertThat(Displays.dialog(workflow, "usual")
                            .at("/data/model/highPass")
                            .asDouble())
                    .isEqualTo(128);
            workflow.table("old", 2).assertMatches(workflow.table("new", 2), 0, "the design without drifts");
            assertThat(workflow.table("old", 2).rows())
                    .hasSizeLessThan(workflow.table("usual", 2).rows().size());
            assertThat(workflow.table("all").rows()).hasSizeGreaterThan(2);

            for (int round = 0; round < 2; round++) {
                assertThat(workflow.table("two").rows()).hasSize(2);
                assertThat(workflow.table("variable").rows()).hasSize(1);
                for (String id : List.of("two", "variable")) {
                    workflow.ask("reset", id);
                    Displays.assertDialogKeepsSettings(workflow, id);
                    workflow.execute(id);
                }
            }
        }
    }

    @Test
    void savedListsOfColumnsBecomeColumnFiltersInTheirOrder() throws Exception {
        try (Workflow workflow = Workflow.build("saved-lists")) {
            workflow.execute("filter");
            assertThat(workflow.table("filter", 3).column("feature"))
                    .startsWith("J2", "J1")
                    .containsOnly("J1", "J2");
            for (String id : List.of("old", "variable")) {
                Displays.assertDialogKeepsSettings(workflow, id);
                workflow.execute(id);
                workflow.table(id).assertMatches(workflow.table("filter"), 0, id);
            }
            workflow.configure("old", Map.of("featureFilter", List.of("J3")));
            workflow.execute("old");
            assertThat(workflow.table("old", 3).column("feature")).containsOnly("J3");

            workflow.execute("pattern");
            assertThat(workflow.table("pattern", 3).column("feature")).containsOnly("J1", "J2", "J3");
            assertThat(workflow.failure("gone")).contains("no column 'age'");
        }
    }

    static Workflow ownFiles() throws Exception {
        Workflow workflow = Workflow.build("own-files");
        workflow.save();
        StudyFiles.write(workflow.folder().resolve("data"), 2);
        workflow.knime().ask("reset");
        return workflow;
    }

    private static List<String> types(Workflow workflow) {
        List<String> types = new ArrayList<>();
        workflow.ask("columns", "maps")
                .get(0)
                .forEach(type -> types.add(type.asText().replaceAll(".*\\.", "")));
        return types;
    }
}
