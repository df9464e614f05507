package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.nifti.NiftiWriter;

/** Users' saved workflows must keep working. The fixtures are only ever added to, never rewritten. */
class CompatibilityTest {
    private static final Path FIXTURES = Project.MODULE.resolve("fixtures");
    private static final double[] SEMI_AXES = {7, 14, 4};
    private static final double PEAK = 6;

    @Test
    void factoriesPortsSettingsAndColumnsKeepTheirNames() throws Exception {
        Set<String> current = new TreeSet<>();
        Map<String, String> names = new HashMap<>();
        for (JsonNode node : Knime.shared().ask("catalogue")) {
            names.put(node.get("name").asText(), pinnedName(node));
            addSettings(node, current);
        }
        for (Recipe recipe : Recipe.all()) {
            addColumns(recipe, names, current);
        }
        Path pinned = FIXTURES.resolve("released-names.tsv");
        if (Project.UPDATING) {
            Set<String> all = new TreeSet<>(current);
            all.addAll(Files.readAllLines(pinned));
            Files.writeString(pinned, String.join("\n", all) + "\n");
        }
        List<String> released = Files.readAllLines(pinned);
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !current.contains(line)))
                .as("released names and defaults that are gone")
                .isEmpty();
    }

    @Test
    void aWorkflowSavedByVersion1OpensExecutedAndItsCellsAreUsable() throws Exception {
        Knime knime = Knime.shared();
        Path archive = FIXTURES.resolve("executed-1.0.knwf");
        if (Project.UPDATING && Files.notExists(archive)) {
            saveExecuted(archive);
        }
        Recipe recipe = Recipe.named("saved-cells");
        try (Workflow workflow = Workflow.importFrom(knime, recipe, archive, Project.emptyFolder("fixture"))) {
            for (String id : List.of("copy", "link", "regions", "fit")) {
                assertThat(workflow.isExecuted(id)).as("%s is executed", id).isTrue();
                Displays.assertShown(workflow, id, false);
            }

            workflow.executeAll();

            double volume = 4 * Math.PI / 3 * SEMI_AXES[0] * SEMI_AXES[1] * SEMI_AXES[2];
            assertThat(number(workflow, "moments", "active_voxels")).isCloseTo(volume, withinPercentage(3));
            assertThat(number(workflow, "fit", "volume_mm3")).isCloseTo(volume, withinPercentage(3));
            assertThat(number(workflow, "peaks", "value")).isEqualTo(PEAK);
            assertThat(workflow.table("sample").column("sample"))
                    .singleElement()
                    .asString()
                    .startsWith("Image");
        }
    }

    /** Leaves the last three nodes for the opening version to run on the stored cells. */
    private static void saveExecuted(Path archive) throws Exception {
        try (Workflow workflow = Workflow.build("saved-cells")) {
            workflow.save();
            Path data = Files.createDirectories(workflow.folder().resolve("data"));
            NiftiWriter.write(ellipsoid(), data.resolve("ellipsoid.nii.gz"));
            workflow.knime().ask("reset");
            workflow.execute("fit");
            workflow.save();
            Folders.exportWorkflow(workflow.folder(), archive);
        }
    }

    private static Image ellipsoid() {
        var grid = new Grid(21, 35, 15, Affine.of(new double[] {1, 0, 0, -10, 0, 1, 0, -17, 0, 0, 1, -7}));
        double[] values = new double[grid.size()];
        for (int voxel = 0; voxel < values.length; voxel++) {
            double radiusSquared = 0;
            for (int axis = 0; axis < 3; axis++) {
                radiusSquared += Math.pow(grid.world(voxel)[axis] / SEMI_AXES[axis], 2);
            }
            values[voxel] = radiusSquared <= 1 ? PEAK - 3 * radiusSquared : 0;
        }
        return Image.of(grid, values);
    }

    private static double number(Workflow workflow, String id, String column) {
        return Double.parseDouble(workflow.table(id).column(column).get(0));
    }

    /** A node keeps its lines when it is deprecated, and a successor has the number of its factory. */
    private static String pinnedName(JsonNode node) {
        String number = node.get("factory").asText().replaceAll("\\D", "");
        return node.get("name").asText().replace(" (deprecated)", "") + (number.isEmpty() ? "" : " " + number);
    }

    private static void addSettings(JsonNode node, Set<String> lines) throws Exception {
        String name = pinnedName(node);
        lines.add(String.join(
                "\t",
                name,
                "factory",
                node.get("factory").asText(),
                node.get("ports").size() + " ports"));
        try (Workflow workflow = NodesTest.alone(node.get("name").asText())) {
            for (var setting : workflow.ask("settings", "node").properties()) {
                JsonNode entry = setting.getValue();
                String typeAndDefault =
                        entry.get("type").asText() + "=" + entry.get("value").asText();
                lines.add(String.join("\t", name, "setting", setting.getKey(), typeAndDefault));
            }
        }
    }

    /** Adds the columns that each node announces beyond those it was given. */
    private static void addColumns(Recipe recipe, Map<String, String> names, Set<String> lines)
            throws IOException, InterruptedException {
        try (Workflow workflow =
                Workflow.importFrom(Knime.shared(), recipe, recipe.archive(), Project.emptyFolder("pins"))) {
            for (String id : recipe.ids().stream().filter(recipe::isOurs).toList()) {
                Set<String> given = new HashSet<>();
                for (JsonNode input : recipe.step(id).path("inputs")) {
                    workflow.ask("columns", input.asText().split(":")[0])
                            .forEach(port -> port.fieldNames().forEachRemaining(given::add));
                }
                int port = 0;
                for (JsonNode columns : workflow.ask("columns", id)) {
                    String where = names.get(recipe.step(id).get("node").asText()) + "\tport " + ++port;
                    for (var column : columns.properties()) {
                        if (!given.contains(column.getKey())) {
                            lines.add(String.join(
                                    "\t",
                                    where,
                                    column.getKey(),
                                    column.getValue().asText()));
                        }
                    }
                }
            }
        }
    }
}
