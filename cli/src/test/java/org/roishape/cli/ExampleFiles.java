package org.roishape.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.image.Image;
import org.roishape.nifti.NiftiWriter;
import org.roishape.report.OutputFolder;
import org.roishape.simulation.SimulatedCohort;
import org.roishape.simulation.SimulatedRun;
import org.roishape.simulation.SimulatedStudy;
import org.roishape.simulation.internal.SimulatedHead;
import org.roishape.table.Table;

/** Writes the studies of the Example Study node into a folder, each as {@code study.tsv}, and runs commands there. */
record ExampleFiles(Path folder) {
    static final String ATLAS = " --atlas ./atlas.nii --labels ./labels.tsv";

    /** Runs a line whose paths begin with {@code ./}, and returns the folder of its results. */
    Path run(String out, String line, String... wholeWords) {
        Cli.ok(Stream.of(line.split(" +"), wholeWords, new String[] {"--out", "./" + out})
                .flatMap(Stream::of)
                .map(word -> word.startsWith("./") ? folder.resolve(word.substring(2)) : word)
                .toArray());
        return folder.resolve(out);
    }

    Path write(String name, Image image) {
        NiftiWriter.write(image, folder.resolve(name));
        return folder.resolve(name);
    }

    void write(String name, Table table) {
        try (OutputFolder out = OutputFolder.open(folder)) {
            out.write(name, table);
            out.commit(existing -> true);
        }
    }

    void twoGroups(int subjects) throws IOException {
        twoGroups(SimulatedStudy.of(1, subjects, false, SimulatedStudy.DEFAULT_STRETCH));
    }

    void twoGroups(SimulatedStudy study) throws IOException {
        write(
                "study.tsv",
                SimulatedStudy.COLUMNS
                        .path("path", "", scan -> write(scan.subject() + "_" + scan.group() + ".nii", study.map(scan)))
                        .table(study.scans()));
        write("atlas.nii", study.atlas());
        StringBuilder labels = new StringBuilder("index\tname\n");
        study.labels().names().forEach((index, name) -> labels.append(index + "\t" + name + "\n"));
        Files.writeString(folder.resolve("labels.tsv"), labels);
    }

    void oneActivation(long seed) {
        SimulatedCohort cohort = SimulatedCohort.of(seed, SimulatedCohort.DEFAULT_SUBJECTS);
        write(
                "study.tsv",
                SimulatedCohort.COLUMNS
                        .path("path", "", subject -> write(subject.name() + ".nii", cohort.map(subject)))
                        .table(cohort.subjects()));
        write("simulated_reference.nii", cohort.template());
    }

    void heads(int count) {
        List<SimulatedHead> heads =
                IntStream.range(0, count).mapToObj(n -> SimulatedHead.of(1, n)).toList();
        write(
                "study.tsv",
                SimulatedHead.COLUMNS
                        .path("path", "", head -> write(head.subject() + "_dseg.nii", head.labels()))
                        .table(heads));
    }

    /** Writes one subject's two runs, events and planted ROIs, and returns how their paths begin. */
    String boldRuns(long seed, int number) {
        SimulatedRun truth = SimulatedRun.of(seed + number * 1_000_003L);
        String name = String.format(Locale.ROOT, "sim-%02d", number + 1);
        write(name + "_run-1.nii", truth.bold(1));
        write(name + "_run-2.nii", truth.bold(2));
        write(name + "_planted.nii", truth.truthImage());
        write(name + "_events.tsv", truth.events().table());
        return "./" + name;
    }
}
