package org.roishape.job.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.roishape.events.internal.RunOptions;
import org.roishape.events.internal.RunReader;
import org.roishape.events.internal.runs.RunStudyOptions;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.ImageNames;
import org.roishape.study.internal.RowOptions;
import org.roishape.table.internal.Reading;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** A job that takes either one BOLD run with its events, or a study of runs. */
public abstract class BoldJob extends TableJob {
    /** The options that only a study has a use for. */
    static final OptionSet STUDY_OPTIONS = OptionSet.of(RunStudyOptions.ALL, RowOptions.ALL, RowOptions.JOINING);

    protected BoldJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    final OptionSet inputOptions() {
        return Reading.OPTIONS;
    }

    /** Writes one run's results straight into the folder. */
    abstract void analyseOne(Path bold, JobRun run);

    /** Whether the options ask for no more than one run's results can hold. */
    boolean suitsOneRun(Values values) {
        return values.isSet(RunOptions.EVENTS);
    }

    @Override
    public final void analyse(JobRun run) {
        if (isOneImage() && suitsOneRun(values())) {
            analyseOne(paths().get(0), run);
        } else {
            super.analyse(run);
        }
    }

    /** Like {@link #inspect}, for a study of runs. */
    void inspectStudy(JobRun run) {
        Inspection.headers(plan(run, new Shard(1, 1)).whole(), values().get(RowOptions.SKIP_UNREADABLE), run);
    }

    /** Likewise, for what only this job reads beside one run and its events. */
    abstract void inspectOne(JobRun run);

    @Override
    public final void inspect(JobRun run) {
        Values values = values();
        if (isOneImage() && suitsOneRun(values)) {
            RunReader reader = new RunReader(values, run.inputs());
            ImageInput bold = ImageInput.of(Inspection.header(paths().get(0), run));
            run.inputs()
                    .warn(reader.open(bold, reader.events(values.get(RunOptions.EVENTS)))
                            .warnings());
            inspectOne(run);
        } else {
            inspectStudy(run);
        }
    }

    private boolean isOneImage() {
        Path first = paths().get(0);
        return paths().size() == 1 && (ImageNames.isImage(first.toString()) || !isTableOrFolder(first));
    }

    private static boolean isTableOrFolder(Path source) {
        return Files.isDirectory(source) || source.toString().matches("(?is).*\\.(tsv|csv|txt|xlsx)(\\.gz)?");
    }

    final RunStudy openStudy(JobRun run) {
        Values values = values();
        boolean byHand = isOneImage() && values.isSet(RunOptions.EVENTS);
        check(
                byHand || !isOneImage() || ImageNames.stem(paths().get(0)).startsWith("sub-"),
                "a single run without a BIDS name needs --events");
        // A second contrast must not bring in confounds that the first alone would not have had.
        return new RunStudy(paths(), byHand ? values.with(RunStudyOptions.BIDS, false) : values, run, tableName());
    }
}
