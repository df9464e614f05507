package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.task.Version;

class VersionTest {
    @Test
    void theFilesThatMavenDoesNotFillInNameThisVersion() {
        assertThat(Path.of("../CITATION.cff")).content().contains("\nversion: " + Version.current() + "\n");
        assertThat(Path.of("../examples/library/pom.xml")).content().contains("<version>" + Version.current() + "<");
    }

    @Test
    void theVersionFlagAndReportsNameTheCommit(@TempDir Path folder) throws IOException {
        assertThat(Version.commit()).matches("[0-9a-f]{10,}(-modified)?|unknown");
        String build = "RoiShape " + Version.current() + " (commit " + Version.commit();

        assertThat(Cli.ok("--version").out()).startsWith(build);
        Cli.ok(SmallStudy.in(folder).moments(folder.resolve("out")));
        assertThat(folder.resolve("out/report.html")).content().contains(build);
    }
}
