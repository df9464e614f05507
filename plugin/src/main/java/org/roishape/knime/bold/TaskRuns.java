package org.roishape.knime.bold;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.roishape.events.Events;
import org.roishape.events.internal.RowsByRun;
import org.roishape.events.internal.RunReader;
import org.roishape.events.internal.runs.Companions;
import org.roishape.events.internal.runs.RunGroups;
import org.roishape.knime.location.Location;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.nifti.ImageNames;
import org.roishape.study.Study;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

/** Joins each row's run to its events, which come from the second input, one file, a column of paths or BIDS. */
final class TaskRuns {
    static final String EVENTS_PORT =
            "Optional events, with the columns onset, duration and trial_type. If both inputs have"
                    + " the columns subject, session, task or run, each run takes the events that agree in them; else all.";

    private final TaskRunParameters parameters;
    private final Header header;
    private final int bold;
    private final int files;
    private final int eventPaths;
    private final boolean connected;

    TaskRuns(TaskRunParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        header = inputs.at(0);
        bold = header.pick(parameters.boldColumn, Kind.IMAGE, "bold", "image");
        int paths = header.empty().find(Study.PATH);
        files = paths >= 0 && header.is(paths, Kind.PATH) ? paths : -1;
        connected = inputs.isConnected(1);
        if (!connected) {
            inputs.expect(parameters.events);
        }
        boolean common = connected || Location.of(parameters.events).isPresent();
        eventPaths = common ? -1 : header.findNamed(parameters.eventsColumn, Kind.PATH, "events");
        if (!common && eventPaths < 0 && !findsFiles()) {
            throw new InputException(
                    "There are no events. Connect the events input, or choose an events file or column.");
        }
    }

    int boldColumn() {
        return bold;
    }

    boolean findsFiles() {
        return parameters.bids && files >= 0;
    }

    /** Empty unless the row's path is that of its run, and has a BIDS name. */
    Optional<Companions> companions(Row row, Values values) {
        return Companions.of(row, files, values)
                .filter(found ->
                        ImageNames.stem(row.path(files)).equals(row.image(bold).name()));
    }

    RunGroups groups(Run run, Values values) {
        return new RunGroups(run.input(0).toTable(), files, values, parameters.together);
    }

    /** Reads what all rows share, and returns how to get one row's events. */
    Function<Row, Events> openEvents(Run run, RunReader reader, Values values) {
        Function<Row, Events> source = source(run, reader, values);
        return row -> {
            companions(row, values).ifPresent(Companions::checkSidecars);
            return source.apply(row);
        };
    }

    private Function<Row, Events> source(Run run, RunReader reader, Values values) {
        if (connected) {
            RowsByRun all = new RowsByRun("events", run.input(1).toTable(), header.empty());
            return row -> reader.events(all.of(row));
        }
        if (eventPaths >= 0) {
            return row -> reader.events(List.of(row.path(eventPaths)));
        }
        if (Location.of(parameters.events).isEmpty()) {
            return row -> reader.events(List.of(companions(row, values)
                    .orElseThrow(() -> new InputException(
                            row.image(bold).name() + ": has no events, and no BIDS name by which to find them."
                                    + " Connect the events input, or choose an events file or column."))
                    .events()));
        }
        Events common = reader.events(
                List.of(Location.require(parameters.events, "events file").resolve()));
        return row -> common;
    }
}
