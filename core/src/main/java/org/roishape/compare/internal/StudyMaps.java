package org.roishape.compare.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyRow;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** A study's maps, of which only the headers are held, and for every row that drops out the reason. */
public final class StudyMaps {
    private final List<? extends StudyRow> rows;
    private final int column;
    private final Values values;
    private final @Nullable ImageInput[] images;
    private final String[] reasons;

    /** What an earlier process found of the rows; empty if they were opened here. */
    private final List<Entry> stored;

    /**
     * What a shard keeps of a row.
     *
     * @param file the map's absolute path, by which the row is known again; empty if it has none
     */
    record Entry(String file, String name, String reason) {
        static void write(List<Entry> entries, ShardFile.Out out) throws IOException {
            out.writeInt(entries.size());
            for (Entry entry : entries) {
                out.text(entry.file);
                out.text(entry.name);
                out.text(entry.reason);
            }
        }

        static List<Entry> read(ShardFile.In in) throws IOException {
            List<Entry> entries = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                entries.add(new Entry(in.text(), in.text(), in.text()));
            }
            return entries;
        }
    }

    /** Work on one row's map, on any thread. */
    @FunctionalInterface
    interface Task<R> {
        R run(int row, MapReader reader);
    }

    /** @param excluded why a row is not even opened; empty for the others */
    StudyMaps(
            List<? extends StudyRow> rows, int column, Values values, IntFunction<String> excluded, Progress progress) {
        this(rows, column, values, excluded, List.of());
        open(row -> VolumeChoice.map(rows.get(row).image(column), values, rows.get(row)::warn), progress);
    }

    /** As shards left them. A map is opened only when it is asked for. */
    StudyMaps(List<? extends StudyRow> rows, int column, Values values, List<Entry> stored) {
        this(rows, column, values, row -> row < stored.size() ? stored.get(row).reason : "", stored);
        if (stored.size() != size()
                || IntStream.range(0, size()).anyMatch(row -> !file(row).equals(stored.get(row).file))) {
            throw new InputException("The study no longer lists the maps that its shards measured. Run them again.");
        }
    }

    private StudyMaps(
            List<? extends StudyRow> rows, int column, Values values, IntFunction<String> reason, List<Entry> stored) {
        this.rows = rows;
        this.column = column;
        this.values = values;
        this.stored = stored;
        images = new ImageInput[rows.size()];
        reasons = new String[rows.size()];
        Arrays.setAll(reasons, reason);
    }

    /** Opens files without noting checksums or warnings, and passes over those that cannot be opened. */
    static StudyMaps headers(
            List<? extends StudyRow> rows, int column, Values values, IntFunction<String> excluded, Progress progress) {
        StudyMaps maps =
                new StudyMaps(rows, column, values.with(RowOptions.SKIP_UNREADABLE, true), excluded, List.of());
        maps.open(maps::openQuietly, progress);
        return maps;
    }

    private void open(IntFunction<ImageInput> opener, Progress progress) {
        forEach("Opening maps", progress, (row, reader) -> opener.apply(row), (image, row) -> images[row] = image);
    }

    private ImageInput openQuietly(int row) {
        return VolumeChoice.map(rows.get(row).reopen(column), values, warnings -> {});
    }

    List<Entry> entries() {
        return IntStream.range(0, size())
                .mapToObj(row -> new Entry(file(row), name(row), reasons[row]))
                .toList();
    }

    private String file(int row) {
        return rows.get(row).isMissing(column)
                ? ""
                : rows.get(row).path(column).toAbsolutePath().normalize().toString();
    }

    /** All rows of the study. */
    public int size() {
        return rows.size();
    }

    /** The rows that have not dropped out. */
    public int[] used() {
        return IntStream.range(0, size()).filter(row -> reasons[row].isEmpty()).toArray();
    }

    /** Why a row has no features; empty if it has. */
    public String reason(int row) {
        return reasons[row];
    }

    /** The map of a row that is used. */
    public ImageInput image(int row) {
        ImageInput image = images[row];
        return image == null ? openQuietly(row) : image;
    }

    /** Names a row's map by its file, with the subject if the file's name lacks it. */
    public String name(int row) {
        if (!stored.isEmpty()) {
            return stored.get(row).name;
        }
        ImageInput image = images[row];
        if (image == null) {
            return rows.get(row).nameOr("row " + (row + 1));
        }
        String subject = rows.get(row).nameOr(image.name());
        return image.name().contains(subject) ? image.name() : subject + " " + image.name();
    }

    <R> R fromRow(int row, Function<StudyRow, R> part) {
        return part.apply(rows.get(row));
    }

    /** Goes through the rows in use. One that fails drops out or stops the analysis, as {@link Outcome} rules. */
    <R> void forEach(String activity, Progress progress, Task<R> task, ObjIntConsumer<R> sink) {
        forEach(activity, progress, values.get(RowOptions.SKIP_UNREADABLE), task, sink);
    }

    /** For a second pass, when it is too late for a row to drop out. */
    <R> void forEachAgain(String activity, Progress progress, Task<R> task, ObjIntConsumer<R> sink) {
        forEach(activity, progress, false, task, sink);
    }

    private <R> void forEach(String activity, Progress progress, boolean skip, Task<R> task, ObjIntConsumer<R> sink) {
        int[] used = used();
        ThreadLocal<MapReader> readers = ThreadLocal.withInitial(() -> new MapReader(values.get(CompareOptions.ZEROS)));
        try {
            Parallel.forEach(
                    used.length,
                    activity,
                    progress,
                    n -> Outcome.attempt(skip, () -> task.run(used[n], readers.get())),
                    (outcome, n) -> {
                        reasons[used[n]] = outcome.reason();
                        R result = outcome.result();
                        if (result != null) {
                            sink.accept(result, used[n]);
                        }
                    });
        } finally {
            readers.remove();
        }
    }
}
