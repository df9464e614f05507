package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds each new node's dialog to its outline in test-workflows/dialogs, which is there to be read. */
class OutlinesTest {
    /** False for a KNIME in which the file chooser's class cannot be found. */
    private static final boolean HAS_CHOOSERS = Boolean.parseBoolean(System.getProperty("knime.choosers", "true"));

    @TestFactory
    Stream<DynamicTest> eachDialogIsAsOutlined() throws Exception {
        return NodesTest.forEachNode(node -> {
            String name = node.get("name").asText();
            Path golden = Project.MODULE.resolve("dialogs").resolve(stem(name) + ".txt");
            String served = describe(name, node.get("inputs"));
            if (Project.UPDATING) {
                Files.createDirectories(golden.getParent());
                Files.writeString(golden, served);
            }
            String expected = Files.readString(golden);
            assertThat(served)
                    .isEqualToNormalizingNewlines(
                            HAS_CHOOSERS
                                    ? expected
                                    : expected.replaceAll("(file|folder) chooser( \\(.*?\\))?", "text"));
            assertThat(served.lines().skip(2).takeWhile(line -> !line.isEmpty()))
                    .as("controls of %s outside any section", name)
                    .noneMatch(line -> !line.startsWith(" ") && line.contains(": "));
        });
    }

    private static String stem(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-").replaceFirst("-$", "");
    }

    private static String describe(String name, JsonNode inputs) throws Exception {
        Outline alone = outline(name, List.of());
        List<String> lines = new ArrayList<>(List.of(name, ""));
        lines.addAll(alone.lines());
        for (int port = 0; port < inputs.size(); port++) {
            List<String> sources = new ArrayList<>(Collections.nCopies(port, null));
            sources.add("study");
            List<String> connected = outline(name, sources).reachable();
            String prefix = "Connecting " + inputs.get(port).asText();
            addDifference(lines, prefix + " hides: ", alone.reachable(), connected);
            addDifference(lines, prefix + " shows: ", connected, alone.reachable());
        }
        return String.join("\n", lines) + "\n";
    }

    private static void addDifference(List<String> lines, String prefix, List<String> these, List<String> without) {
        List<String> rest =
                these.stream().filter(title -> !without.contains(title)).toList();
        if (!rest.isEmpty()) {
            lines.addAll(List.of("", prefix + String.join("; ", rest)));
        }
    }

    private static Outline outline(String name, List<String> inputs) throws Exception {
        JsonNode content = Knime.JSON.valueToTree(Map.of(
                "nodes",
                List.of(
                        Map.of("id", "study", "node", "Example Study"),
                        Map.of("id", "node", "node", name, "inputs", inputs))));
        try (Workflow workflow = Workflow.build(
                Knime.shared(), new Recipe(Path.of("outline.yaml"), content), Project.emptyFolder("outline"))) {
            JsonNode dialog = Displays.dialog(workflow, "node");
            Path served = Files.createDirectories(Project.WORK.resolve("dialogs"));
            Files.writeString(served.resolve(stem(name) + "-" + inputs.size() + ".json"), dialog.toString());
            return new Outline(dialog);
        }
    }
}
