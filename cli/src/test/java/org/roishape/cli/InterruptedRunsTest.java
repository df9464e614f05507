package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes that are killed, or whose writes fail, over the results of an earlier run. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Uses signals and the shell's file size limit")
class InterruptedRunsTest {
    private SmallStudy study;
    private Path out;
    private String earlier;

    @BeforeEach
    void runOnceThenLengthenTheStudy(@TempDir Path folder) throws IOException {
        study = SmallStudy.in(folder.resolve("data"));
        out = folder.resolve("out");
        Cli.ok(study.moments(out));
        earlier = results();
        study.edit("mask\n", "mask\n" + "again\tA\tsim-01.nii.gz\tatlas.nii\n".repeat(10_000));
    }

    private String results() throws IOException {
        return Files.readString(out.resolve("moments.tsv")) + Files.readString(out.resolve("report.html"));
    }

    private Process start(String shellPrefix) throws IOException {
        List<String> words = new ArrayList<>(List.of("sh", "-c", shellPrefix + "exec \"$@\"", "sh"));
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Arrays.stream(study.moments(out)).map(String::valueOf).forEach(words::add);
        return new ProcessBuilder(words).redirectErrorStream(true).start();
    }

    private boolean isWriting() throws IOException {
        try (Stream<Path> entries = Files.list(out)) {
            return entries.anyMatch(
                    entry -> entry.resolve("new/moments.tsv").toFile().length() > 0);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aKilledRunLeavesTheEarlierResults(boolean withoutWarning) throws Exception {
        Process run = start("");
        while (run.isAlive() && !isWriting()) {
            Thread.sleep(20);
        }
        if (withoutWarning) {
            run.destroyForcibly();
        } else {
            run.destroy();
        }
        assertThat(run.waitFor()).isEqualTo(withoutWarning ? 137 : 143);
        assertThat(results()).isEqualTo(earlier);
        if (withoutWarning) {
            Cli.ok(study.moments(out, "--where", "subject=sim-02"));
        }
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("moments.tsv", "report.html", "roishape.json");
    }

    @Test
    void runningOutOfSpaceGivesOneLineAndLeavesTheEarlierResults() throws Exception {
        Process run = start("ulimit -f 200; ");
        assertThat(run.inputReader().lines()).singleElement().asString().contains("moments.tsv: cannot be written");
        assertThat(run.waitFor()).isEqualTo(1);
        assertThat(results()).isEqualTo(earlier);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("moments.tsv", "report.html", "roishape.json");
    }
}
