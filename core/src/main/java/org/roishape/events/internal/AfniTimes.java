package org.roishape.events.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.events.Event;
import org.roishape.table.Table;
import org.roishape.table.TextFile;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** One condition's AFNI timing file: a row of onsets for each run, each with an optional *amplitude and :duration. */
public final class AfniTimes {
    private static final String NUMBER = "[-+]?+(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?+[0-9]{1,2})?+";
    private static final Pattern ITEM =
            Pattern.compile("(" + NUMBER + ")(?:\\*(" + NUMBER + ")(,[-+0-9.,eE]++)?+)?+(?::(" + NUMBER + "))?+");
    private static final String FILLER = "*";

    private final Path file;
    private final List<List<String>> runs;

    private AfniTimes(Path file, List<List<String>> runs) {
        this.file = file;
        this.runs = runs;
    }

    /** Empty for a file that is not one, or that could as well be a table of FSL's. */
    public static Optional<AfniTimes> of(Path file, Reading reading) {
        if (hasSuffix(file, ".xlsx")) {
            return Optional.empty();
        }
        List<List<String>> runs = TextFile.read(file, reading)
                .text()
                .lines()
                .map(line -> line.split("#", 2)[0].strip())
                .filter(line -> !line.isEmpty())
                .map(line -> List.of(line.split("\\s+")))
                .toList();
        List<String> items = runs.stream().flatMap(List::stream).toList();
        if (items.isEmpty()
                || !items.stream()
                        .allMatch(item ->
                                item.equals(FILLER) || ITEM.matcher(item).matches())) {
            return Optional.empty();
        }
        List<String> times = items.stream().filter(item -> !item.equals(FILLER)).toList();
        long married = times.stream().filter(item -> !item.matches(NUMBER)).count();
        boolean afni = married > 0 ? married == times.size() : times.size() < items.size() || looksLikeRuns(file, runs);
        return afni ? Optional.of(new AfniTimes(file, runs)) : Optional.empty();
    }

    private static boolean looksLikeRuns(Path file, List<List<String>> runs) {
        List<double[]> rows = runs.stream()
                .map(run -> run.stream().mapToDouble(Double::parseDouble).toArray())
                .toList();
        if (rows.stream().allMatch(row -> row.length == 3)) {
            return hasSuffix(file, ".1d") && couldBeOnsets(rows);
        }
        return rows.stream().allMatch(AfniTimes::ascends)
                && (hasSuffix(file, ".1d") || rows.stream().anyMatch(row -> row.length > 3));
    }

    /** Rising rows are unusual for FSL, unless the weight is at most 1 or the duration is the same throughout. */
    private static boolean couldBeOnsets(List<double[]> rows) {
        return rows.stream().allMatch(row -> ascends(row) && row[2] > 1)
                && (rows.size() == 1 || rows.stream().anyMatch(row -> row[1] != rows.get(0)[1]));
    }

    private static boolean ascends(double[] row) {
        return IntStream.range(1, row.length).allMatch(n -> row[n] > row[n - 1]);
    }

    private static boolean hasSuffix(Path file, String suffix) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(suffix);
    }

    /** Stops at three columns that AFNI would read as onsets, or warns if only the name suggests it. */
    public static void checkThreeColumns(Path file, Table table, List<String> warnings) {
        List<double[]> rows = IntStream.range(0, table.size())
                .mapToObj(row -> new double[] {table.number(row, 0), table.number(row, 1), table.number(row, 2)})
                .toList();
        String choice =
                " For AFNI's, end each row with a space and *; for FSL's, add the header onset duration weight.";
        if (couldBeOnsets(rows)) {
            throw new InputException(file
                    + ": its rows could be three onsets each (AFNI), or onset, duration and weight (FSL)." + choice);
        }
        if (hasSuffix(file, ".1d") && rows.stream().anyMatch(row -> row[2] != 1)) {
            warnings.add(WarningKind.DOUBT.of(
                    file.getFileName() + ": is read as FSL's onset, duration and weight, which may be wrong"
                            + " for a file with AFNI's suffix." + choice));
        }
    }

    /** Those of the run that the options choose. */
    public List<Event> events(String condition, Values values, List<String> warnings) {
        List<Event> events = new ArrayList<>();
        List<String> items = run(values, warnings);
        for (String item : items) {
            Matcher parts = ITEM.matcher(item);
            // AFNI pads a run without events with an onset of -1.
            if (parts.matches() && Double.parseDouble(parts.group(1)) != -1) {
                events.add(
                        event(condition, parts, values.find(RunOptions.DURATION).orElse(0.0)));
            }
        }
        String name = file.getFileName() + ": ";
        if (events.isEmpty()) {
            warnings.add(WarningKind.LOSS.of(name + "has no onset in this run, so that condition is left out."));
        } else if (items.stream().noneMatch(item -> item.contains(":")) && !values.isSet(RunOptions.DURATION)) {
            warnings.add(
                    WarningKind.DOUBT.of(name + "is read as AFNI's onsets, and they as impulses, which may be wrong."
                            + " For blocks, give 'Event duration' (--duration)."));
        }
        if (events.stream().anyMatch(event -> event.weight() != 1)) {
            warnings.add(WarningKind.CAUTION.of(
                    name + "its amplitudes scale one regressor, as with AFNI's AM1; AM2 would fit two."));
        }
        return events;
    }

    private List<String> run(Values values, List<String> warnings) {
        Optional<Integer> row = values.find(RunOptions.TIMING_ROW);
        if (row.map(number -> number > runs.size()).orElse(runs.size() > 1)) {
            throw new InputException(file + ": is an AFNI timing file with a row for each of " + runs.size()
                    + " runs. Give this run's row as 'Row of AFNI timing files' (--timing-row);"
                    + " if all onsets are one run's, put them in one row.");
        }
        if (runs.size() > 1) {
            warnings.add(WarningKind.ROUTINE.of(file.getFileName() + ": the onsets are taken from row "
                    + row.orElseThrow() + " of " + runs.size() + ", for every run that uses this file."));
        }
        return runs.get(row.orElse(1) - 1);
    }

    private Event event(String condition, Matcher parts, double byDefault) {
        double onset = Double.parseDouble(parts.group(1));
        double weight = parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2));
        double duration = parts.group(4) == null ? byDefault : Double.parseDouble(parts.group(4));
        if (parts.group(3) != null || duration < 0 || !(Math.abs(onset) + Math.abs(weight) + duration < 1e15)) {
            throw new InputException(file + ": the event '" + parts.group()
                    + "' needs one finite amplitude and a duration of 0 or more. Write onset*amplitude:duration.");
        }
        return new Event(condition, onset, duration, weight);
    }
}
