package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.roishape.table.TableReader;

/** Holds docs/start/first-steps.md to the dialogs, and follows its steps. */
class FirstStepsTest {
    private static final int PER_GROUP = 8;
    private static final List<String> COLUMNS = List.of(
            "roi",
            "finding",
            "p_amplitude_fwer",
            "p_pattern_fwer",
            "p_position_fwer",
            "p_shape_fwer",
            "contrast",
            "difference",
            "standardised",
            "shift_mm",
            "detectable_difference");

    @Test
    void eachNameInBoldIsInADialog() throws IOException {
        String page = Files.readString(Project.ROOT.resolve("docs/start/first-steps.md"));
        String outlines = Files.readString(Project.MODULE.resolve("dialogs/nifti-reader.txt"))
                + Files.readString(Project.MODULE.resolve("dialogs/shape-comparison.txt"))
                + Files.readString(Project.MODULE.resolve("dialogs/report-writer.txt"));
        List<String> names = List.of(outlines.split("\\s*(\\R|: |\\|)\\s*\\*?"));

        assertThat(Pattern.compile("\\*\\*(.+?)\\*\\*")
                        .matcher(page.substring(page.indexOf("## 1.")))
                        .results()
                        .map(bold -> bold.group(1)))
                .isNotEmpty()
                .isSubsetOf(names);
    }

    @Test
    void theStepsGiveTheCommandLinesPValues() throws Exception {
        try (Workflow workflow = Workflow.build("first-steps")) {
            workflow.save();
            Path data = workflow.folder().resolve("data");
            StudyFiles.write(data, PER_GROUP);
            List<String> lines = new ArrayList<>(List.of("subject,diagnosis,age,path"));
            for (int n = 1; n <= 2 * PER_GROUP; n++) {
                String diagnosis = n <= PER_GROUP ? "control" : "patient";
                lines.add("%02d,%s,%d,sim-%02d.nii.gz".formatted(n, diagnosis, 40 + n * 7 % 23, n));
            }
            Files.write(data.resolve("study.csv"), lines);
            Project.command(
                    data,
                    "compare",
                    "study.csv",
                    "--atlas=atlas.nii.gz",
                    "--labels=labels.tsv",
                    "--rois=first,second",
                    "--effect=diagnosis",
                    "--baseline=control",
                    "--covariates=age",
                    "--out=c");
            workflow.knime().ask("reset");
            workflow.executeAll();

            Rows command = Rows.read(data.resolve("c/findings.tsv")).select(COLUMNS);
            assertThat(command.column("contrast")).hasSize(2).containsOnly("patient - control");
            workflow.table("compare").select(COLUMNS).assertMatches(command, 0, "the findings");
            List<String> written = List.of("roi", "finding", "p_pattern_fwer");
            Rows.of(TableReader.read(data.resolve("findings.csv")), written)
                    .assertMatches(command.select(written), 1e-12, "the CSV file");
            assertThat(data.resolve("reports/shape-comparison.html")).isNotEmptyFile();
        }
    }
}
