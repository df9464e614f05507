package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.job.internal.CpsmShards;

class CpsmShardsTest {
    @TempDir
    Path folder;

    @Test
    void shardsAgainstAnImageMergeToTheTablesOfASingleRun() throws IOException {
        SmallStudy study = SmallStudy.in(folder.resolve("data"));
        study.edit("sim-02.nii.gz", "");
        Files.writeString(folder.resolve("data/sim-08.nii.gz"), "no image");
        Path parts = folder.resolve("deep/parts");
        Cli.ok(cpsm(study, "--out", folder.resolve("single")));
        for (int number = 1; number <= 9; number++) {
            Cli.ok(cpsm(study, "--out", parts, "--shard", number + "/9"));
        }
        Cli.ok("merge", parts, "--out", folder.resolve("merged"));
        for (String name : new String[] {"cpsm.tsv", "slices.tsv"}) {
            assertThat(folder.resolve("merged/" + name)).hasSameBinaryContentAs(folder.resolve("single/" + name));
        }
        assertThat(verdict("merged")).contains("overlaps least").isEqualTo(verdict("single"));
        assertThat(Cli.ok(cpsm(study, "--out", parts, "--shard", "8/9")).err()).contains("already done");
        assertThat(Cli.ok(cpsm(study, "--out", parts, "--shard", "9/9")).err()).contains("Skipped", "Wrote");
        assertThat(Cli.refused(2, "cpsm", study.table(), "--shard", "1/2")).contains("needs an image as --reference");
    }

    @Test
    void quotedCellsMayHoldTabsAndQuotes() {
        assertThat(CpsmShards.cells("\"a\t\"\"b\"\"\"\t1\t")).containsExactly("a\t\"b\"", "1", "");
    }

    private String verdict(String run) throws IOException {
        String page = Files.readString(folder.resolve(run + "/report.html"));
        return page.substring(page.indexOf("Of 6 maps"), page.indexOf("Nothing was tested"));
    }

    private Object[] cpsm(SmallStudy study, Object... more) {
        Path reference = folder.resolve("data/sim-01.nii.gz");
        return Stream.concat(
                        Stream.of(
                                "cpsm",
                                study.table(),
                                "--reference",
                                reference,
                                "--atlas",
                                study.atlas(),
                                "--skip-unreadable"),
                        Stream.of(more))
                .toArray();
    }
}
