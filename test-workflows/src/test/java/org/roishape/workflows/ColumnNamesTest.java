package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A user's column that is called as a result is, such as mean, roi, score or z. */
class ColumnNamesTest {
    private static final List<String> TAKEN = List.of("mean", "volumes", "roi", "score", "z");

    @Test
    void itKeepsItsNameAndValuesAndTheResultsAreThoseOfTheCommands() throws Exception {
        try (Workflow workflow = study()) {
            Path data = workflow.folder().resolve("data");
            Project.command(data, "compare", "study.tsv", "--atlas=atlas.nii.gz", "--effect=mean", "--out=c");
            Project.command(data, "moments", "study.tsv", "--atlas=atlas.nii.gz", "--out=m");
            Project.command(data, "test", "m/moments.tsv", "--effect=score", "--out=t");
            workflow.execute("compare");
            workflow.execute("test");

            Rows study = Rows.read(data.resolve("study.tsv")).select(TAKEN);
            workflow.table("maps").select(TAKEN).assertMatches(study, 0, "the study's columns");
            assertThat(workflow.table("test", 2).columns())
                    .containsAll(TAKEN)
                    .contains("result_mean", "result_roi", "result_score");
            assertThat(workflow.ask("view", "maps").at("/data/result").asText()).contains("result_mean");
            assertThat(workflow.message("maps")).isEmpty();
            List<String> tested = List.of("roi", "statistic", "p");
            workflow.table("compare", 2)
                    .select(tested)
                    .assertMatches(Rows.read(data.resolve("c/tests.tsv")).select(tested), 0, "compare");
            workflow.table("test")
                    .select(tested)
                    .assertMatches(Rows.read(data.resolve("t/tests.tsv")).select(tested), 0, "test");
        }
    }

    @Test
    void aSavedNodeRenamesItAsBeforeAndWarnsAndLaterNodesFindTheResultEitherWay() throws Exception {
        try (Workflow workflow = study()) {
            assertThat(workflow.message("saved")).contains("'z' is now called 'input_z'");
            workflow.execute("spheres");
            workflow.execute("saved-spheres");

            assertThat(workflow.message("saved")).contains("'z' is now called 'input_z'");
            assertThat(workflow.table("saved").column("input_z"))
                    .isEqualTo(workflow.table("peaks").column("z"));
            assertThat(workflow.table("saved").column("z"))
                    .isEqualTo(workflow.table("peaks").column("result_z"));
            workflow.table("spheres").assertMatches(workflow.table("saved-spheres"), 0, "spheres at the peaks");
        }
    }

    private static Workflow study() throws Exception {
        Workflow workflow = Workflow.build("taken-names");
        workflow.save();
        Path data = workflow.folder().resolve("data");
        StudyFiles.write(data, 5);
        List<String> lines = new ArrayList<>(List.of("subject\tpath\t" + String.join("\t", TAKEN)));
        for (int n = 1; n <= 10; n++) {
            lines.add("sim-%02d\tsim-%02d.nii.gz\t%d.5\t%d\tboth\t%d.25\t%d"
                    .formatted(n, n, n * 7 % 11, 200 + n, n * 3 % 11, 500 + n));
        }
        Files.write(data.resolve("study.tsv"), lines);
        workflow.knime().ask("reset");
        return workflow;
    }
}
