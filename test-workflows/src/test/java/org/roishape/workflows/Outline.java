package org.roishape.workflows;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A dialog, as KNIME serves it to its front end, in words: a line for each section and control. */
final class Outline {
    private static final String ALWAYS = "always";
    private static final String NEVER = "never";

    private final JsonNode dialog;
    private final List<String> lines = new ArrayList<>();
    private final List<String> reachable = new ArrayList<>();

    Outline(JsonNode dialog) {
        this.dialog = dialog;
        dialog.at("/ui_schema/elements").forEach(element -> add(element, "", false));
    }

    List<String> lines() {
        return lines;
    }

    /** Gives the titles of the controls that some choice in the dialog shows. */
    List<String> reachable() {
        return reachable;
    }

    /** Gives what the list of a setting offers when the dialog opens. */
    List<String> offered(String key) {
        return provided(key, "possibleValues")
                .flatMap(Outline::items)
                .map(choice -> choice.path("id").asText())
                .toList();
    }

    /** Gives what the dialog computes for a flag that has no control. */
    boolean flag(String key) {
        return provided(key, "").findFirst().orElseThrow().asBoolean();
    }

    /** Gives the boxes of text that are shown. */
    List<String> notices() {
        return provided("", "message")
                .filter(JsonNode::isObject)
                .map(Outline::notice)
                .toList();
    }

    private static String notice(JsonNode message) {
        return message.get("title").asText() + ". " + message.get("description").asText();
    }

    private Stream<JsonNode> provided(String key, String option) {
        return items(dialog.path("initialUpdates"))
                .filter(update ->
                        (key.isEmpty() || update.path("scope").asText().endsWith("/" + key))
                                && update.path("providedOptionName").asText().equals(option))
                .map(update -> update.at("/values/0/value"));
    }

    private void add(JsonNode element, String indent, boolean inAdvanced) {
        String when = shown(element.path("rule"));
        if (when.equals(NEVER)) {
            return;
        }
        boolean advanced = element.at("/options/isAdvanced").asBoolean();
        String notes =
                (advanced && !inAdvanced ? " [advanced]" : "") + (when.equals(ALWAYS) ? "" : " [if " + when + "]");
        if (element.at("/options/format").asText().equals("textMessage")) {
            items(dialog.path("initialUpdates"))
                    .filter(update -> update.path("id").equals(element.get("id")))
                    .map(update -> update.at("/values/0/value"))
                    .filter(JsonNode::isObject)
                    .forEach(message -> lines.add(indent + "(" + notice(message) + ")"));
        } else if (element.has("scope")) {
            String scope = element.get("scope").asText();
            reachable.add(title(scope));
            lines.add(indent + title(scope) + ": " + control(scope, element.path("options")) + notes);
        } else {
            lines.add(indent + element.path("label").asText() + notes);
            element.path("elements").forEach(inner -> add(inner, indent + "  ", advanced || inAdvanced));
        }
    }

    private String control(String scope, JsonNode options) {
        JsonNode schema = schema(scope);
        JsonNode value = dialog.get("data").at(scope.substring(1).replace("/properties", ""));
        JsonNode type = schema.path("type");
        String format = options.path("format").asText((type.isArray() ? type.get(0) : type).asText());
        if (schema.has("oneOf")) {
            return String.join(
                    " | ",
                    items(schema.get("oneOf"))
                            .map(choice -> (choice.get("const").equals(value) ? "*" : "")
                                    + choice.get("title").asText())
                            .toList());
        }
        return switch (format) {
            case "fileChooser" ->
                options.path("selectionMode").asText().equals("FOLDER")
                        ? "folder chooser"
                        : "file chooser ("
                                + (options.has("fileExtensions") ? words(options.get("fileExtensions")) : "any") + ")";
            case "checkbox" -> value.asBoolean() ? "ticked" : "not ticked";
            case "integer", "number" -> number(value, options);
            case "dropDown" -> "list, at " + value.asText();
            case "typedStringFilter" -> "column filter";
            case "twinList", "comboBox" -> "several from a list";
            case "string" ->
                "text" + (value.asText().isEmpty() ? "" : ", " + value)
                        + (options.has("validation") ? ", checked" : "");
            default -> format;
        };
    }

    private static String number(JsonNode value, JsonNode options) {
        StringBuilder text = new StringBuilder(value.isNumber() ? value.asText() : "off");
        if (options.path("hideOnNull").asBoolean()) {
            text.append(", with a check box");
        }
        for (String bound : List.of("min", "max")) {
            JsonNode limit = options.at("/validation/" + bound + "/parameters");
            if (limit.has(bound) && Math.abs(limit.get(bound).asDouble()) < Integer.MAX_VALUE) {
                text.append(bound.equals("min") ? ", >" : ", <")
                        .append(limit.path("isExclusive").asBoolean() ? " " : "= ")
                        .append(limit.get(bound)
                                .decimalValue()
                                .stripTrailingZeros()
                                .toPlainString());
            }
        }
        return text.toString();
    }

    private String shown(JsonNode rule) {
        return rule.isMissingNode()
                ? ALWAYS
                : condition(rule.get("condition"), rule.get("effect").asText().equals("SHOW"));
    }

    /** Says when a condition is true, or when it is false. */
    private String condition(JsonNode condition, boolean holds) {
        if (!condition.has("conditions")) {
            return test(condition.path("scope").asText(), condition.get("schema"), holds);
        }
        boolean all = condition.get("type").asText().equals("AND") == holds;
        String neutral = all ? ALWAYS : NEVER;
        String decisive = all ? NEVER : ALWAYS;
        List<String> parts = items(condition.get("conditions"))
                .map(part -> condition(part, holds))
                .filter(part -> !part.equals(neutral))
                .map(part -> all && part.contains(" or ") ? "(" + part + ")" : part)
                .toList();
        return parts.contains(decisive)
                ? decisive
                : parts.isEmpty() ? neutral : String.join(all ? " and " : " or ", parts);
    }

    private String test(String scope, JsonNode test, boolean holds) {
        if (test.has("not")) {
            return test(scope, test.get("not"), !holds);
        }
        if (test.isEmpty()) {
            return holds ? ALWAYS : NEVER;
        }
        if (test.path("const").isBoolean()) {
            // A flag without a control is computed by the dialog.
            if (!schema(scope).has("title")) {
                return (test.get("const").asBoolean() == holds ? "" : "not ")
                        + scope.substring(scope.lastIndexOf('/') + 1);
            }
            return title(scope) + (test.get("const").asBoolean() == holds ? " is ticked" : " is not ticked");
        }
        List<String> values = test.findValues("const").stream()
                .map(value -> items(schema(scope).path("oneOf"))
                        .filter(choice -> choice.get("const").equals(value))
                        .map(choice -> choice.get("title").asText())
                        .findFirst()
                        .orElse(value.asText().isEmpty() ? "empty" : value.asText()))
                .toList();
        return title(scope) + (holds ? " is " : " is not ") + (values.isEmpty() ? test : String.join(" / ", values));
    }

    private JsonNode schema(String scope) {
        return dialog.get("schema").at(scope.substring(1));
    }

    private String title(String scope) {
        return schema(scope).path("title").asText();
    }

    private static String words(JsonNode array) {
        return String.join(" ", items(array).map(JsonNode::asText).toList());
    }

    private static Stream<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }
}
