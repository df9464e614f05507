package org.roishape.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.study.ImageFolder;
import org.roishape.study.Study;
import org.roishape.task.internal.Values;

class StudyReaderTest {
    @TempDir
    Path folder;

    private Values values = Values.DEFAULTS;

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    /** Makes files that differ, from their names with spaces between. */
    private void maps(String names) throws IOException {
        for (String name : names.split(" ")) {
            write(name, name.endsWith(".html") ? ImageFolder.REPORT_MARK : name);
        }
    }

    private Study open(Path... sources) {
        return Study.of(new StudyReader(values).open(List.of(sources)));
    }

    private void participants(String content) throws IOException {
        values = values.with(RowOptions.PARTICIPANTS, write("people.csv", content));
    }

    private static String column(Study study, String name) {
        int column = study.table().require(name);
        return String.join(
                " ",
                IntStream.range(0, study.size())
                        .mapToObj(row -> study.table().text(row, column))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "subject_01/con_0001.nii subject_02/con_0001.nii, subject_01 subject_02",
        "anna/mri/aseg.mgz bert/mri/aseg.mgz, anna bert",
        "s01.feat/stats/zstat1.nii.gz s02.feat/stats/zstat1.nii.gz, s01 s02",
        "ab/run1.feat/zstat1.nii ab/run2.feat/zstat1.nii ab/run3.feat/zstat1.nii cd/run1.feat/zstat1.nii, ab ab ab cd",
        "controls/ab/glm/map.nii controls/cd/glm/map.nii patients/ef/glm/map.nii, ab cd ef",
        "ab/con_0001.nii ab/con_0002.nii ab/spmT_0001.nii cd/con_0001.nii, ab ab ab cd",
        "post/s01.nii post/s02.nii pre/s01.nii pre/s02.nii, s01 s02 s01 s02",
        "S01/faces.nii S01/houses.nii S02/faces.nii, S01 S01 S02",
        "a/anna.nii b/bert.nii, anna bert"
    })
    void theSubjectIsTheFolderWhereFileNamesAreAlike(String files, String subjects) throws IOException {
        maps(files);
        assertThat(column(open(folder), "subject")).isEqualTo(subjects);
    }

    @Test
    void otherFoldersAndTheFileNameBecomeColumns() throws IOException {
        maps("c/s01/glm/con_0001.nii c/s01/glm/spmT_0001.nii p/s02/glm/con_0001.nii");
        assertThat(open(folder).warnings()).singleElement().asString().contains("s01", "map=con_0001");
        values = values.with(RowOptions.WHERE, List.of("map=con_0001"));
        assertThat(column(open(folder), "folder")).isEqualTo("c p");
        assertThat(open(folder).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s1/report.html s1/clusters.nii.gz",
                "s1/report.html s1/t.nii.gz s2/report.html s2/fits/s2_fitted.nii.gz",
                "report.html t.nii.gz p_fwer.nii.gz",
                "s1/out/report.html s1/out/anything.nii.gz",
                "results/shard-1-of-2/report.html results/shard-1-of-2/x/s1_new.nii.gz"
            })
    void resultsHideNoSubjectAndAreNone(String results) throws IOException {
        maps("s1/s1_z.nii.gz s2/s2_z.nii.gz " + results);
        assertThat(column(open(folder), "subject")).isEqualTo("s1_z s2_z");
        assertThat(open(folder).warnings()).singleElement().asString().contains("passed over");
    }

    @Test
    void participantsAreJoinedFromTheTopOfTheDataSet() throws IOException {
        maps(
                "derivatives/glm/sub-01/sub-01_z.nii derivatives/glm/sub-02/sub-02_z.nii derivatives/glm/sub-04/sub-04_z.nii");
        write("participants.tsv", "participant_id\tage\nsub-03\t1\nsub-02\t30,5\nsub-01\t20\n");
        Study study = open(folder.resolve("derivatives/glm"));
        assertThat(column(study, "age")).isEqualTo("20 30,5 ");
        assertThat(study.table().number(1, study.table().require("age"))).isEqualTo(30.5);
        assertThat(study.warnings()).singleElement().asString().contains("no row for sub-04");
        assertThat(open(folder).warnings()).anyMatch(text -> text.contains("no row for sub-03"));
    }

    @ParameterizedTest
    @CsvSource({
        "sub-07_z.nii sub-12_z.nii, 7, 12",
        "subject_07/con_0001.nii subject_12/con_0001.nii, sub-07, sub-12",
        "007_zstat1.nii 012_zstat1.nii, 7, 12",
        "con_0012_P07.nii con_0012_P12.nii, p07, p12",
        "S07.nii S12.nii, 7, 12",
        "AB_01_scan/x1.nii CD_01_scan/x2.nii, AB-01, CD-01"
    })
    void anyTableOfSubjectsFindsItsMaps(String files, String first, String second) throws IOException {
        maps(files);
        participants("Kennung;group\n" + second + ";b\n" + first + ";a\n");
        assertThat(column(open(folder), "group")).isEqualTo("a b");
    }

    @Test
    void aJoinWithTwoReadingsOrNoneStops() throws IOException {
        maps("1_run_2.nii 2_run_1.nii");
        participants("id,group\n1,a\n2,b\n");
        assertThatThrownBy(() -> open(folder)).hasMessageContaining("may belong to '1' or to '2'");
        participants("id,group\n8,a\n");
        assertThatThrownBy(() -> open(folder)).hasMessageContaining("names none of the study's subjects");
    }

    @Test
    void aSubjectWithSeveralRowsIsMatchedBySessionOrRefused() throws IOException {
        maps("sub-1_ses-1_z.nii sub-1_ses-2_z.nii");
        participants("subject,session,score\n1,ses-2,9\n1,ses-1,5\n");
        assertThat(column(open(folder), "score")).isEqualTo("5 9");
        assertThat(open(folder).warnings()).isEmpty();
        participants("subject,score\n1,9\n1,5\n");
        assertThatThrownBy(() -> open(folder)).hasMessageContainingAll("line 3", "second row");
    }

    @Test
    void bothHalvesOfAPairAreOneImage() throws IOException {
        maps("a.hdr a.img b.hdr b.img");
        assertThat(open(folder.resolve("a.img"), folder.resolve("a.hdr"), folder.resolve("b.img"))
                        .size())
                .isEqualTo(2);
        for (String header : List.of("path\n", "File name\n", "")) {
            assertThat(open(write("list.txt", header + "a.hdr\na.img\nb.hdr\nb.img\n"))
                            .size())
                    .isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.nii,./a.nii", "a.nii,copy.nii", "b.hdr,b.img"})
    void twoSubjectsWithOneImageAreNamed(String paths) throws IOException {
        maps("a.nii b.hdr b.img");
        Files.copy(folder.resolve("a.nii"), folder.resolve("copy.nii"));
        Path table = write("s.csv", "subject,path\ns1," + paths.replace(",", "\ns2,"));
        assertThat(open(table).warnings()).singleElement().asString().contains("the same file (s1, s2)");
    }

    @Test
    void conditionsAndRegionsOfOneSubjectAreNoRepeats() throws IOException {
        maps("a.nii b.nii");
        assertThat(open(write("s.csv", "subject,task,roi,path\n1,x,A,a.nii\n1,x,B,a.nii\n1,y,A,b.nii\n"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aFilterKeepsEveryValueAndNamesNearMisses() throws IOException {
        Path table = write("s.tsv", "group\tpath\nA\ta.nii\nB, late\tb.nii\nC\tc.nii\na\td.nii\n");
        values = values.with(RowOptions.WHERE, List.of("group=A,D", "group=B", "late"));
        assertThat(column(open(table), "group")).isEqualTo("A B, late");
        assertThat(open(table).warnings())
                .satisfiesExactly(
                        spelling -> assertThat(spelling).contains("'a'", "left out"),
                        absent -> assertThat(absent).contains("no row with 'D'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {",bids_id", "Unnamed: 0,scan", "ID,SubjID"})
    void rowNumbersAreNotTakenForSubjects(String header) throws IOException {
        maps("sub-01/con_0001.nii sub-02/con_0001.nii sub-03/con_0001.nii");
        participants(header + ",group\n1,sub-03,c\n2,sub-01,a\n3,sub-02,b\n");
        assertThat(column(open(folder), "group")).isEqualTo("a b c");
    }

    @Test
    void twoColumnsThatWouldJoinOtherRowsAreNamed() throws IOException {
        maps("con_P01.nii con_P02.nii con_P03.nii");
        participants("No,code,group\n1,P03,c\n2,P01,a\n3,P02,b\n");
        assertThatThrownBy(() -> open(folder)).hasMessageContaining("'No' or in 'code'");
        participants("ID,Patient No,group\n3,5501,c\n1,5502,a\n2,5503,b\n");
        assertThat(column(open(folder), "group")).isEqualTo("a b c");
    }

    @Test
    void aStudysOwnRowNumbersAreNotJoinedEither() throws IOException {
        maps("a.nii b.nii");
        participants("subject,group\n1,a\n2,b\n");
        assertThat(column(open(write("study.csv", "ID,SubjID,path\n1,2,b.nii\n2,1,a.nii\n")), "group"))
                .isEqualTo("b a");
    }
}
