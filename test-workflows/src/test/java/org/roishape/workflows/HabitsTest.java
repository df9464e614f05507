package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What KNIME's users expect of any node. */
class HabitsTest {
    @Test
    void anEmptyTableGivesEmptyOutputsAndAWarning() throws Exception {
        try (Workflow workflow = Workflow.build("no-rows")) {
            workflow.save();
            workflow.executeAll();

            Recipe recipe = workflow.recipe();
            Set<String> tried = new HashSet<>(Set.of("Example Study"));
            for (String id : recipe.ids()) {
                String node = recipe.step(id).get("node").asText();
                if (!node.equals("Example Study") && !node.equals("No Rows")) {
                    tried.add(node);
                    assertThat(workflow.message(id)).as(id).contains("has no rows");
                    assertThat(workflow.ask("outputs", id).path(0).path("rows"))
                            .as(id)
                            .isEmpty();
                }
            }
            assertThat(workflow.table("group:5").column("warnings"))
                    .singleElement()
                    .asString()
                    .contains("has no rows");
            assertThat(workflow.knime().ask("catalogue"))
                    .filteredOn(node -> !node.get("deprecated").asBoolean())
                    .extracting(node -> node.get("name").asText())
                    .as("the nodes that no-rows.yaml must hold")
                    .isSubsetOf(tried);
        }
    }

    @Test
    void aColumnThatTheStudyGainsAfterConfiguringIsSimplyThere() throws Exception {
        try (Workflow workflow = ChoicesTest.ownFiles()) {
            Path study = workflow.folder().resolve("data/study.tsv");
            Files.write(
                    study,
                    Files.readAllLines(study).stream()
                            .map(line -> line + (line.startsWith("subject") ? "\tage" : "\t31"))
                            .toList());
            assertThat(workflow.ask("columns", "maps").get(0).has("age")).isFalse();

            workflow.execute("regions");

            assertThat(workflow.message("maps")).isEmpty();
            assertThat(workflow.table("regions").column("age")).containsOnly("31");
        }
    }

    @Test
    void aMissingFileShowsBeforeExecutingAndMayStillArrive() throws Exception {
        try (Workflow workflow = ChoicesTest.ownFiles()) {
            Path atlas = workflow.folder().resolve("data/atlas.nii.gz");
            Path away = Files.move(atlas, atlas.resolveSibling("away"));
            workflow.knime().ask("reset");
            assertThat(workflow.message("regions")).contains("atlas.nii.gz: no such file");

            Files.move(away, atlas);
            workflow.execute("regions");
            assertThat(workflow.message("regions")).isEmpty();
        }
    }

    @Test
    void aWholeHeadWithNoStructureTickedFailsAndSaysWhatToTick() throws Exception {
        JsonNode content = Knime.JSON.valueToTree(Map.of(
                "nodes",
                List.of(
                        Map.of(
                                "id",
                                "heads",
                                "node",
                                "Example Study",
                                "settings",
                                Map.of("study", "SUBCORTEX", "subjects", 1)),
                        Map.of("id", "fit", "node", "CM-Rep Fit", "inputs", List.of("heads")))));
        try (Workflow workflow = Workflow.build(
                Knime.shared(), new Recipe(Path.of("head.yaml"), content), Project.emptyFolder("head"))) {
            assertThat(workflow.failure("fit")).contains("Tick the structures");
        }
    }
}
