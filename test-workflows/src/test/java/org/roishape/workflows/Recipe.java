package org.roishape.workflows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A workflow in readable form, from which KNIME builds the .knwf file. See docs/contributing/knime-development.md. */
record Recipe(Path file, JsonNode content) {
    private static final String SUFFIX = ".yaml";
    private static final double TOLERANCE = 1e-9;

    static Recipe read(Path file) throws IOException {
        return new Recipe(file, new YAMLMapper().readTree(file.toFile()));
    }

    /** Reads a recipe that a single test builds for its own use. */
    static Recipe named(String name) throws IOException {
        return read(Project.MODULE.resolve("src/test/recipes").resolve(name + SUFFIX));
    }

    /** Gives the recipes of the test workflows and the examples. */
    static List<Recipe> all() throws IOException {
        return below(Project.MODULE.resolve("workflows"));
    }

    static List<Recipe> below(Path folder) throws IOException {
        List<Recipe> recipes = new ArrayList<>();
        for (Path file : Folders.files(folder)) {
            if (file.toString().endsWith(SUFFIX)) {
                recipes.add(read(file));
            }
        }
        return recipes;
    }

    /** Gives those whose name matches -Dworkflows=REGEX, or else all. */
    static Stream<Recipe> selected() throws IOException {
        return all().stream().filter(Recipe::isSelected);
    }

    boolean isSelected() {
        return name().matches(System.getProperty("workflows", ".*"));
    }

    String name() {
        return file.getFileName().toString().replace(SUFFIX, "");
    }

    /** Gives the name that KNIME shows. */
    String title() {
        return content.path("title").asText(name());
    }

    boolean isExample() {
        return content.has("example");
    }

    Path archive() {
        Path folder = isExample() ? Project.ROOT.resolve("examples") : file.getParent();
        return folder.resolve(name() + ".knwf");
    }

    List<Golden> goldenTables() {
        List<Golden> tables = new ArrayList<>();
        for (String id : ids()) {
            for (JsonNode port : step(id).path("golden")) {
                tables.add(new Golden(id, port.asInt(), file.resolveSibling(id + "-" + port + ".tsv")));
            }
        }
        return tables;
    }

    /** Gives the relative difference allowed from the golden tables. */
    double tolerance() {
        return content.path("tolerance").asDouble(TOLERANCE);
    }

    List<String> ids() {
        List<String> ids = new ArrayList<>();
        content.get("nodes").forEach(step -> ids.add(step.get("id").asText()));
        return ids;
    }

    JsonNode step(String id) {
        return content.get("nodes").get(number(id) - 1);
    }

    /** KNIME numbers nodes from 1, in the order they were added. */
    int number(String id) {
        int index = ids().indexOf(id);
        if (index < 0) {
            throw new IllegalArgumentException(name() + " has no node " + id);
        }
        return index + 1;
    }

    /** Tells our nodes, which go by name, from KNIME's, which go by factory class. */
    boolean isOurs(String id) {
        return !step(id).get("node").asText().startsWith("org.knime.");
    }

    @Override
    public String toString() {
        return name();
    }

    /** The file that holds what a node's output port must give. */
    record Golden(String id, int port, Path file) {}
}
