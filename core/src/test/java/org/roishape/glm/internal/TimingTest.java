package org.roishape.glm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.events.Event;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.events.internal.RunOptions;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.internal.Statistic;
import org.roishape.imagefile.internal.Sidecar;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.table.internal.Reading;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** Sidecars, AFNI's timing files and early fMRIPrep's confounds. */
class TimingTest {
    private static final Events EVENTS = Events.of(IntStream.range(0, 14)
            .mapToObj(n -> new Event("task", 10 + 13 * n, 1, 1))
            .toList());

    @TempDir
    Path folder;

    private static double step(double seconds) {
        return seconds <= 0
                ? 0
                : 1.2 * Gamma.regularizedGammaP(6, seconds) - 0.2 * Gamma.regularizedGammaP(16, seconds);
    }

    private static double[] times(IntToDoubleFunction time) {
        return IntStream.range(0, 100).mapToDouble(time).toArray();
    }

    /** A run with an effect of 3, sampled at these times, and a header that says 2 s. */
    private NiftiFile bold(double[] times, String sidecar) throws IOException {
        Random random = new Random(1);
        List<double[]> volumes = new ArrayList<>();
        for (double time : times) {
            double signal = EVENTS.list().stream()
                    .mapToDouble(event -> step(time - event.onset()) - step(time - event.end()))
                    .sum();
            volumes.add(new double[] {100 + 3 * signal + 1e-3 * random.nextGaussian()});
        }
        Path file = Files.createDirectories(folder.resolve("sub-1/func")).resolve("sub-1_task-a_bold.nii");
        NiftiWriter.write(
                Image.of(new Grid(1, 1, 1, Affine.IDENTITY), volumes, Metadata.NONE.withRepetitionTime(2)), file);
        Files.writeString(file.resolveSibling("sub-1_task-a_bold.json"), sidecar);
        return NiftiFile.open(file);
    }

    private static ContrastMaps fit(NiftiFile bold, Values values) {
        return ContrastMaps.fit(
                TaskRun.of(bold, EVENTS, values), NuisanceRegressors.NONE, null, Values.DEFAULTS, Progress.NONE);
    }

    private static void assertRecovers(NiftiFile bold, Values values, String warning) {
        ContrastMaps map = fit(bold, values);
        assertThat(map.effect().values()[0]).isCloseTo(3, within(0.01));
        assertThat(String.join("\n", map.warnings())).contains(warning);
    }

    @Test
    void theStartTimeIsAppliedOnceAndMayBeInherited() throws IOException {
        Files.writeString(folder.resolve("task-a_bold.json"), "{\"StartTime\": 0.96}");
        NiftiFile bold = bold(times(n -> 2 * n + 0.96), "{\"RepetitionTime\": 2}");
        assertRecovers(bold, Values.DEFAULTS, "StartTime of 0.96 s was taken");
        assertRecovers(bold, Values.DEFAULTS.with(RunOptions.LAG, -0.96), "is not applied");
        assertRecovers(
                bold(times(n -> 2 * n + 6.96), "{}"), Values.DEFAULTS.with(RunOptions.LAG, -6.0), "the lag added");
        assertRecovers(bold(times(n -> 2 * n), "{}"), Values.DEFAULTS.with(RunOptions.START_TIME, false), "");
    }

    @Test
    void alignedSlicesWithoutAStartTimeGetAWarning() throws IOException {
        assertRecovers(bold(times(n -> 2 * n), "{\"SliceTimingCorrected\": true}"), Values.DEFAULTS, "a lag of -1 s");
    }

    @Test
    void volumeTimingGivesEachVolumeItsTime() throws IOException {
        double[] uneven = times(n -> 4 + 1.5 * n + 6 * Math.floorDiv(n, 10));
        NiftiFile bold = bold(uneven, "{\"VolumeTiming\": " + Arrays.toString(uneven) + "}");
        assertRecovers(bold, Values.DEFAULTS, "unevenly spaced");
        assertThat(bold.metadata().repetitionTime()).isNaN();
        Path copy = Files.copy(bold.path(), folder.resolve("copy.nii"));
        Sidecar.write(bold.timing(), copy);
        assertThat(NiftiFile.open(copy).timing()).isEqualTo(bold.timing());

        double[] even = times(n -> 5 + 2.5 * n);
        assertRecovers(bold(even, "{\"VolumeTiming\": " + Arrays.toString(even) + "}"), Values.DEFAULTS, "");
        assertThatThrownBy(() -> fit(bold(even, "{\"VolumeTiming\": [0, 2, 5]}"), Values.DEFAULTS))
                .hasMessageContaining("3 times for 100 volumes");
        assertThatThrownBy(() -> bold(even, "{\"VolumeTiming\": [2, 1]}")).hasMessageContaining("rising seconds");
    }

    @Test
    void theMapsStateTheirStatistic() throws IOException {
        ContrastMaps map = fit(bold(times(n -> 2 * n), "{}"), Values.DEFAULTS);
        assertThat(map.z().statistic()).isEqualTo(Statistic.Z);
        assertThat(map.t().statistic().intent()).isEqualTo(3);
        assertThat(map.t().statistic().first()).isBetween(10.0, 95.0);
    }

    private Events events(String name, String text, Values values) throws IOException {
        return Events.read(List.of(Files.writeString(folder.resolve(name), text)), values, Reading.USUAL);
    }

    @Test
    void afniTimingFilesAreOnsets() throws IOException {
        Events impulses = events("go.1D", "10 110 170\n", Values.DEFAULTS);
        assertThat(impulses.list())
                .containsExactly(new Event("go", 10, 0, 1), new Event("go", 110, 0, 1), new Event("go", 170, 0, 1));
        assertThat(impulses.warnings()).singleElement().asString().contains("--duration");
        Values second = Values.DEFAULTS.with(RunOptions.TIMING_ROW, 2).with(RunOptions.DURATION, 20.0);
        assertThat(events("go.txt", "# runs\n1 2 3 4\n7.5 *\n*\n", second).list())
                .containsExactly(new Event("go", 7.5, 20, 1));
        assertThat(events("go.txt", "-1:1\n5*-2:4 9:3\n", second).list())
                .containsExactly(new Event("go", 5, 4, -2), new Event("go", 9, 3, 1));
        assertThatThrownBy(() -> events("go.1D", "1 20 40\n3 22 41\n", Values.DEFAULTS))
                .hasMessageContaining("--timing-row");
        assertThatThrownBy(() -> events("go.1D", "1*2,3 *", Values.DEFAULTS))
                .hasMessageContaining("one finite amplitude");
    }

    @Test
    void threeColumnsStayFslsUnlessTheyCouldBeOnsets() throws IOException {
        assertThat(events("go.1D", "10 20 1\n", Values.DEFAULTS).list()).containsExactly(new Event("go", 10, 20, 1));
        assertThat(events("go.txt", "0 20 30\n10 20 50\n", Values.DEFAULTS).list())
                .hasSize(2);
        assertThatThrownBy(() -> events("go.txt", "10 110 170\n", Values.DEFAULTS))
                .hasMessageContainingAll("AFNI", "FSL");
        assertThat(events("go.1D", "110 10 170\n", Values.DEFAULTS).warnings())
                .singleElement()
                .asString()
                .contains("may be wrong");
    }

    @Test
    void conditionsMayBeCalledNullAndAreNotSplitUnremarked() throws IOException {
        String table = "onset\tduration\ttrial_type\t0\n1\t2\tnull\tx\n5\t2\tgo\tx\n9\t2\tGo\tx\n";
        Events events = events("events.tsv", table, Values.DEFAULTS);
        assertThat(events.conditions()).containsExactly("Go", "go", "null");
        assertThat(events.warnings()).singleElement().asString().contains("'Go'", "'go'");
    }

    @Test
    void aConfoundWithTypesetMinusSignsIsNoRemark() throws IOException {
        Path file = Files.writeString(folder.resolve("motion.tsv"), "a\tb\n1\t\u22122\n3\t\u22125\n");
        assertThat(NuisanceRegressors.read(file, List.of()).columns(2).get(1)).containsExactly(-2, -5);
    }

    @Test
    void earlyFmriprepsNamesMeanTodays() throws IOException {
        Path file = Files.writeString(
                folder.resolve("confounds.tsv"),
                "GlobalSignal\tFramewiseDisplacement\taCompCor00\tX\tY\tZ\tRotX\tRotY\tRotZ\n"
                        + "1\t2\t3\t4\t5\t6\t7\t8\t9\n".repeat(3));
        assertThat(NuisanceRegressors.read(file, List.of()).names())
                .containsExactly("X", "Y", "Z", "RotX", "RotY", "RotZ");
        assertThat(NuisanceRegressors.read(file, List.of("trans_*", "a_comp_cor_00", "global_signal", "non_steady*"))
                        .names())
                .containsExactly("X", "Y", "Z", "aCompCor00", "GlobalSignal");
        Files.writeString(file, "csf\tglobal_signal\n1\t2\n3\t5\n");
        assertThat(NuisanceRegressors.read(file, List.of()).warnings())
                .singleElement()
                .asString()
                .contains("global signal");
    }
}
