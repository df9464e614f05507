package org.roishape.workflows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.roishape.nifti.NiftiFile;

/** Files that are not on the machine: behind a file system port, and in the space of a simulated Hub. */
class FileSystemsTest {
    private static final List<String> FACTS = List.of("subject", "arm", "nx", "affine", "min", "max", "mean");

    private Path store;
    private Path lab;
    private Workflow workflow;

    @BeforeEach
    void fillTheStore() throws Exception {
        Knime.shared();
        store = Project.emptyFolder("store");
        lab = store.resolve("lab");
        StudyFiles.write(lab, 2);
    }

    @AfterEach
    void close() {
        if (workflow != null) {
            workflow.close();
        }
    }

    @Test
    void aStudyIsReadFromAndWrittenToAConnectedFileSystem() throws Exception {
        connect();
        workflow.configure("local", local("file", "study.tsv"));
        workflow.execute("local");
        workflow.execute("again");

        Rows local = workflow.table("local").select(FACTS);
        workflow.table("maps").select(FACTS).assertMatches(local, 0, "the connected study");
        workflow.table("again").select(FACTS).assertMatches(local, 0, "the written study");
        assertThat(names(lab.resolve("out")))
                .containsExactlyInAnyOrder("sim-01.nii.gz", "sim-02.nii.gz", "sim-03.nii.gz", "sim-04.nii.gz");
        assertThat(first("write", "file")).isEqualTo("(CONNECTED, object-store:test, /lab/out/images/sim-01.nii.gz)");
        assertThat(workflow.failure("unconnected")).contains("sim-01.nii.gz", "file system port");
        assertThat(Folders.files(Project.WORK.resolve("runtime/tmp")))
                .noneMatch(file -> file.toString().contains("sim-0"));
    }

    @Test
    void aReportIsSavedOnAConnectedFileSystem() throws Exception {
        connect();
        workflow.execute("reports");

        assertThat(names(lab.resolve("reports")))
                .containsExactlyInAnyOrder("nifti-reader.html", "nifti-reader_warnings.txt");
        assertThat(lab.resolve("reports/nifti-reader.html")).content(UTF_8).contains("Images read: 4.");
        assertThat(first("reports", "report_file"))
                .isEqualTo("(CONNECTED, object-store:test, /lab/reports/nifti-reader.html)");
    }

    @Test
    void aConnectedFolderIsSearchedAndARunInheritsItsSidecar() throws Exception {
        Path func = Files.createDirectories(store.resolve("bids/sub-01/func"));
        Files.write(func.resolve("sub-01_task-a_bold.nii"), slicesAsVolumes(lab.resolve("sim-01.nii.gz")));
        Files.writeString(store.resolve("bids/task-a_bold.json"), "{\"RepetitionTime\": 1.25}");
        Files.writeString(store.resolve("bids/participants.tsv"), "participant_id\tage\nsub-01\t31\n");
        connect();
        workflow.configure(
                "maps",
                Map.of("source", "FOLDER", "storage", "LINK", "folder", Map.of("path", Map.of("path", "bids"))));
        workflow.execute("maps");

        assertThat(workflow.table("maps")
                        .select(List.of("subject", "age", "tr"))
                        .rows())
                .containsExactly(List.of("sub-01", "31", "1.25"));
        assertThat(workflow.message("maps")).contains("copied");
    }

    @Test
    void aBadFileIsNamedByItsPlaceInTheStore() throws Exception {
        connect();
        Files.writeString(lab.resolve("sim-02.nii.gz"), "Dear colleague, ".repeat(50));
        assertThat(workflow.failure("maps")).startsWith("/lab/sim-02.nii.gz: ");
        Files.delete(lab.resolve("sim-02.nii.gz"));
        assertThat(workflow.failure("maps")).contains("/lab/sim-02.nii.gz", "no such file");
    }

    @Test
    void aRefusedOrFailedUploadLeavesTheStoreAsItWas() throws Exception {
        Path earlier = Files.writeString(
                Files.createDirectories(lab.resolve("out/images")).resolve("sim-01.nii.gz"), "earlier");
        Files.move(lab.resolve("sim-04.nii.gz"), lab.resolve("sim-04_forbidden.nii.gz"));
        Files.writeString(
                lab.resolve("study.tsv"),
                Files.readString(lab.resolve("study.tsv")).replace("04.nii", "04_forbidden.nii"));
        connect();
        assertThat(workflow.failure("write")).contains("sim-01.nii.gz", "exists");

        workflow.configure("write", Map.of("ifExists", "OVERWRITE"));
        assertThat(workflow.failure("write")).contains("/lab/out/images");
        assertThat(Folders.files(lab.resolve("out"))).containsExactly(earlier);
        assertThat(earlier).hasContent("earlier");

        workflow.configure("write", Map.of("nameColumn", "subject"));
        workflow.execute("write");
        assertThat(NiftiFile.open(earlier).volumes()).isOne();
    }

    @Test
    void aHubJobReadsAndWritesInItsSpace() throws Exception {
        workflow = Workflow.build("hub-job");
        workflow.configure("maps", local("file", "study.tsv"));
        workflow.configure("regions", local("atlas", "atlas.nii.gz"));
        workflow.configure("regions", local("labels", "labels.tsv"));
        workflow.execute("moments");
        List<String> expected = workflow.table("moments").column("J1");
        workflow.close();

        Recipe recipe = Recipe.named("hub-job");
        ((ObjectNode) recipe.content()).put("hubSpace", store.toString());
        workflow = Workflow.build(Knime.shared(), recipe, Project.emptyFolder("job"));
        workflow.executeAll();

        assertThat(workflow.table("moments").column("J1")).hasSize(16).isEqualTo(expected);
        assertThat(new Outline(Displays.dialog(workflow, "regions")).offered("regions"))
                .containsExactly("first", "second", "third", "fourth");
        assertThat(names(store.resolve("results"))).hasSize(4);
        assertThat(first("maps", "path")).isEqualTo("(RELATIVE, knime.space, lab/sim-01.nii.gz)");
        assertThat(first("write", "file")).isEqualTo("(RELATIVE, knime.space, results/sim-01.nii.gz)");
    }

    /** Makes a run of a map, by changing dim[0], dim[3] and dim[4] in its header. */
    private static byte[] slicesAsVolumes(Path map) throws IOException {
        try (var in = new GZIPInputStream(Files.newInputStream(map))) {
            ByteBuffer file = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
            return file.putShort(40, (short) 4)
                    .putShort(48, file.getShort(46))
                    .putShort(46, (short) 1)
                    .array();
        }
    }

    private void connect() throws Exception {
        workflow = Workflow.build("connected-store");
        workflow.configure("store", Map.of("folder", store.toString()));
    }

    private Map<String, ?> local(String key, String file) {
        return Map.of(
                key,
                Map.of(
                        "path",
                        Map.of(
                                "file_system_type",
                                "LOCAL",
                                "path",
                                lab.resolve(file).toString())));
    }

    private String first(String id, String column) {
        return workflow.ask("outputs", id).at("/0/shown/" + column + "/0").asText();
    }

    private static List<String> names(Path folder) throws IOException {
        return Folders.files(folder).stream()
                .map(file -> file.getFileName().toString())
                .toList();
    }
}
