package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardsTest {
    @TempDir
    Path folder;

    private SmallStudy study;
    private Path parts;

    @BeforeEach
    void writeStudy() throws IOException {
        study = SmallStudy.in(folder.resolve("data"));
        parts = folder.resolve("parts");
    }

    private String shard(String which) {
        return Cli.ok(study.moments(parts, "--shard", which)).err();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 11})
    void mergedShardsAreTheSingleRunByteForByte(int count) {
        Cli.ok(study.moments(folder.resolve("single")));
        for (int number = count; number >= 1; number--) {
            shard(number + "/" + count);
        }
        Cli.ok("merge", parts, "--out", folder.resolve("merged"));
        for (String name : new String[] {"moments.tsv", "report.html", "roishape.json"}) {
            assertThat(folder.resolve("merged/" + name)).hasSameBinaryContentAs(folder.resolve("single/" + name));
        }
    }

    @Test
    void aRerunDoesOnlyShardsThatAreMissingDamagedOrOutOfDate() throws IOException {
        for (int number = 1; number <= 3; number++) {
            shard(number + "/4");
        }
        Files.writeString(parts.resolve("shard-2-of-4/moments.tsv"), "damaged");
        Files.copy(
                folder.resolve("data/sim-01.nii.gz"),
                folder.resolve("data/sim-05.nii.gz"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(shard("1/4")).contains("already done");
        for (int number = 2; number <= 4; number++) {
            assertThat(shard(number + "/4")).doesNotContain("already done");
        }
        assertThat(Cli.ok(study.moments(parts, "--shard", "1/4", "--threshold", 3))
                        .err())
                .doesNotContain("already done");
    }

    @Test
    void mergeRefusesMissingDamagedAndMismatchedShards() throws IOException {
        Object[] merge = {"merge", parts, "--out", folder.resolve("merged")};
        shard("2/3");
        assertThat(Cli.refused(1, merge)).contains("missing: 1,3");
        shard("1/3");
        Cli.ok(study.moments(parts, "--shard", "3/3", "--threshold", 3));
        assertThat(Cli.refused(1, merge)).contains("shard-3-of-3", "differ");
        shard("3/3");
        Files.writeString(parts.resolve("shard-1-of-3/moments.tsv"), "damaged");
        assertThat(Cli.refused(1, merge)).contains("shard-1-of-3", "changed or lost");
        assertThat(folder.resolve("merged")).doesNotExist();
        assertThat(Cli.refused(2, study.moments(parts, "--shard", "0/3"))).contains("from 1 to N");
    }
}
