package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.roishape.cli.Inputs.COMPARE;
import static org.roishape.cli.Inputs.SUBJECTS;
import static org.roishape.cli.Inputs.group;
import static org.roishape.cli.Inputs.id;
import static org.roishape.cli.Inputs.map;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.image.Image;
import org.roishape.image.Metadata;

/** What a map is: its contrast and its space. */
class MapKindsTest {
    private static final String LINE = "compare m --participants p.tsv --effect group";

    private Inputs in;

    @BeforeEach
    void open(@TempDir Path folder) {
        in = new Inputs(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "*/*_taskcontrast-#_statmap.nii,facesGtShapes,facesGtHouses",
        "*/*_seed-#_statmap.nii,pcc,mpfc",
        "*/*_anything-#_statmap.nii,one,other",
        "*/runs.gfeat/#.feat/stats/zstat1.nii,cope1,cope2",
        "*_#.feat/stats/zstat1.nii,faces,houses",
        "*_#_zstat.nii,faces_gt_houses,faces_gt_tools",
        "#/*.nii,amygdala,insula",
        "BETA_Subject@_Condition001_#.nii,Source001,Source002",
        "#FCMap_Sub_@.nii,zROI1,zROI2",
        "con_#_P@.nii,0001,0002",
        "_#_subject_id_@/con_0001.nii,fwhm_4,fwhm_8",
        "sess@/bold/memory.sm05.mni305/#/ces.nii,encode,probe",
        "group.all/subj.s@/s@.results/#.s@+tlrc.nii,errts,stats"
    })
    void averagingTwoKindsIsNamedWithAFilterThatWorks(String layout, String one, String other) {
        in.maps("m/" + layout.replace("#", one));
        in.maps("m/" + layout.replace("#", other));
        String line = LINE + " --pair subject" + COMPARE;
        Matcher offer = Pattern.compile("averaged over .* Keep one kind \\((--where \\S+)\\)")
                .matcher(in.check(line));
        assertThat(offer.find()).isTrue();
        assertThat(offer.group()).contains(one, other);
        assertThat(in.ok(line + " " + offer.group(1))).doesNotContain("averaged");
        in.assertDifference(-1);
    }

    @ParameterizedTest
    @CsvSource({
        "*_taskcontrast-#_statmap.nii,taskcontrast,facesGtShapes,shapesGtFaces,names",
        "*_#_zstat.nii,map,faces_gt_houses,houses_gt_faces,names",
        "*/runs.gfeat/#.feat/stats/zstat1.nii,folder,cope1,cope2,maps"
    })
    void oppositeContrastsAreAveragedOnlyOnRequest(
            String layout, String column, String one, String other, String sign) {
        in.maps("unused/*.nii");
        for (int k = 1; k <= SUBJECTS; k++) {
            double[] reverse = Arrays.stream(
                            map(k % 2, sign.equals("maps") ? k : -k).values())
                    .map(value -> -value)
                    .toArray();
            in.save("m/" + layout.replace("*", id(k)).replace("#", one), map(k % 2, k));
            in.save("m/" + layout.replace("*", id(k)).replace("#", other), Image.of(Inputs.GRID, reverse));
        }
        String line = LINE + " --pair subject" + COMPARE;
        String keep = "--where " + column + "=" + one;
        String average = "--covariates " + column;
        assertThat(in.refused(line)).contains("opposite contrasts, as their " + sign, other, keep, average);
        assertThat(in.check(line + " " + average)).contains("The 24 rows").doesNotContain("opposite");
        in.ok(line + " " + keep);
        in.assertDifference(-1);
    }

    @Test
    void aDeliberateAverageOfTwoKindsKeepsItsNumber() {
        in.maps("m/*/con_0001.nii");
        in.maps("m/*/con_0002.nii");
        assertThat(in.ok(LINE + " --pair subject" + COMPARE)).contains("--covariates map");
        double averaged = in.amplitude("difference");
        assertThat(in.ok(LINE + " --pair subject --covariates map" + COMPARE)).doesNotContain("Keep one kind");
        assertThat(in.amplitude("difference")).isCloseTo(averaged, within(1e-9));
    }

    @Test
    void runsAreAveragedWithoutAWarningButKindsInATablesPathsAreNot() {
        in.maps("m/*/run1.feat/stats/zstat1.nii");
        in.maps("m/*/run2.feat/stats/zstat1.nii");
        assertThat(in.check(LINE + " --pair subject" + COMPARE))
                .contains("(24 rows into 12)")
                .doesNotContain("warning");
        in.maps("m/*/run1.feat/stats/zstat2.nii");
        in.table(
                "s.csv",
                "subject,group,path",
                24,
                n -> "%1$s,%2$s,m/%1$s/run1.feat/stats/zstat%3$d.nii"
                        .formatted(id((n + 1) / 2), group((n + 1) / 2), n % 2 + 1));
        assertThat(in.check("compare s.csv --effect group --pair subject" + COMPARE))
                .contains("paths differ in zstat1.nii, zstat2.nii");
    }

    @Test
    void oneSubjectWithAnotherContrastIsNamed() {
        in.maps("m/*/con_0001.nii");
        in.save("m/sub-13/con_0002.nii", map(0, 1));
        assertThat(in.check("cpsm m")).contains("'con_0002' for sub-13");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Contrast %d: %s", "SPM{T_[98.0]} - contrast %d: %s - All Sessions", "SPM contrast - %d: %s"})
    void spmsTitlesChooseTheContrastWhereItsNumbersDiffer(String description) {
        in.maps("unused/*.nii");
        for (int n = 0; n < 2 * SUBJECTS; n++) {
            int k = n / 2 + 1;
            boolean faces = n % 2 == 0 != (k == 3 || k == 5);
            in.save(
                    "m/" + id(k) + "/con_000" + (n % 2 + 1) + ".nii",
                    map(faces ? k % 2 : -(k % 2), n)
                            .with(Metadata.NONE.withIntent(
                                    "",
                                    description.formatted(n % 2 + 1, faces ? "faces > houses" : "houses > faces"))));
        }
        assertThat(in.check(LINE + " --where map=con_0001" + COMPARE))
                .contains("'houses > faces' for sub-03", "--where \"spm_contrast=faces > houses\"");
        assertThat(in.ok(LINE + " --where spm_contrast=faces~>~houses" + COMPARE))
                .doesNotContain("one kind");
        in.assertDifference(-1);
    }

    @ParameterizedTest
    @CsvSource({"14,true", "0,false"})
    void featsMapsAreInTheirOwnSpaceUnlessItsMatrixIsTheIdentity(int shift, boolean own) {
        in.maps("m/*/run.feat/stats/zstat1.nii");
        for (int k = 1; k <= SUBJECTS; k++) {
            in.write(
                    "m/" + id(k) + "/run.feat/reg/example_func2standard.mat",
                    "1 0 0 0\n0 1 0 " + shift + "\n0 0 1 0\n0 0 0 1\n");
        }
        assertThat(in.ok(LINE + COMPARE).contains("reg_standard")).isEqualTo(own);
        assertThat(in.check("group m").contains("reg_standard")).isEqualTo(own);
    }

    @Test
    void aSurfaceFileIsNamedAsSuch() {
        in.write("sub-01.func.gii", "<?xml version=\"1.0\"?><GIFTI/>");
        assertThat(in.refused("peaks sub-01.func.gii --out o")).contains("GIfTI");
    }
}
