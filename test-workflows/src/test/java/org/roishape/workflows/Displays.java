package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** Checks what a node shows: its dialog, its view, its figures and its cells' thumbnails. */
final class Displays {
    private Displays() {}

    /** Checks an executed node, keeps what it showed under target/knime/shown, and gives its view. */
    static JsonNode assertShown(Workflow workflow, String id) throws IOException {
        return assertShown(workflow, id, true);
    }

    /** Tables that version 1.0 saved have no number formats until their node executes again. */
    static JsonNode assertShown(Workflow workflow, String id, boolean hasFormats) throws IOException {
        Path shown = Files.createDirectories(
                Project.WORK.resolve("shown").resolve(workflow.recipe().name()));
        Files.writeString(
                shown.resolve(id + "-dialog.json"), dialog(workflow, id).toPrettyString());

        int port = 0;
        for (JsonNode output : workflow.ask("outputs", id)) {
            port++;
            if (hasFormats) {
                assertNumbersReadable(output, id);
            }
            for (var picture : output.path("pictures").properties()) {
                String name =
                        "%s-%d-%s.png".formatted(id, port, picture.getKey().replaceAll("\\W", "_"));
                byte[] png = picture.getValue().binaryValue();
                Files.write(shown.resolve(name), png);
                assertThat(colours(png)).as("colours in %s", name).isGreaterThan(1);
            }
        }

        JsonNode view = workflow.ask("view", id);
        if (!view.isEmpty()) {
            Files.writeString(shown.resolve(id + "-view.json"), view.toPrettyString());
            assertThat(view.get("page").asText()).as("view of %s", id).containsIgnoringCase("<html");
            if (view.has("data")) {
                assertServed(view.get("data"), "view of " + id);
            }
        }
        return view;
    }

    /** In KNIME's table view, no number may lose its first digits, as a small p-value would with three decimals. */
    private static void assertNumbersReadable(JsonNode output, String id) {
        int column = 0;
        for (var shown : output.path("shown").properties()) {
            for (int row = 0; row < shown.getValue().size(); row++) {
                JsonNode number = output.get("rows").get(row).get(column);
                if (number.isFloatingPointNumber()) {
                    assertThat(Double.parseDouble(shown.getValue().get(row).asText()))
                            .as("%s of %s, as KNIME shows it", shown.getKey(), id)
                            .isCloseTo(number.asDouble(), withinPercentage(0.051));
                }
            }
            column++;
        }
    }

    /** Opens a node's dialog, and gives the data and schemas that KNIME serves for it. */
    static JsonNode dialog(Workflow workflow, String id) {
        JsonNode dialog = assertServed(workflow.ask("dialog", id), "dialog of " + id);
        assertThat(dialog.at("/schema/properties/model/properties"))
                .as("schema of %s", id)
                .isNotEmpty();
        assertThat(dialog.at("/ui_schema/elements")).as("layout of %s", id).isNotEmpty();
        return dialog;
    }

    /** Changes one control of an open dialog, and gives the dialog with what KNIME then computes anew. */
    static JsonNode afterChanging(Workflow workflow, String id, String key, String value) {
        ObjectNode dialog = (ObjectNode) dialog(workflow, id);
        dialog.withObject("/data/model").put(key, value);
        String scope = "#/properties/model/properties/" + key;
        Map<String, Object> known = new LinkedHashMap<>();
        for (JsonNode update : dialog.get("globalUpdates")) {
            if (update.at("/trigger/scope").asText().equals(scope)) {
                for (JsonNode needed : update.get("dependencies")) {
                    JsonNode content =
                            dialog.get("data").at(needed.asText().substring(1).replace("/properties", ""));
                    known.put(needed.asText(), List.of(Map.of("indices", List.of(), "value", content)));
                }
            }
        }
        Map<String, ?> call = Map.of(
                "jsonrpc",
                "2.0",
                "id",
                1,
                "method",
                "settings.update2",
                "params",
                Arrays.asList(null, Map.of("scope", scope), known));
        JsonNode reply =
                workflow.knime().ask("call", Map.of("node", workflow.recipe().number(id), "call", call));
        assertThat(reply.at("/result/state").asText()).as("%s", reply).isEqualTo("SUCCESS");
        return dialog.set("initialUpdates", reply.at("/result/result"));
    }

    /** Opening a dialog and pressing OK must change nothing. */
    static void assertDialogKeepsSettings(Workflow workflow, String id) {
        JsonNode before = workflow.ask("settings", id);
        JsonNode applied = workflow.knime()
                .ask("apply", Map.of("node", workflow.recipe().number(id), "dialog", dialog(workflow, id)));
        assertThat(applied.path("isApplied").asBoolean())
                .as("OK in the dialog of %s: %s", id, applied)
                .isTrue();
        assertThat(workflow.ask("settings", id))
                .as("settings of %s after OK", id)
                .isEqualTo(before);
    }

    private static JsonNode assertServed(JsonNode reply, String what) {
        assertThat(reply.fieldNames())
                .toIterable()
                .as("%s: %s", what, withoutResult(reply))
                .containsExactly("result");
        return reply.get("result");
    }

    private static JsonNode withoutResult(JsonNode reply) {
        return reply.has("internalError")
                ? reply.at("/internalError/message")
                : reply.<ObjectNode>deepCopy().without("result");
    }

    private static long colours(byte[] png) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int width = image.getWidth();
        return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
                .distinct()
                .limit(2)
                .count();
    }
}
