package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.roishape.table.TableReader;

/** The example scheduled-comparison.knwf, given a study by its variables, against the command line. */
class ScheduledComparisonTest {
    private static final List<String> COLUMNS = List.of("roi", "aspect", "statistic", "p", "p_fwer", "contrast");
    private static final int EXECUTOR_NOT_INSTALLED = 5;
    private static Path space;
    private static Path lab;
    private static Recipe example;

    @BeforeAll
    static void compareOnTheCommandLine() throws Exception {
        Installation.named("KNIME_HOME");
        example = Recipe.read(Project.MODULE.resolve("workflows/scheduled-comparison/scheduled-comparison.yaml"));
        space = Project.emptyFolder("scheduled space");
        lab = space.resolve("lab");
        StudyFiles.write(lab, 6);
        Project.command(
                lab, "compare", "study.tsv", "--atlas=atlas.nii.gz", "--labels=labels.tsv", "--effect=arm", "--out=c");
    }

    @Test
    void theBatchExecutorRunsItOnLocalFiles() throws Exception {
        Installation knime = Installation.named("KNIME_HOME");
        assumeTrue(knime.declares("KNIME_BATCH_APPLICATION"), "KNIME_HOME has no batch executor");

        Launch.Outcome outcome = Launch.of(knime, "batch")
                .withPlugin()
                .run(
                        "org.knime.product.KNIME_BATCH_APPLICATION",
                        "-reset",
                        "-nosave",
                        "-failonloaderror",
                        "-workflowFile=" + example.archive(),
                        "-workflow.variable=study," + lab.resolve("study.tsv") + ",String",
                        "-workflow.variable=atlas," + lab.resolve("atlas.nii.gz") + ",String",
                        "-workflow.variable=labels," + lab.resolve("labels.tsv") + ",String",
                        "-workflow.variable=effect,arm,String",
                        "-workflow.variable=results," + lab.resolve("out/tests.csv") + ",String");

        assumeTrue(outcome.exitCode() != EXECUTOR_NOT_INSTALLED, "KNIME_HOME has no batch executor");
        assertThat(outcome.exitCode()).as(outcome.output()).isZero();
        assertAsTheCommand(lab.resolve("out/tests.csv"));
    }

    @Test
    void aHubJobRunsItInItsSpace() throws Exception {
        ObjectNode content = example.content().deepCopy();
        var job = new Recipe(example.file(), content.put("hubSpace", space.toString()));
        content.withObject("/variables")
                .put("study", "lab/study.tsv")
                .put("atlas", "lab/atlas.nii.gz")
                .put("labels", "lab/labels.tsv")
                .put("effect", "arm")
                .put("results", "results/tests.csv");
        Map<String, ?> inSpace = Map.of(
                "file_system_chooser__Internals",
                Map.of("convenience_fs_category", "RELATIVE", "relative_to", "knime.space"),
                "location_spec",
                Map.of("file_system_type", "RELATIVE", "+file_system_specifier", "knime.space"));

        try (Workflow workflow = Workflow.build(Knime.shared(), job, Project.emptyFolder("scheduled job"))) {
            workflow.configure("paths", Map.of("file_system", inSpace));
            workflow.executeAll();
        }

        assertAsTheCommand(space.resolve("results/tests.csv"));
    }

    private static void assertAsTheCommand(Path written) throws IOException {
        Rows command = Rows.read(lab.resolve("c/tests.tsv")).select(COLUMNS);
        assertThat(command.rows()).hasSize(4 * 3);
        Rows.of(TableReader.read(written), COLUMNS).assertMatches(command, 1e-12, written.toString());
        Path report = written.resolveSibling("tests_shape-comparison.html");
        assertThat(headline(report)).isEqualTo(headline(lab.resolve("c/report.html")));
        assertThat(Files.readString(report).contains("<h2>Methods</h2>"))
                .as("the report has its methods")
                .isTrue();
        assertThat(written.resolveSibling("tests_shape-comparison_warnings.txt"))
                .exists();
        assertThat(written.resolveSibling("tests_nifti-reader_warnings.txt")).isEmptyFile();
    }

    private static String headline(Path report) throws IOException {
        return Pattern.compile("class=\"headline\">(.+?)<")
                .matcher(Files.readString(report))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
