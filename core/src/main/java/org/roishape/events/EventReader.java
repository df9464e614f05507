package org.roishape.events;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.roishape.events.internal.AfniTimes;
import org.roishape.events.internal.RunOptions;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.table.internal.Levels;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Collects events from BIDS tables, FSL three-column files and AFNI timing files. */
final class EventReader {
    record Read(List<Event> events, List<Path> files, List<String> warnings) {}

    private static final String ONLY_CONDITION = "task";
    private static final String[] ONSET = {"onset", "onsets", "onset (s)", "onset_s"};
    private static final String[] DURATION = {"duration", "durations", "duration (s)", "duration_s"};
    private static final Pattern CONDITION_FILE = Pattern.compile("(?i)[^.~].*\\.(txt|tsv|csv|ev|1d|xlsx)|[^.]+");

    private final Values values;
    private final Reading reading;
    private final String conditionColumn;
    private final List<Event> events = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> namedByFile = new HashSet<>();
    private boolean hasAfniTimes;

    EventReader(Values values, Reading reading) {
        this.reading = reading;
        this.values = values;
        conditionColumn = values.find(RunOptions.CONDITION_COLUMN).orElse("");
    }

    Read read(Table table) {
        addRows(table, ONLY_CONDITION);
        return finish(table.source());
    }

    Read read(List<Path> paths) {
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                conditionFiles(path).forEach(file -> addFile(file, false));
            } else {
                addFile(path, paths.size() == 1);
            }
        }
        return finish(paths.size() == 1 ? paths.get(0).toString() : "The event files");
    }

    private Read finish(String source) {
        if (events.isEmpty()) {
            throw new InputException(
                    source + ": no events found. Give a table with onset and duration, or three-column files.");
        }
        if (!hasAfniTimes && (values.isSet(RunOptions.DURATION) || values.isSet(RunOptions.TIMING_ROW))) {
            warnings.add(WarningKind.LOSS.of(
                    "The event duration and row that were given are passed over: there is no AFNI timing file."));
        }
        int repeated = events.size() - new HashSet<>(events).size();
        if (repeated > 0) {
            warnings.add(WarningKind.DOUBT.of(repeated + " events are listed more than once, and count each time."
                    + " Check that the events are those of a single run."));
        }
        return new Read(events, files, warnings);
    }

    private static List<Path> conditionFiles(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> !Files.isDirectory(file)
                            && CONDITION_FILE
                                    .matcher(String.valueOf(file.getFileName()))
                                    .matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.reading(folder, e);
        }
    }

    private void addFile(Path file, boolean alone) {
        files.add(file);
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        if (!alone && isEmpty(file)) {
            warnings.add(WarningKind.LOSS.of(file.getFileName() + ": is empty, so that condition is left out."));
            return;
        }
        Optional<AfniTimes> afni = AfniTimes.of(file, reading);
        if (afni.isPresent()) {
            requireFirst(file, name);
            events.addAll(afni.get().events(name, values, warnings));
            hasAfniTimes = true;
            return;
        }
        Table table = TableReader.readLoose(file, reading, ONSET);
        boolean bare = table.find("1") == 0 && table.find(ONSET) < 0;
        if (!alone && !bare && conditions(table) >= 0) {
            throw new InputException(file + ": names its own conditions, so it is a whole run's events."
                    + " Give that one file alone, or only three-column files.");
        }
        if (bare || !alone) {
            requireFirst(file, name);
        }
        if (bare) {
            addThreeColumns(table, name);
            AfniTimes.checkThreeColumns(file, table, warnings);
        } else {
            addRows(table, alone ? ONLY_CONDITION : name);
        }
    }

    /** At most a line end. */
    private static boolean isEmpty(Path file) {
        try {
            return Files.isRegularFile(file) && Files.size(file) <= 2;
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    private void requireFirst(Path file, String condition) {
        if (!namedByFile.add(condition)) {
            throw new InputException(
                    file + ": is the second file for the condition '" + condition + "'. Give one run's files only.");
        }
    }

    private void addThreeColumns(Table table, String condition) {
        if (table.columns().size() != 3) {
            throw new InputException(
                    table.source() + ": has " + table.columns().size()
                            + " columns and no header. Give three (onset, duration, weight),"
                            + " or a header with onset, duration and trial_type. End each row of AFNI onsets with a space and *.");
        }
        warnings.addAll(table.warnings());
        int before = events.size();
        for (int row = 0; row < table.size(); row++) {
            Event event = new Event(condition, finite(table, row, 0), duration(table, row, 1), finite(table, row, 2));
            // FSL marks a condition without events by a row of zeros.
            if (event.weight() != 0) {
                events.add(event);
            }
        }
        if (events.size() == before) {
            warnings.add(
                    WarningKind.LOSS.of("The condition '" + condition + "' has only weights of 0 and is left out."));
        }
    }

    private void addRows(Table table, String unnamed) {
        warnings.addAll(table.warnings());
        int onsets = table.require(ONSET);
        int durations = table.require(DURATION);
        int conditions = conditions(table);
        int weights = table.find("modulation", "weight");
        List<String> incomplete = new ArrayList<>();
        List<String> instant = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            if (table.get(row, onsets) == null || (conditions >= 0 && table.get(row, conditions) == null)) {
                incomplete.add(table.place(row, table.get(row, onsets) == null ? onsets : conditions));
                continue;
            }
            boolean timed = table.get(row, durations) != null;
            if (!timed) {
                instant.add(table.place(row, durations));
            }
            events.add(new Event(
                    conditions < 0 ? unnamed : table.text(row, conditions).strip(),
                    finite(table, row, onsets),
                    timed ? duration(table, row, durations) : 0,
                    weights < 0 || table.get(row, weights) == null ? 1 : finite(table, row, weights)));
        }
        if (conditions >= 0) {
            warnings.addAll(Levels.warnings(table, conditions));
        }
        warnOfMissing(incomplete, WarningKind.LOSS, "left out");
        warnOfMissing(instant, WarningKind.CAUTION, "taken as impulses");
        if (conditions < 0 && table.columns().size() > (weights < 0 ? 2 : 3)) {
            warnings.add(WarningKind.CAUTION.of(
                    table.source() + ": has no column trial_type, so all events are the condition '" + unnamed
                            + "'. If another column holds the conditions, choose it."));
        }
    }

    private void warnOfMissing(List<String> places, WarningKind kind, String fate) {
        if (!places.isEmpty()) {
            warnings.add(
                    kind.of(places.get(0) + ": is missing. Such events (" + places.size() + ") are " + fate + "."));
        }
    }

    private int conditions(Table table) {
        return conditionColumn.isBlank()
                ? table.find("trial_type", "condition", "trialtype")
                : table.require(conditionColumn);
    }

    private static double duration(Table table, int row, int column) {
        double seconds = finite(table, row, column);
        if (seconds < 0) {
            throw new InputException(table.place(row, column) + ": a duration cannot be negative. Give seconds.");
        }
        return seconds;
    }

    private static double finite(Table table, int row, int column) {
        double value = table.number(row, column);
        if (!(Math.abs(value) < 1e15)) {
            throw new InputException(table.place(row, column) + ": needs a finite number. Mend or remove the row.");
        }
        return value;
    }
}
