package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A report on its way from a node's output into files. */
class ReportsTest {
    @Test
    void theFilesHoldTheViewAndEveryWarningAndAreReplacedOnlyWhenAllowed() throws Exception {
        Recipe recipe = Recipe.read(Project.MODULE.resolve("workflows/reports/reports.yaml"));
        try (Workflow workflow = Workflow.build(Knime.shared(), recipe, Project.emptyFolder("reports"))) {
            workflow.save();
            workflow.executeAll();

            Path folder = workflow.folder().resolve("data/reports");
            Path page = folder.resolve("night_1_group-statistics.html");
            assertThat(Files.readString(page))
                    .isEqualTo(workflow.ask("view", "group").at("/data/result").asText());
            assertThat(Files.readAllLines(folder.resolve("night_1_group-statistics_warnings.txt")))
                    .isNotEmpty()
                    .containsAll(workflow.message("group").lines().toList());
            Rows report = workflow.table("group:5");
            assertThat(report.column("verdict")).singleElement().asString().contains("group");
            assertThat(report.column("methods")).singleElement().asString().contains("linear model");
            assertThat(folder.resolve("night_1_peak-finder_warnings.txt")).isEmptyFile();

            Files.writeString(page, "earlier");
            Files.delete(folder.resolve("night_1_peak-finder.html"));
            workflow.configure("save", Map.of("ifExists", "FAIL"));
            assertThat(workflow.failure("save")).contains("exists already");
            assertThat(page).hasContent("earlier");
            assertThat(Folders.files(folder)).hasSize(3);
        }
    }
}
