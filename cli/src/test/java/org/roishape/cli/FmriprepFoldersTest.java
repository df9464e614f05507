package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.roishape.cli.Inputs.id;
import static org.roishape.cli.Inputs.labels;
import static org.roishape.cli.Inputs.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.nifti.NiftiFile;

/** Folders as fMRIPrep lays them out, with simulated runs in which the task has an effect of 3. */
class FmriprepFoldersTest {
    private static final Grid SMALL = new Grid(2, 2, 2, Affine.IDENTITY);
    private static final int VOLUMES = 80;
    private static final String TOP = "b/derivatives/fmriprep";
    private static final String RUN = TOP + "/sub-01/func/sub-01_task-a";
    private static final String BOLD = "_space-MNI152NLin2009cAsym_desc-preproc_bold.nii";
    private static final String FIT = " --contrast task --out o";

    private Inputs in;

    @BeforeEach
    void open(@TempDir Path folder) {
        in = new Inputs(folder);
        in.table("b/task-a_events.tsv", "onset\tduration\ttrial_type", 4, n -> 40 * n - 30 + "\t20\ttask");
    }

    /** The canonical response to a step, from the gamma distributions' closed form. */
    private static double step(double seconds) {
        return seconds <= 0 ? 0 : 1.2 * (gamma(seconds, 6) - gamma(seconds, 16) / 6);
    }

    private static double gamma(double x, int shape) {
        double sum = 0;
        double term = 1;
        for (int k = 1; k <= shape; k++) {
            sum += term;
            term *= x / k;
        }
        return 1 - Math.exp(-x) * sum;
    }

    /** With a header that says 2 s, whatever the true TR. */
    private void run(String name, double effect, double tr, double... start) {
        Random random = new Random(name.hashCode());
        List<double[]> volumes = new ArrayList<>();
        for (int t = 0; t < VOLUMES; t++) {
            double time = t * tr;
            double signal = 100
                    + (t < start.length ? start[t] : 0)
                    + effect
                            * IntStream.of(10, 50, 90, 130)
                                    .mapToDouble(onset -> step(time - onset) - step(time - onset - 20))
                                    .sum();
            volumes.add(random.doubles(SMALL.size())
                    .map(noise -> signal + 0.1 * noise)
                    .toArray());
        }
        in.save(name, Image.of(SMALL, volumes, Metadata.NONE.withRepetitionTime(2)));
    }

    private void assertEffectOfThree() {
        Path map = in.folder()
                .resolve("o")
                .resolve(in.column("o/study.tsv", "effect").get(0));
        assertThat(Arrays.stream(NiftiFile.open(map).readMap().values())
                        .average()
                        .orElseThrow())
                .isCloseTo(3, within(0.03));
    }

    @Test
    void flaggedVolumesAreLeftOutWhicheverConfoundsAreNamed() {
        run(RUN + BOLD, 3, 2, 30, 12);
        Random random = new Random(1);
        in.table(
                RUN + "_desc-confounds_timeseries.tsv",
                "framewise_displacement trans_x trans_y trans_z rot_x rot_y rot_z non_steady_state_outlier00 non_steady_state_outlier01"
                        .replace(' ', '\t'),
                VOLUMES,
                t -> random.doubles(7).mapToObj(value -> value + "\t").collect(Collectors.joining()) + (t == 1 ? 1 : 0)
                        + "\t" + (t == 2 ? 1 : 0));
        for (String flags : List.of("", " --confound-columns trans_*", " --confound-columns non_steady*")) {
            in.ok("glm " + TOP + FIT + flags);
            assertEffectOfThree();
        }
        assertThat(in.check("glm " + TOP + FIT + " --no-steady-only")).doesNotContain("non_steady");
        assertThat(in.check("glm " + TOP + FIT + " --no-confounds")).contains("flag non-steady volumes");
    }

    @Test
    void theFolderAboveLeadsToTheOnlyDataSetWithRuns() {
        run(RUN + BOLD, 3, 2);
        in.save("b/derivatives/freesurfer/sub-01/mri/aseg.nii", labels(1));
        assertThat(in.ok("glm b/derivatives --no-confounds" + FIT)).contains("its folder fmriprep");
        assertEffectOfThree();
        run(RUN.replace("fmriprep", "older") + BOLD, 3, 2);
        assertThat(in.refused("glm b/derivatives" + FIT)).contains("several data sets", "older");
    }

    @Test
    void minimalOutputIsNamedAsSuch() {
        in.save(RUN + "_desc-coreg_boldref.nii", labels(1));
        assertThat(in.refused("glm " + TOP + FIT)).contains("--level full");
    }

    @ParameterizedTest
    @CsvSource({"'',_res-2,res=none", "_res-2,'',res=2", "_echo-01,_echo-02,echo=1", "'',_rec-norm,rec=none"})
    void everyVersionThatIsOfferedCanBeChosen(String wanted, String other, String choice) {
        run(RUN + wanted + BOLD, 3, 2);
        run(RUN + other + BOLD, 6, 2);
        assertThat(in.refused("glm " + TOP + FIT)).contains("several versions", choice.split("=")[1]);
        in.ok("glm " + TOP + FIT + " --no-confounds --where " + choice);
        assertEffectOfThree();
    }

    @ParameterizedTest
    @CsvSource({"run-01,run-1", "run-1,run-001", "acq-1.5T_run-2,acq-1.5T"})
    void aSidecarIsInheritedAsEventsAre(String run, String sidecar) {
        run("b/sub-01/func/sub-01_task-a_" + run + "_bold.nii", 3, 2.5);
        in.write("b/task-a_" + sidecar + "_bold.json", "{\"RepetitionTime\": 2.5}");
        in.ok("glm b" + FIT);
        assertEffectOfThree();
    }

    @Test
    void greyMatterComesFromTheOnlySessionThatHasAnatomy() {
        for (int session = 1; session <= 3; session++) {
            run(TOP + "/sub-01/ses-%1$d/func/sub-01_ses-%1$d_task-a".formatted(session) + BOLD, 3, 2);
        }
        String grey = TOP + "/sub-01/ses-%1$d/anat/sub-01_ses-%1$d_space-MNI152NLin2009cAsym_label-GM_probseg.nii";
        in.save(grey.formatted(1), labels(1));
        in.write("peaks.tsv", "x\ty\tz\n0\t0\t0\n1\t1\t1\n");
        assertThat(in.check("xwt " + TOP + " --peaks peaks.tsv")
                        .lines()
                        .filter(line -> line.contains("the grey matter of sub-01_ses-1")))
                .hasSize(3);
        in.save(grey.formatted(2), labels(1));
        assertThat(in.refused("xwt " + TOP + " --peaks peaks.tsv --check")).contains("ses-3", "--grey-matter");
    }

    @ParameterizedTest
    @ValueSource(strings = {"_space-T1w", ""})
    void mapsKeepTheMarkOfASubjectsOwnSpace(String space) {
        for (int k = 1; k <= 3; k++) {
            run(RUN.replace("sub-01", id(k)) + space + "_desc-preproc_bold.nii", 3, 2);
        }
        in.ok("glm " + TOP + " --no-confounds" + FIT);
        assertThat(in.check("group o/study.tsv")).contains("warning", "sub-01, sub-02", "own space");
        in.save("a.nii", labels(1).with(new Metadata(Double.NaN, 4, "", "")));
        assertThat(in.check("moments o/" + in.column("o/study.tsv", "z").get(0) + " --atlas a.nii"))
                .contains("a.nii is in MNI space, and task_z.nii.gz is in a subject's own space");
    }
}
