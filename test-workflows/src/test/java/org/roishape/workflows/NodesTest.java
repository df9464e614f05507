package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** What must hold for every node in KNIME's repository, before it has any input. */
class NodesTest {
    private static final int ICON_WIDTH = 16;

    @TestFactory
    Stream<DynamicTest> isDescribedAndHasAnIconInOurCategory() throws Exception {
        return forEachNode(node -> {
            assertThat(node.get("summary").asText()).isNotBlank();
            assertThat(node.get("intro").asText())
                    .hasSizeGreaterThan(node.get("summary").asText().length());
            assertThat(node.get("ports"))
                    .isNotEmpty()
                    .noneMatch(text -> text.isNull() || text.asText().isBlank());
            assertThat(node.get("options"))
                    .isNotEmpty()
                    .noneMatch(text -> text.isNull() || text.asText().isBlank());
            assertThat(node.get("icon").asText()).contains("roishape");
            assertThat(node.get("iconWidth").asInt()).isEqualTo(ICON_WIDTH);
            assertThat(node.at("/category/name").asText())
                    .as("%s", node.get("category"))
                    .isEqualTo("RoiShape");
            assertThat(node.at("/category/hasIcon").asBoolean()).isTrue();
        });
    }

    @TestFactory
    Stream<DynamicTest> citesItsPaperIfItIsAPublishedMethod() throws Exception {
        Pattern ownWork = Pattern.compile(".*(Reader|Writer|Viewer).*|Example Study|ROI Mask|Peak Finder");
        return forEachNode(node -> assertThat(node.get("intro").asText().contains("References"))
                .isEqualTo(!ownWork.matcher(node.get("name").asText()).matches()));
    }

    @TestFactory
    Stream<DynamicTest> opensItsDialogWhileUnconnected() throws Exception {
        return forEachNode(node -> {
            try (Workflow workflow = alone(node.get("name").asText())) {
                Displays.dialog(workflow, "node");
            }
        });
    }

    @Test
    void everyNodeIsInAWorkflow() throws Exception {
        JsonNode catalogue = Knime.shared().ask("catalogue");
        Set<String> used = new HashSet<>();
        for (Recipe recipe : Recipe.all()) {
            used.addAll(recipe.content().get("nodes").findValuesAsText("node"));
        }
        assertThat(catalogue)
                .isNotEmpty()
                .extracting(node -> node.get("name").asText())
                .isSubsetOf(used);
    }

    /** Builds a workflow of one node, with the id "node". */
    static Workflow alone(String name) throws Exception {
        ObjectNode content = Knime.JSON.valueToTree(Map.of("nodes", List.of(Map.of("id", "node", "node", name))));
        return Workflow.build(Knime.shared(), new Recipe(Path.of("alone.yaml"), content), Project.emptyFolder("alone"));
    }

    static Stream<DynamicTest> forEachNode(ThrowingConsumer<JsonNode> check) throws Exception {
        Stream<JsonNode> nodes =
                StreamSupport.stream(Knime.shared().ask("catalogue").spliterator(), false);
        return DynamicTest.stream(nodes, node -> node.get("name").asText(), check);
    }
}
