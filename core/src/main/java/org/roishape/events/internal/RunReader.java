package org.roishape.events.internal;

import java.nio.file.Path;
import java.util.List;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.image.VolumeSource;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.report.internal.InputLog;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.Warnings;

/** Reads events and joins them to BOLD runs, as {@link RunOptions} say. */
public final class RunReader {
    private final Values values;
    private final InputLog inputs;

    public RunReader(Values values, InputLog inputs) {
        this.values = values;
        this.inputs = inputs;
    }

    /** One run's events from its files or folders. */
    public Events events(List<Path> files) {
        Events events = Events.read(files, values, inputs.reading());
        events.files().forEach(inputs::note);
        return events;
    }

    public Events events(Table table) {
        return Events.of(table, values.find(RunOptions.CONDITION_COLUMN).orElse(""));
    }

    /** Checks the timing; a fault names the image. */
    public TaskRun open(ImageInput bold, Events events) {
        return open(bold, bold, events);
    }

    /** Likewise, for a run whose volumes are to be read through another source. */
    public TaskRun open(ImageInput bold, VolumeSource series, Events events) {
        try {
            TaskRun run = TaskRun.of(series, events, values);
            inputs.record(List.of(Choice.Topic.RUNS.choice(
                    "Runs with the conditions " + Warnings.some(events.conditions()) + " have a TR of "
                            + RunClock.seconds(run.repetitionTime()) + ", and start at "
                            + RunClock.seconds(run.clock().start()) + ".",
                    RunOptions.CONDITION_COLUMN,
                    RunOptions.TR,
                    RunOptions.START_TIME)));
            return run;
        } catch (InputException e) {
            throw e.at(bold.place());
        }
    }
}
