package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Workflows as each release saved them, against the tables which that release computed. */
class ReleasesTest {
    private static final Path FIXTURES = Project.MODULE.resolve("fixtures");
    private static final String SAVED_EXECUTED = "saved-study";

    @TestFactory
    Stream<DynamicTest> aReleasedWorkflowGivesItsNumbers() throws IOException {
        Stream<Recipe> recipes = Recipe.below(FIXTURES).stream()
                .filter(recipe -> recipe.isSelected() && !recipe.name().equals(SAVED_EXECUTED));
        return DynamicTest.stream(recipes, recipe -> Folders.relativeName(FIXTURES, recipe.file()), recipe -> {
            try (Workflow workflow = open(recipe)) {
                workflow.executeAll();
                assertAsReleased(workflow);
            }
        });
    }

    @Test
    void aWorkflowThatRelease11SavedExecutedKeepsItsColumnsModelsAndNumbers() throws Exception {
        Recipe recipe = Recipe.read(FIXTURES.resolve("1.1/saved-study/saved-study.yaml"));
        try (Workflow workflow = open(recipe)) {
            assertThat(List.of("maps", "compare", "heads", "fit")).allMatch(workflow::isExecuted);
            workflow.executeAll();
            assertAsReleased(workflow);

            Path maps = Project.emptyFolder("released maps");
            StudyFiles.write(maps, 4);
            for (Path file : Folders.files(maps)) {
                if (file.getFileName().toString().startsWith("sim-")) {
                    Files.copy(file, workflow.folder().resolve("data").resolve(file.getFileName()));
                }
            }
            workflow.ask("reset", "maps");
            workflow.execute("compare");
            assertThat(workflow.message("maps")).contains("'mean' is now called 'input_mean'");
            assertAsReleased(workflow);
        }
    }

    private static Workflow open(Recipe recipe) throws IOException, InterruptedException {
        Path archive = recipe.file().resolveSibling(recipe.name() + ".knwf");
        return Workflow.importFrom(Knime.shared(), recipe, archive, Project.emptyFolder("released"));
    }

    /** A later release may add columns, and correct those that a step lists as wrong results. */
    private static void assertAsReleased(Workflow workflow) throws IOException {
        Recipe recipe = workflow.recipe();
        assertThat(recipe.goldenTables()).isNotEmpty();
        for (Recipe.Golden golden : recipe.goldenTables()) {
            Rows released = Rows.read(golden.file());
            for (var corrected : recipe.step(golden.id()).path("corrected")) {
                released = released.without(corrected.asText());
            }
            workflow.table(golden.id(), golden.port())
                    .select(released.columns())
                    .assertMatches(released, recipe.tolerance(), golden.file().toString());
        }
    }
}
