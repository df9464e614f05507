package org.roishape.compare.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.roishape.figure.Figure;
import org.roishape.image.Image;
import org.roishape.image.VolumeSource;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.nifti.NiftiWriter;
import org.roishape.report.Report;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.TableRow;
import org.roishape.roi.Atlas;
import org.roishape.roi.RoiSource;
import org.roishape.simulation.SimulatedStudy;
import org.roishape.study.Study;
import org.roishape.study.internal.StudyRow;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** The simulated study of 12 against 12 on disk, with changes to its maps, and its comparison. */
record ComparedStudy(Path file) {
    static final SimulatedStudy SIMULATED = SimulatedStudy.of(5, 12, false, 1.6);
    static final Atlas ATLAS = Atlas.of("atlas", SIMULATED.atlas(), SIMULATED.labels());
    static final Values BY_GROUP =
            Values.DEFAULTS.with(DesignOptions.EFFECT, "group").with(CompareOptions.RESAMPLES, 499);

    private static final List<Image> MAPS =
            SIMULATED.scans().stream().map(SIMULATED::map).toList();

    record Run(CompareResult result, Report report) {
        Answer answer(String roi, Aspect aspect) {
            return result.tests().answers().stream()
                    .filter(answer -> answer.roi().name().equals(roi) && answer.aspect() == aspect)
                    .findFirst()
                    .orElseThrow();
        }

        Finding finding(String roi) {
            return result.findings().regions().stream()
                    .filter(region -> region.roi().name().equals(roi))
                    .findFirst()
                    .orElseThrow();
        }

        /** The tests of features that reject, whether or not the pattern confirms them. */
        List<String> findings() {
            return result.tests().answers().stream()
                    .filter(answer -> answer.result().familyWiseP() <= 0.05)
                    .map(answer -> answer.roi().name() + " " + answer.aspect().title())
                    .toList();
        }

        double[] statistics() {
            return result.tests().answers().stream()
                    .mapToDouble(answer -> answer.result().statistic())
                    .toArray();
        }
    }

    record Quiet(Report report, Progress progress, InputLog inputs) implements Host {
        @Override
        public Object store(String name, VolumeSource image) {
            return name;
        }

        @Override
        public void figures(List<Figure> figures) {}
    }

    /** Rows 12 to 23 are group B. */
    static ComparedStudy in(Path folder, BiFunction<Integer, Image, Image> change) throws IOException {
        Files.createDirectories(folder);
        StringBuilder table = new StringBuilder("subject\tgroup\tage\tpath\n");
        for (SimulatedStudy.Scan scan : SIMULATED.scans()) {
            int row = scan.number();
            NiftiWriter.write(change.apply(row, MAPS.get(row)), folder.resolve(scan.subject() + ".nii"));
            table.append(String.join(
                    "\t", scan.subject(), scan.group(), 20 + row * 7 % 24 + ".5", scan.subject() + ".nii\n"));
        }
        return new ComparedStudy(Files.writeString(folder.resolve("study.tsv"), table));
    }

    ComparedStudy edited(UnaryOperator<String> edit) throws IOException {
        Files.writeString(file, edit.apply(Files.readString(file)));
        return this;
    }

    Study open() {
        return Study.open(List.of(file), Study.PATH);
    }

    Run compare(Values values) {
        return compare(values, row -> ATLAS, false);
    }

    Run compare(Values values, Function<StudyRow, RoiSource> regions, boolean own) {
        Study study = open();
        Report report = new Report("");
        CompareInput input = new CompareInput(
                TableRow.all(study), study.table(), study.table().require(Study.PATH), regions, own);
        return new Run(
                new CompareAnalysis(values, new Quiet(report, Progress.NONE, new InputLog())).run(input), report);
    }
}
