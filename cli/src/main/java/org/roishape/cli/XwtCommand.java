package org.roishape.cli;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.events.internal.RunOptions;
import org.roishape.events.internal.RunReader;
import org.roishape.events.internal.runs.RunGroups;
import org.roishape.nifti.internal.ImageInput;
import org.roishape.table.Table;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.wavelet.OptimisedNetwork;
import org.roishape.wavelet.StartingRois;
import org.roishape.wavelet.internal.XwtAnalysis;
import org.roishape.wavelet.internal.XwtOptions;
import org.roishape.wavelet.internal.XwtStudyReport;
import org.roishape.wavelet.internal.XwtTables;

/** From a BOLD run, or a study of runs, and starting ROIs to optimised ROIs. */
final class XwtCommand extends BoldAnalysis {
    @Override
    Usage usage() {
        return new Usage("Move and reshape ROIs for their cross-wavelet coherence with a block paradigm.", BOLD, "");
    }

    @Override
    String title() {
        return "ROIs optimised for cross-wavelet coherence";
    }

    @Override
    OptionSet options() {
        return OptionSet.of(XwtAnalysis.OPTIONS, STUDY_OPTIONS);
    }

    @Override
    Map<String, String> settings(Path shownFrom) {
        Map<String, String> settings = super.settings(shownFrom);
        settings.put(
                XwtOptions.BAND_SCALES.flag(),
                XwtOptions.resolved(values()).get(XwtOptions.BAND_SCALES).toString());
        return settings;
    }

    @Override
    void analyseOne(Path bold, CommandRun run) {
        Values values = fromFlags(() -> XwtOptions.check(values()));
        check(values.isSet(XwtOptions.PEAKS) != values.isSet(XwtOptions.ROIS), "give either --peaks or --rois");
        check(values.isSet(XwtOptions.ROIS) || !values.isSet(XwtOptions.LABELS), "--labels needs --rois");
        check(
                values.isSet(XwtOptions.HELD_OUT) == values.isSet(XwtOptions.HELD_OUT_EVENTS),
                "--validate and --validate-events go together");
        RunReader reader = new RunReader(values, run.inputs());
        Events events = reader.events(values.get(RunOptions.EVENTS));
        ImageInput image = ImageInput.of(run.inputs().image(bold));
        TaskRun task = reader.open(image, events);
        TaskRun heldOut = values.find(XwtOptions.HELD_OUT)
                .map(file -> reader.open(
                        ImageInput.of(run.inputs().image(file)), reader.events(values.get(XwtOptions.HELD_OUT_EVENTS))))
                .orElse(null);
        XwtAnalysis analysis = new XwtAnalysis(values, run);
        StartingRois starts = values.find(XwtOptions.PEAKS)
                .map(analysis::peaks)
                .orElseGet(() -> analysis.regions(values.get(XwtOptions.ROIS)));
        OptimisedNetwork network = analysis.measure(task, starts, null, heldOut, run.progress());

        write("", image.name(), network, analysis, run);
    }

    @Override
    void inspectOne(CommandRun run) {
        Values values = fromFlags(() -> XwtOptions.check(values()));
        XwtAnalysis analysis = new XwtAnalysis(values, run);
        values.find(XwtOptions.PEAKS).ifPresent(analysis::peaks);
        values.find(XwtOptions.ROIS).ifPresent(analysis::regions);
    }

    /** Writes one run's files and fills its report. Returns its images, as {@link XwtAnalysis#store} does. */
    static List<Object> write(
            String prefix, String name, OptimisedNetwork network, XwtAnalysis analysis, CommandRun run) {
        XwtTables tables = analysis.report(name, network);
        run.out().write(prefix + "network.tsv", tables.network());
        run.out().write(prefix + "rois.tsv", tables.rois());
        run.out().write(prefix + "votes.tsv", tables.votes());
        run.out().write(prefix + "pairs.tsv", tables.pairs());
        run.out().write(prefix + "matrix.tsv", network.matrix());
        run.out().write(prefix + "series.tsv", tables.series());
        analysis.finish();
        return analysis.store(prefix, network);
    }

    @Override
    String tableName() {
        return "networks.tsv";
    }

    @Override
    Plan plan(CommandRun run, Shard part) {
        Values values = fromFlags(() -> XwtOptions.check(values()));
        check(
                !values.isSet(XwtOptions.HELD_OUT) && !values.isSet(XwtOptions.HELD_OUT_EVENTS),
                "--validate needs a single run with --events; in a study, each subject's second run is held out");
        RunStudy study = openStudy(run);
        boolean byFlag = values.isSet(XwtOptions.PEAKS) || values.isSet(XwtOptions.ROIS);
        boolean peaks = byFlag ? values.isSet(XwtOptions.PEAKS) : study.table().find("peaks") >= 0;
        boolean rois = byFlag ? values.isSet(XwtOptions.ROIS) : study.table().find("rois") >= 0;
        check(peaks != rois, "give either --peaks or --rois, or a column 'peaks' or 'rois'");
        return study.plan(
                part, XwtStudy.columns(), new XwtStudy(study, values, peaks, run, title(), settings(Path.of(""))));
    }

    @Override
    Summary summary(CommandRun run) {
        XwtStudyReport report = new XwtStudyReport();
        StudyTables studies = new StudyTables(XwtStudy.BOLD, RunGroups.TASK);
        List<String> reported = new ArrayList<>();
        return new Summary() {
            @Override
            public void add(Table rows) {
                for (int row = 0; row < rows.size(); row++) {
                    String folder = rows.text(row, rows.require(RunStudy.FOLDER));
                    studies.add(rows, row);
                    report.add(folder, rows, row);
                    if (rows.get(row, rows.require(XwtStudy.BOLD)) != null) {
                        reported.add(folder);
                    }
                }
            }

            @Override
            public void finish() {
                report.writeTo(run.report(), studies.write(run.out(), "tracemap, if it has a column 'streamlines'"));
                run.report().heading("Each run's report");
                reported.forEach(folder -> run.report().link(folder, URI.create(folder + "/report.html")));
            }
        };
    }
}
