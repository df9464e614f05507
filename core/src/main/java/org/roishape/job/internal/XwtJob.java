package org.roishape.job.internal;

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
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.table.Table;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.wavelet.internal.XwtAnalysis;
import org.roishape.wavelet.internal.XwtNetwork;
import org.roishape.wavelet.internal.XwtOptions;
import org.roishape.wavelet.internal.XwtStarts;
import org.roishape.wavelet.internal.XwtStudyReport;

/** From a BOLD run, or a study of runs, and starting ROIs to optimised ROIs. */
public final class XwtJob extends BoldJob {

    public XwtJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String title() {
        return "ROIs optimised for cross-wavelet coherence";
    }

    @Override
    public OptionSet options() {
        return OptionSet.of(XwtAnalysis.OPTIONS, STUDY_OPTIONS);
    }

    @Override
    public Map<Option<?>, String> settled() {
        Map<Option<?>, String> settings = super.settled();
        settings.put(
                XwtOptions.BAND_SCALES,
                XwtOptions.resolved(values()).get(XwtOptions.BAND_SCALES).toString());
        return settings;
    }

    @Override
    void analyseOne(Path bold, JobRun run) {
        Values values = checked(() -> XwtOptions.check(values()));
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
        XwtStarts starts = values.find(XwtOptions.PEAKS)
                .map(analysis::peaks)
                .orElseGet(() -> analysis.regions(values.get(XwtOptions.ROIS)));
        XwtNetwork network = analysis.measure(task, starts, null, heldOut, run.progress());

        XwtFolders.write("", image.name(), network, analysis, run);
    }

    @Override
    void inspectOne(JobRun run) {
        Values values = checked(() -> XwtOptions.check(values()));
        XwtAnalysis analysis = new XwtAnalysis(values, run);
        values.find(XwtOptions.PEAKS).ifPresent(analysis::peaks);
        values.find(XwtOptions.ROIS).ifPresent(analysis::regions);
    }

    @Override
    public String tableName() {
        return "networks.tsv";
    }

    @Override
    public Plan plan(JobRun run, Shard part) {
        Values values = checked(() -> XwtOptions.check(values()));
        check(
                !values.isSet(XwtOptions.HELD_OUT) && !values.isSet(XwtOptions.HELD_OUT_EVENTS),
                "--validate needs a single run with --events; in a study, each subject's second run is held out");
        RunStudy study = openStudy(run);
        boolean byFlag = values.isSet(XwtOptions.PEAKS) || values.isSet(XwtOptions.ROIS);
        boolean peaks = byFlag ? values.isSet(XwtOptions.PEAKS) : study.table().find("peaks") >= 0;
        boolean rois = byFlag ? values.isSet(XwtOptions.ROIS) : study.table().find("rois") >= 0;
        check(peaks != rois, "give either --peaks or --rois, or a column 'peaks' or 'rois'");
        return study.plan(
                part, XwtFolders.columns(), new XwtFolders(study, values, peaks, run, this::newReport, settings()));
    }

    @Override
    public Summary summary(JobRun run) {
        XwtStudyReport report = new XwtStudyReport();
        StudyTables studies = new StudyTables(XwtFolders.BOLD, RunGroups.TASK);
        List<String> reported = new ArrayList<>();
        return new Summary() {
            @Override
            public void add(Table rows) {
                for (int row = 0; row < rows.size(); row++) {
                    String folder = rows.text(row, rows.require(RunStudy.FOLDER));
                    studies.add(rows, row);
                    report.add(folder, rows, row);
                    if (rows.get(row, rows.require(XwtFolders.BOLD)) != null) {
                        reported.add(folder);
                    }
                }
            }

            @Override
            public void finish() {
                report.writeTo(
                        run.report(), studies.write(run, tableName(), "tracemap, if it has a column 'streamlines'"));
                run.report().heading("Each run's report");
                reported.forEach(folder -> run.report().link(folder, URI.create(folder + "/report.html")));
            }
        };
    }
}
