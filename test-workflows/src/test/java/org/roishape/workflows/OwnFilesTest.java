package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;

/** What users run into with their own files: bad input must be named, and nothing of theirs may be damaged. */
class OwnFilesTest {
    private Workflow workflow;
    private Path data;
    private Path out;

    @BeforeEach
    void build() throws Exception {
        workflow = Workflow.build("own-files");
        workflow.save();
        data = workflow.folder().resolve("data");
        out = data.resolve("out/images");
        StudyFiles.write(data, 3);
        workflow.knime().ask("reset");
    }

    @AfterEach
    void close() {
        if (workflow != null) {
            workflow.close();
        }
    }

    @Test
    void aMissingCutOffOrNonImageFileIsNamedInOneLine() throws IOException {
        Path file = data.resolve("sim-02.nii.gz");
        byte[] whole = Files.readAllBytes(file);
        Files.delete(file);
        assertFails("maps", "sim-02.nii.gz", "no such file");
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
        assertFails("maps", "sim-02.nii.gz", "cut off");
        Files.writeString(file, "Dear colleague, ".repeat(50));
        assertFails("maps", "sim-02.nii.gz", "not a NIfTI");
    }

    @Test
    void aSkippedFileKeepsItsRowsAndTheirReason() throws IOException {
        Files.delete(data.resolve("sim-02.nii.gz"));
        workflow.configure("maps", Map.of("skipUnreadable", true));

        workflow.execute("moments");

        Rows moments = workflow.table("moments");
        assertThat(moments.where("subject", "sim-02"::equals).column("note"))
                .isNotEmpty()
                .allMatch(note -> note.contains("sim-02.nii.gz"));
        assertThat(moments.where("J1", Rows.MISSING::equals).column("subject")).containsOnly("sim-02");
    }

    @Test
    void anRoiOutsideTheMapKeepsItsRowWithTheReason() {
        var farAway = new Grid(2, 2, 2, Affine.of(new double[] {3, 0, 0, 500, 0, 3, 0, 0, 0, 0, 3, 0}));
        NiftiWriter.write(Image.of(farAway, new double[] {1, 1, 1, 1, 1, 1, 1, 1}), data.resolve("atlas.nii.gz"));
        workflow.knime().ask("reset");

        workflow.execute("moments");

        assertThat(workflow.table("moments").column("note")).hasSize(6).allMatch(note -> note.contains("outside"));
        assertThat(workflow.message("moments")).isNotEmpty();
    }

    @Test
    void aGroupColumnWithoutTwoGroupsIsNamed() {
        workflow.execute("moments");
        workflow.configure("test", Map.of("groupColumn", "subject"));
        assertFails("test", "subject", "two");
    }

    @Test
    void aTableOfSubjectsIsJoinedAndRegionsAreChosenByNamesWithCommas() throws IOException {
        Files.writeString(
                data.resolve("people.csv"),
                "SubjID;site\nSIM-2;Москва\nSIM-1;Казань\n",
                Charset.forName("windows-1251"));
        Files.writeString(
                data.resolve("names.lut"),
                "1 1 0 0 Insula, front\n2 0 1 0 Insula, back\n3 0 0 1 Мост\n4 1 1 0 b\n",
                Charset.forName("windows-1251"));
        workflow.configure("maps", Map.of("participants", inData("people.csv"), "encoding", "cp1251"));
        workflow.configure(
                "regions",
                Map.of(
                        "labels",
                        inData("names.lut"),
                        "encoding",
                        "cp1251",
                        "rois",
                        "Insula, front, Insula, back, Мост"));

        workflow.execute("moments");

        Rows first = workflow.table("moments").where("subject", "sim-01"::equals);
        assertThat(first.column("site")).containsOnly("Казань");
        assertThat(first.column("roi")).containsExactly("Insula, front", "Insula, back", "Мост");
        assertThat(workflow.message("maps")).contains("no row for sim-03");
    }

    @Test
    void aDoubtStopsTheNodeUntilASettingSettlesItAndTheViewSaysHow() throws IOException {
        Files.writeString(data.resolve("people.csv"), "record_id,scan_no,age,site\n1,2,999,NA\n2,3,30,EU\n3,1,40,EU\n");
        Path study = data.resolve("study.tsv");
        Files.writeString(study, Files.readString(study).replaceAll("(?m)^sim-", "sub-"));
        Files.writeString(data.resolve("names.csv"), "id,code,name\n1,4,a\n2,3,b\n3,2,c\n4,1,d\n");
        workflow.configure("maps", Map.of("participants", inData("people.csv")));
        assertFails("maps", "record_id", "scan_no");
        workflow.configure("maps", Map.of("joinBy", "scan_no", "missing", "age=999", "notMissing", "site=NA"));
        workflow.configure("regions", Map.of("labels", inData("names.csv")));
        assertFails("regions", "'id'", "'code'");
        workflow.configure(
                "regions", Map.of("labelColumns", "code, name", "firstLabel", 0, "firstLabel_is_present", true));

        workflow.execute("moments");

        Rows second = workflow.table("moments").where("subject", "sub-02"::equals);
        assertThat(second.column("age")).containsOnly(Rows.MISSING);
        assertThat(second.column("site")).containsOnly("NA");
        assertThat(second.column("roi")).containsExactly("c", "b", "a", "4");
        assertThat(workflow.ask("view", "maps").at("/data/result").asText())
                .contains("How the input was read", "was joined by its column", "scan_no");
        assertThat(workflow.ask("view", "regions").at("/data/result").asText())
                .contains("How the input was read", "counted from 0");
    }

    private static Map<String, ?> inData(String file) {
        return Map.of(
                "path",
                Map.of("file_system_type", "RELATIVE", "+file_system_specifier", "knime.workflow.data", "path", file));
    }

    @Test
    void aLinkedFileThatHasChangedIsRefused() throws IOException {
        workflow.configure("maps", Map.of("storage", "LINK"));
        workflow.execute("regions");
        Files.copy(data.resolve("sim-01.nii.gz"), data.resolve("sim-02.nii.gz"), StandardCopyOption.REPLACE_EXISTING);
        assertFails("moments", "sim-02.nii.gz", "has changed");
    }

    @Test
    void theWriterOverwritesOnlyWhenToldTo() throws IOException {
        Path earlier = Files.writeString(Files.createDirectories(out).resolve("sim-04.nii.gz"), "earlier");
        Path unrelated = Files.writeString(out.resolve("notes.txt"), "unrelated");

        assertFails("write", "sim-04.nii.gz", "exists");
        assertThat(Folders.files(data.resolve("out"))).containsExactlyInAnyOrder(earlier, unrelated);
        assertThat(earlier).hasContent("earlier");

        workflow.configure("write", Map.of("ifExists", "OVERWRITE"));
        workflow.execute("write");
        assertThat(Folders.files(data.resolve("out"))).hasSize(7);
        assertThat(unrelated).hasContent("unrelated");
        assertThat(NiftiFile.open(earlier).read().values())
                .isEqualTo(NiftiFile.open(data.resolve("sim-04.nii.gz")).read().values());
    }

    @Test
    void aRowsNameCannotLeadOutsideTheFolder() throws IOException {
        List<String> names = List.of(
                "../up", "..\\up", "..", "a/../../up", data.resolve("up").toString(), "Same", "same");
        var study = new StringBuilder("subject\tpath\n");
        for (int i = 0; i < names.size(); i++) {
            study.append(names.get(i)).append("\tsim-0").append(i % 6 + 1).append(".nii.gz\n");
        }
        Files.writeString(data.resolve("study.tsv"), study);
        workflow.knime().ask("reset");
        workflow.configure("write", Map.of("nameColumn", "subject"));
        List<Path> before = Folders.files(data);

        workflow.execute("write");

        List<Path> written = Folders.files(data).stream()
                .filter(file -> !before.contains(file))
                .toList();
        assertThat(written)
                .hasSameSizeAs(names)
                .allMatch(file -> file.getParent().equals(out));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Symbolic links need privileges there")
    void overwritingALinkLeavesItsTargetAlone() throws IOException {
        Path target = Files.writeString(data.resolve("raw.txt"), "raw");
        Files.createSymbolicLink(Files.createDirectories(out).resolve("sim-01.nii.gz"), target);
        workflow.configure("write", Map.of("ifExists", "OVERWRITE"));

        workflow.execute("write");

        assertThat(target).hasContent("raw");
        assertThat(Files.isSymbolicLink(out.resolve("sim-01.nii.gz"))).isFalse();
    }

    @Test
    void namesHoldingHtmlStayTextInViews() throws IOException {
        Path study = data.resolve("study.tsv");
        Files.writeString(study, Files.readString(study).replace("\tA\t", "\t<b id=x>A</b>\t"));
        workflow.knime().ask("reset");
        workflow.configure("test", Map.of("groupColumn", "arm"));

        workflow.execute("test");

        assertThat(workflow.table("test").column("group_a")).containsOnly("<b id=x>A</b>");
        assertThat(workflow.ask("view", "test").at("/data/result").asText())
                .contains("&lt;b id=x&gt;")
                .doesNotContain("<b id=x>");
    }

    private void assertFails(String id, String... parts) {
        assertThat(workflow.failure(id)).contains(parts).hasLineCount(1).doesNotContain("Exception");
    }
}
