package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.task.Parallel;

@Isolated
class CompareShardsTest {
    @TempDir
    Path folder;

    private SmallStudy study;
    private Path parts;
    private List<Object> regions;

    @AfterEach
    void forgetThreads() {
        System.clearProperty(Parallel.THREADS_PROPERTY);
    }

    @BeforeEach
    void writeStudy() throws IOException {
        study = SmallStudy.in(folder.resolve("data"));
        parts = folder.resolve("parts");
        regions = List.of("--atlas", study.atlas());
    }

    @Test
    void coverageAndGridAreThoseOfTheWholeStudyAtAnyShardCount() throws IOException {
        punch(2, 23);
        punch(7, 2);
        coarsen(8);
        study.edit("sim-03.nii.gz", "");
        Files.writeString(map(5), "no image");
        for (int count : new int[] {3, 9}) {
            parts = folder.resolve("parts-" + count);
            round(count);
            assertThat(Cli.refused(1, merge())).contains("missing: 1,2", "two rounds");
            round(count);
            assertMergeIsSingleRun();
        }
        assertThat(Files.readString(folder.resolve("merged/features.tsv")))
                .contains("covers too little", "unreadable: ", "is missing");
        assertThat(Files.readString(folder.resolve("merged/report.html"))).contains("have other voxels than the grid");
    }

    @Test
    void aRerunDoesOnlyWhatAChangeBearsOn() throws IOException {
        byte[] sound = Files.readAllBytes(map(8));
        Files.delete(map(8));
        assertThat(round(2)).containsExactly("waits", "measures");
        assertThat(round(2)).containsExactly("measures", "done");
        Files.write(map(8), sound);
        assertThat(round(2)).containsExactly("done", "measures");
        Files.writeString(parts.resolve("shard-1-of-2/features.bin"), "damaged");
        assertThat(round(2)).containsExactly("measures", "done");

        punch(8, 23);
        assertThat(round(2)).containsExactly("done", "measures");
        assertThat(Cli.refused(1, merge())).contains("differ in");
        assertThat(round(2)).containsExactly("measures", "done");

        coarsen(8);
        assertThat(round(2)).containsExactly("done", "waits");
        assertThat(round(2)).containsExactly("measures", "measures");
        assertMergeIsSingleRun();

        study.edit("\tA\t", "\tC\t");
        assertThat(Cli.refused(1, merge())).contains("study.tsv", "changed after the shards ran");
    }

    @Test
    void ownRegionsTakeOneRoundAndTheTablesNeedNoMap() throws IOException {
        regions = List.of("--atlas-column", "mask");
        punch(2, 23);
        assertThat(round(3)).containsOnly("measures");
        assertMergeIsSingleRun();
        for (int subject = 1; subject <= 8; subject++) {
            Files.delete(map(subject));
        }
        assertMergeIsAsBefore();
    }

    private void assertMergeIsSingleRun() {
        Cli.ok(compare(folder.resolve("single"), "--threads", 3));
        assertMergeIsAsBefore();
    }

    private void assertMergeIsAsBefore() {
        Cli.ok(merge());
        for (String name : List.of("findings.tsv", "contrasts.tsv", "tests.tsv", "effects.tsv", "features.tsv")) {
            assertThat(folder.resolve("merged/" + name)).hasSameBinaryContentAs(folder.resolve("single/" + name));
        }
    }

    /** What each shard did. */
    private List<String> round(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> Cli.ok(compare(parts, "--shard", number + "/" + count, "--threads", 1 + number % 2))
                        .err())
                .map(said -> said.contains("already done") ? "done" : said.contains("Wrote") ? "measures" : "waits")
                .toList();
    }

    private Object[] merge() {
        return new Object[] {"merge", parts, "--out", folder.resolve("merged")};
    }

    private Object[] compare(Path out, Object... more) {
        List<Object> call = List.of("compare", study.table(), "--effect", "group", "--skip-unreadable", "--out", out);
        return Stream.of(call, regions, Arrays.asList(more))
                .flatMap(List::stream)
                .toArray();
    }

    private Path map(int subject) {
        return folder.resolve("data/sim-0" + subject + ".nii.gz");
    }

    /** Takes the data from every so many voxels. */
    private void punch(int subject, int step) {
        Image image = NiftiFile.open(map(subject)).readMap();
        double[] values = image.values().clone();
        Arrays.setAll(
                values,
                v -> (image.grid().i(v) / 2 + image.grid().j(v) + image.grid().k(v)) % step == 0 ? 0 : values[v]);
        NiftiWriter.write(Image.of(image.grid(), values), map(subject));
    }

    private void coarsen(int subject) {
        Image image = NiftiFile.open(map(subject)).readMap();
        Grid fine = image.grid();
        Grid coarse =
                new Grid(fine.nx() / 2, fine.ny(), fine.nz(), fine.affine().after(Affine.scaling(2, 1, 1, 0, 0, 0)));
        double[] values = new double[coarse.size()];
        Arrays.setAll(values, v -> image.values()[fine.index(2 * coarse.i(v), coarse.j(v), coarse.k(v))]);
        NiftiWriter.write(Image.of(coarse, values), map(subject));
    }
}
