package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.report.Checksums;
import org.roishape.table.Table;
import org.roishape.table.TableReader;

/** Release 1.1 wrote shards-1.1 from {@link SmallStudy} in the folder /WORKING_FOLDER, and merged them into its tables. */
class ReleasedComparisonShardsTest {
    private static final Path RELEASED = Path.of("src/test/resources/shards-1.1");
    private static final String THERE = "/WORKING_FOLDER";

    @TempDir
    Path folder;

    private SmallStudy study;

    @BeforeEach
    void writeStudy() throws IOException {
        study = SmallStudy.in(folder.resolve("data"));
    }

    @Test
    void thoseOfCompareGiveTheirNumbersAndSayWhyThereIsNoPatternTest() throws IOException {
        Cli.ok("merge", movedHere("compare"), "--out", folder.resolve("merged"));
        assertHasReleased("compare", "merged", "tests.tsv", "p_fwer");
        assertHasReleased("compare", "merged", "effects.tsv", "");
        assertThat(folder.resolve("merged/findings.tsv"))
                .content()
                .contains("pattern not tested: the shards are of release 1.1");
        assertThat(folder.resolve("merged/report.html")).content().doesNotContain("incomplete");
    }

    @Test
    void minPGivesTheReleasedCorrection() {
        Cli.ok(
                "compare",
                study.table(),
                "--spheres",
                RELEASED.resolve("compare/spheres.tsv"),
                "--effect",
                "group",
                "--correction",
                "min-p",
                "--out",
                folder.resolve("single"));
        assertHasReleased("compare", "single", "tests.tsv", "");
    }

    @Test
    void thoseOfCpsmGiveTheirTable() throws IOException {
        Cli.ok("merge", movedHere("cpsm"), "--out", folder.resolve("merged"));
        assertThat(folder.resolve("merged/cpsm.tsv")).hasSameTextualContentAs(RELEASED.resolve("cpsm/cpsm.tsv"));
    }

    private void assertHasReleased(String command, String out, String name, String but) {
        Table released = TableReader.read(RELEASED.resolve(command).resolve(name));
        Table found = TableReader.read(folder.resolve(out).resolve(name));
        List<String> columns = released.columns().stream()
                .map(column -> column.name())
                .filter(column -> !column.equals(but))
                .toList();
        assertThat(rows(found.select(columns))).isNotEmpty().isEqualTo(rows(released.select(columns)));
    }

    private static List<List<Object>> rows(Table table) {
        return IntStream.range(0, table.size()).mapToObj(table::row).toList();
    }

    /** Only the paths change, and the checksum of the file that holds them. */
    private Path movedHere(String command) throws IOException {
        for (String shard : List.of("shard-1-of-2", "shard-2-of-2")) {
            Path from = RELEASED.resolve(command).resolve(shard);
            Path to = Files.createDirectories(folder.resolve("parts").resolve(shard));
            String record = Files.readString(from.resolve("shard.json"))
                    .replace('"' + THERE + '"', new Gson().toJson(folder.toString()));
            try (Stream<Path> files = Files.list(from)) {
                for (Path file : files.toList()) {
                    String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
                    for (int map = 1; map <= 8; map++) {
                        String name = "data/sim-0" + map + ".nii.gz";
                        bytes = bytes.replace(
                                stored(THERE + "/" + name),
                                stored(folder.resolve(name).toString()));
                    }
                    Path copy = Files.writeString(to.resolve(file.getFileName()), bytes, StandardCharsets.ISO_8859_1);
                    record = record.replace(Checksums.of(file), Checksums.of(copy));
                }
            }
            Files.writeString(to.resolve("shard.json"), record);
        }
        return folder.resolve("parts");
    }

    private static String stored(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new String(
                ByteBuffer.allocate(4 + bytes.length)
                        .putInt(bytes.length)
                        .put(bytes)
                        .array(),
                StandardCharsets.ISO_8859_1);
    }
}
