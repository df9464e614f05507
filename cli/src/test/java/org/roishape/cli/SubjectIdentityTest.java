package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roishape.cli.Inputs.COMPARE;
import static org.roishape.cli.Inputs.SUBJECTS;
import static org.roishape.cli.Inputs.group;
import static org.roishape.cli.Inputs.id;
import static org.roishape.cli.Inputs.map;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whose map is whose, and which row of a table of subjects goes with it. */
class SubjectIdentityTest {
    private static final int[] SCANS = {3, 1, 2, 6, 5, 4, 8, 7, 11, 9, 12, 10};

    private Inputs in;

    @BeforeEach
    void open(@TempDir Path folder) {
        in = new Inputs(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*.feat/stats/zstat1.nii",
                "*_task-a.feat/stats/zstat1.nii",
                "*+.feat/stats/zstat1.nii",
                "*.results/stats.*+tlrc.nii",
                "*.zstat.nii",
                "sw*_con.nii",
                "_subject_id_*/con_0001.nii"
            })
    void aToolsPrefixOrSuffixIsNoPartOfTheId(String layout) {
        in.maps("m/" + layout);
        in.ok("compare m --participants p.tsv --effect group" + COMPARE);
        in.assertDifference(-1);
    }

    @ParameterizedTest
    @CsvSource({"record_id,mri_number", "participant,scan", "id,bids_id", "No,MRI"})
    void aRunningNumberBesideOtherIdsStopsUntilOneIsNamed(String running, String right) {
        in.maps("m/*_zstat.nii");
        in.table(
                "r.csv",
                running + "," + right + ",group",
                SUBJECTS,
                n -> n + "," + SCANS[n - 1] + "," + group(SCANS[n - 1]));
        String line = "compare m --participants r.csv --effect group" + COMPARE;
        assertThat(in.refused(line)).contains("--join-by " + running, "--join-by " + right);
        in.ok(line + " --join-by " + right);
        in.assertDifference(-1);
    }

    @Test
    void aScoreThatHappensToFitOnlyGetsAWarningAndARecordNumberAloneToo() {
        in.maps("m/*_zstat.nii");
        in.table("r.csv", "subject,order", SUBJECTS, n -> n + "," + SCANS[n - 1]);
        assertThat(in.check("cpsm m --participants r.csv")).contains("joined by its column 'subject'", "'order' fits");
        in.table("r.csv", "record_id,group", SUBJECTS, n -> n + "," + group(n));
        assertThat(in.check("cpsm m --participants r.csv")).contains("only counts the rows");
        assertThat(in.check("cpsm m --participants r.csv --join-by record_id")).doesNotContain("warning");
    }

    private static String drug(int subject, int session) {
        return (subject + session) % 2 == 0 ? "placebo" : "drug";
    }

    private void crossover(String top) {
        for (int n = 0; n < 12; n++) {
            int k = n / 2 + 1;
            int s = n % 2 + 1;
            in.save(top + "/%1$s/ses-%2$d/%1$s_ses-%2$d_statmap.nii".formatted(id(k), s), map((k + s) % 2, n));
        }
    }

    @ParameterizedTest
    @CsvSource({"session_id,ses-,''", "Ses,0,''", "visit,'',''", "when,'',' --join-by participant_id,when=session'"})
    void aTableWithARowPerSessionIsMatchedOnIt(String header, String prefix, String flag) {
        crossover("m");
        in.table(
                "v.tsv",
                "participant_id\t" + header + "\tdrug",
                12,
                n -> id((n + 1) / 2) + "\t" + prefix + (n % 2 + 1) + "\t" + drug((n + 1) / 2, n % 2 + 1));
        in.ok("compare m --participants v.tsv --effect drug --pair subject" + COMPARE + flag);
        in.assertDifference(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m", "m/derivatives/maps"})
    void eachSubjectsSessionsFileIsJoined(String top) {
        crossover(top);
        for (int n = 1; n <= 6; n++) {
            int k = n;
            in.table(
                    "m/%1$s/%1$s_sessions.tsv".formatted(id(k)),
                    "session_id\tdrug\tdose",
                    2,
                    s -> "ses-" + s + "\t" + drug(k, s) + "\t" + (k == 3 && s == 2 ? "?" : s + k));
        }
        in.ok("compare " + top + " --effect drug --pair subject" + COMPARE);
        in.assertDifference(1);
        assertThat(in.refused("compare " + top + " --effect dose --pair subject" + COMPARE))
                .contains("sub-03_sessions.tsv, line 3");
    }

    @Test
    void aBadJoinedCellIsNamedByItsOwnFileAndLine() {
        in.maps("m/*_zstat.nii");
        in.table("people.tsv", "participant_id\tage", SUBJECTS, n -> id(13 - n) + "\t" + (n == 12 ? "89+" : 60 + n));
        assertThat(in.refused("compare m --participants people.tsv --effect age" + COMPARE))
                .contains("people.tsv, line 13", "89+");
    }

    @Test
    void templatesAndGroupResultsAreNoSubjectsButAnOddFolderIs() {
        for (String name : List.of("sub-01", "sub-02", "sub-03", "sub-04", "pilot5", "fsaverage", "second_level")) {
            in.save("spm/" + name + "/con_0001.nii", map(0, name.hashCode()));
            in.save("spm/" + name + "/con_0002.nii", map(1, name.hashCode()));
        }
        in.save("spm/node-dataLevel/contrast-a_stat-z_statmap.nii", map(1, 6));
        in.save("spm/sub-05/con_0002.nii", map(1, 5));
        assertThat(in.ok("moments spm --where map=con_0001 --atlas a.nii --rois 1 --out o"))
                .contains(
                        "fsaverage", "node-dataLevel", "second_level", "count as subjects: pilot5", "left out: sub-05");
        assertThat(in.column("o/moments.tsv", "subject"))
                .containsExactly("pilot5", "sub-01", "sub-02", "sub-03", "sub-04");
    }
}
