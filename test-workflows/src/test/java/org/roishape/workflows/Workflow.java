package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A workflow that is open in KNIME. Its nodes go by their ids in the recipe. */
record Workflow(Knime knime, Recipe recipe, Path folder) implements AutoCloseable {
    /** Builds the recipe afresh inside the given folder. */
    static Workflow build(Knime knime, Recipe recipe, Path parent) {
        Path folder = parent.resolve(recipe.title());
        knime.ask("create", Map.of("folder", folder.toString(), "recipe", recipe.content()));
        return new Workflow(knime, recipe, folder);
    }

    static Workflow build(String recipe) throws IOException, InterruptedException {
        return build(Knime.shared(), Recipe.named(recipe), Project.emptyFolder(recipe));
    }

    /** Unpacks a .knwf file into the given folder and opens it. */
    static Workflow importFrom(Knime knime, Recipe recipe, Path archive, Path parent) throws IOException {
        Folders.unzip(archive, parent);
        return open(knime, recipe, parent.resolve(recipe.title()));
    }

    static Workflow open(Knime knime, Recipe recipe, Path folder) {
        String problems = knime.ask("open", Map.of("folder", folder.toString())).asText();
        assertThat(problems).as("problems in loading %s", recipe).isEmpty();
        return new Workflow(knime, recipe, folder);
    }

    /** Saves and closes the workflow, moves its folder, and opens it from there. */
    Workflow moveTo(Path parent) throws IOException {
        save();
        close();
        return open(knime, recipe, Files.move(folder, parent.resolve(folder.getFileName())));
    }

    void save() {
        knime.ask("save");
    }

    JsonNode ask(String action, String id) {
        return knime.ask(action, Map.of("node", recipe.number(id)));
    }

    void configure(String id, Map<String, ?> settings) {
        knime.ask("configure", Map.of("node", recipe.number(id), "settings", settings));
    }

    /** Puts settings, named by their stored keys, under the control of flow variables. */
    void control(String id, Map<String, String> variableByKey) {
        knime.ask("configure", Map.of("node", recipe.number(id), "controlled", variableByKey));
    }

    void setVariables(Map<String, ?> variables) {
        knime.ask("variables", Map.of("variables", variables));
    }

    void executeAll() {
        knime.ask("execute");
        assertExecuted();
    }

    void assertExecuted() {
        List<String> left = new ArrayList<>();
        for (String id : recipe.ids()) {
            if (!isExecuted(id)) {
                left.add(id + ": " + message(id));
            }
        }
        assertThat(left).as("nodes of %s that are not executed", recipe).isEmpty();
    }

    void execute(String id) {
        ask("execute", id);
        assertThat(isExecuted(id))
                .as("%s is executed: %s", id, knime.ask("states").findValuesAsText("message"))
                .isTrue();
    }

    /** Executes a node that must not succeed, and gives what it tells the user. */
    String failure(String id) {
        ask("execute", id);
        assertThat(isExecuted(id)).as("%s is executed", id).isFalse();
        return message(id);
    }

    /** Starts a node, cancels it at the given progress, and gives the seconds it took to stop. */
    double cancel(String id, double progress) {
        return knime.ask("cancel", Map.of("node", recipe.number(id), "progress", progress))
                .asDouble();
    }

    boolean isExecuted(String id) {
        return state(id).get("executed").asBoolean();
    }

    /** Gives what a node tells the user, which must never name a flag of the command line. */
    String message(String id) {
        String message = state(id).get("message").asText();
        assertThat(message).as("message of %s", id).doesNotContainPattern("[ (]--[a-z]");
        return message;
    }

    JsonNode state(String id) {
        for (JsonNode state : knime.ask("states")) {
            if (state.get("node").asInt() == recipe.number(id)) {
                return state;
            }
        }
        throw new AssertionError("KNIME has no node " + id + " in " + recipe);
    }

    /** Gives the table at "id" or "id:port", as a recipe names its inputs. */
    Rows table(String source) {
        String[] parts = source.split(":");
        return table(parts[0], parts.length > 1 ? Integer.parseInt(parts[1]) : 1);
    }

    /** Gives the table at an output port, counted from 1. */
    Rows table(String id, int port) {
        return Rows.of(ask("outputs", id).get(port - 1), folder);
    }

    @Override
    public void close() {
        knime.ask("close");
    }
}
