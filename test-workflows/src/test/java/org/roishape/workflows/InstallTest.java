package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.roishape.table.Table;
import org.roishape.table.TableReader;

/** What an administrator does: install the update site into a copy of KNIME, and run a workflow without a desktop. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class InstallTest {
    private static final String DIRECTOR = "org.eclipse.equinox.p2.director";
    private static final String BATCH = "org.knime.product.KNIME_BATCH_APPLICATION";
    private static final int EXECUTION_FAILED = 4;
    private static final int EXECUTOR_NOT_INSTALLED = 5;
    private static Launch installed;

    @Test
    @Order(1)
    void theDirectorInstallsTheUpdateSiteZip() throws Exception {
        Launch copy = Launch.ofCopy(Installation.named("KNIME_HOME"), "installed");
        assumeTrue(copy.installation().bundle("org.roishape", null).isEmpty(), "KNIME_HOME has RoiShape already");
        String site = "jar:" + Project.updateSite().toUri() + "!/";

        Launch.Outcome outcome =
                copy.run(DIRECTOR, "-repository", site, "-installIU", "org.roishape.feature.feature.group");

        assertThat(outcome.exitCode()).as(outcome.output()).isZero();
        installed = copy;
        Bundle bundle = copy.installation().bundle("org.roishape", null).orElseThrow();
        assertThat(bundle.location()).isDirectory();
        assertThat(bundle.root().resolve("LICENSE")).isNotEmptyFile();
        assertThat(bundle.root().resolve("THIRD-PARTY-NOTICES.md")).isNotEmptyFile();
    }

    @Test
    @Order(2)
    void aScheduledRunTakesItsFilesAndChoicesFromVariables() throws Exception {
        assumeBatchExecutor();
        Path lab = Project.emptyFolder("lab data");
        StudyFiles.write(lab, 6);
        Project.command(
                lab,
                "moments",
                "study.tsv",
                "--atlas",
                "atlas.nii.gz",
                "--labels",
                "labels.tsv",
                "--threshold",
                "2.5",
                "--out",
                "m");
        Project.command(lab, "test", "m/moments.tsv", "--group", "arm", "--out", "t");

        Launch.Outcome outcome = runScheduled(lab);

        assertThat(outcome.exitCode()).as(outcome.output()).isZero();
        Table written = TableReader.read(lab.resolve("out/tests.csv"));
        List<String> columns = List.of("roi", "statistic", "p", "p_fwer", "p_mean_active");
        Rows.of(written, columns)
                .assertMatches(Rows.read(lab.resolve("t/tests.tsv")).select(columns), 1e-12, "the scheduled run");
        assertThat(lab.resolve("out/tests_lda-permutation.html")).isNotEmptyFile();
        assertThat(lab.resolve("out/tests_nifti-reader_warnings.txt")).exists();
    }

    @Test
    @Order(3)
    void aScheduledRunWithAMissingImageFailsAndNamesIt() throws Exception {
        assumeBatchExecutor();
        Path lab = Project.emptyFolder("lab data");
        StudyFiles.write(lab, 6);
        Files.delete(lab.resolve("sim-02.nii.gz"));

        Launch.Outcome outcome = runScheduled(lab);

        assertThat(outcome.exitCode()).as(outcome.output()).isEqualTo(EXECUTION_FAILED);
        assertThat(outcome.output()).contains("sim-02.nii.gz");
        assertThat(lab.resolve("out")).doesNotExist();
    }

    private static void assumeBatchExecutor() throws IOException {
        Installation knime = Installation.named("KNIME_HOME");
        assumeTrue(installed != null, "The update site was not installed");
        assumeTrue(knime.declares("KNIME_BATCH_APPLICATION"), "KNIME_HOME has no batch executor");
    }

    private static Launch.Outcome runScheduled(Path lab) throws Exception {
        Launch.Outcome outcome = installed.run(
                BATCH,
                "-reset",
                "-nosave",
                "-failonloaderror",
                "-workflowFile=" + Project.ROOT.resolve("examples/scheduled-moments.knwf"),
                "-workflow.variable=study," + lab.resolve("study.tsv") + ",String",
                "-workflow.variable=atlas," + lab.resolve("atlas.nii.gz") + ",String",
                "-workflow.variable=labels," + lab.resolve("labels.tsv") + ",String",
                "-workflow.variable=results," + lab.resolve("out/tests.csv") + ",String",
                "-workflow.variable=group,arm,String",
                "-workflow.variable=threshold,2.5,double");
        assumeTrue(outcome.exitCode() != EXECUTOR_NOT_INSTALLED, "KNIME_HOME has no batch executor");
        return outcome;
    }
}
