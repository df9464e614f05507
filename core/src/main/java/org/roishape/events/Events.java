package org.roishape.events;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.roishape.events.internal.RunOptions;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.table.internal.Reading;
import org.roishape.task.internal.Values;

/**
 * The events of one run, in order of time.
 *
 * @param files the files that they were read from
 * @param warnings what had to be assumed or left out
 */
public record Events(List<Event> list, List<Path> files, List<String> warnings) {
    /** The columns of a BIDS events table. */
    public static final Columns<Event> COLUMNS = Columns.<Event>of()
            .number("onset", "Seconds from the first volume", Event::onset)
            .number("duration", "In seconds", Event::duration)
            .text("trial_type", "The condition", Event::condition)
            .number("modulation", "The height of the event's regressor", Event::weight);

    public Events {
        list = list.stream()
                .sorted(Comparator.comparingDouble(Event::onset)
                        .thenComparing(Event::condition)
                        .thenComparingDouble(Event::duration))
                .toList();
        files = List.copyOf(files);
        warnings = List.copyOf(warnings);
    }

    public static Events of(List<Event> list) {
        return new Events(list, List.of(), List.of());
    }

    /**
     * From a table with the columns {@code onset} and {@code duration}.
     *
     * @param conditionColumn empty for {@code trial_type} or {@code condition}
     */
    public static Events of(Table table, String conditionColumn) {
        return of(new EventReader(options(conditionColumn), Reading.USUAL).read(table));
    }

    /** Reads a BIDS events table, a timing file of FSL or AFNI, or a folder of such files. */
    public static Events read(Path path) {
        return read(List.of(path), "");
    }

    /**
     * Reads several files or folders as the events of one run. A three-column file's name is its condition.
     *
     * @param conditionColumn empty for {@code trial_type} or {@code condition}
     */
    public static Events read(List<Path> paths, String conditionColumn) {
        return read(paths, options(conditionColumn), Reading.USUAL);
    }

    /**
     * For RoiShape's own use: the same, by declared options.
     *
     * @hidden
     */
    public static Events read(List<Path> paths, Values values, Reading reading) {
        return of(new EventReader(values, reading).read(paths));
    }

    private static Events of(EventReader.Read read) {
        return new Events(read.events(), read.files(), read.warnings());
    }

    private static Values options(String conditionColumn) {
        return Values.DEFAULTS.with(RunOptions.CONDITION_COLUMN, conditionColumn);
    }

    /** The conditions' names, sorted. */
    public List<String> conditions() {
        return list.stream().map(Event::condition).distinct().sorted().toList();
    }

    public Table table() {
        return COLUMNS.table(list);
    }
}
