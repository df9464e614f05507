package org.roishape.imagefile.internal.formats;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.roishape.task.InputException;

/** The files that hold the voxels of a detached NRRD header: one, a list, or a numbered series. */
final class NrrdDataFiles {
    private static final Pattern SERIES = Pattern.compile("([^%\\s]*+)%(0?)([1-9][0-9]?)?d([^%\\s]*+)"
            + "\\s+(-?[0-9]{1,9})\\s+(-?[0-9]{1,9})\\s+(-?[0-9]{1,9})(?:\\s+([0-9]{1,2}))?");
    private static final Pattern SKIP_AND_NAME = Pattern.compile("(-1|[0-9]{1,15})\\s+(.+)");

    /** A file, and the bytes to skip in it if the list states them. */
    record DataFile(Path path, @Nullable Long skip) {}

    private NrrdDataFiles() {}

    /** In the order of their voxels, of which each has equally many. */
    static List<DataFile> of(Path header, NrrdFields fields) throws IOException {
        Matcher list = NrrdFields.LIST.matcher(fields.text(NrrdFields.DATA_FILE));
        Matcher series = SERIES.matcher(fields.text(NrrdFields.DATA_FILE));
        List<DataFile> files = new ArrayList<>();
        if (list.matches()) {
            requireCount(fields.listed().size(), list.group(2), fields);
            for (String line : fields.listed()) {
                files.add(list.group(1) == null ? new DataFile(within(header, line), null) : withSkip(header, line));
            }
        } else if (series.matches()) {
            long first = Long.parseLong(series.group(5));
            long step = Long.parseLong(series.group(7));
            long count = step == 0 ? 0 : Math.floorDiv(Long.parseLong(series.group(6)) - first, step) + 1;
            requireCount(count, series.group(8), fields);
            String number = series.group(3) == null ? "%d" : "%" + series.group(2) + series.group(3) + "d";
            for (long n = 0; n < count; n++) {
                String name = series.group(1) + String.format(Locale.ROOT, number, first + n * step) + series.group(4);
                files.add(new DataFile(within(header, name), null));
            }
        } else {
            files.add(new DataFile(within(header, fields.text(NrrdFields.DATA_FILE)), null));
        }
        return files;
    }

    private static DataFile withSkip(Path header, String line) throws IOException {
        Matcher entry = SKIP_AND_NAME.matcher(line);
        if (!entry.matches()) {
            throw NrrdFields.invalid(NrrdFields.DATA_FILE);
        }
        return new DataFile(within(header, entry.group(2)), Long.valueOf(entry.group(1)));
    }

    /** A file holds the first so many axes, by default all but one. With all, the files share the last axis evenly. */
    private static void requireCount(long count, @Nullable String axesInFile, NrrdFields fields) {
        Extent.within((double) count, NrrdFields.MAX_FILES, "data files");
        int rank = (int) fields.whole("dimension", 2, NrrdFields.MAX_ITEMS);
        double[] sizes = fields.numbers("sizes", rank);
        int axes = axesInFile == null ? rank - 1 : Integer.parseInt(axesInFile);
        if (count < 1 || axes < 1 || axes > rank) {
            throw NrrdFields.invalid(NrrdFields.DATA_FILE);
        }
        long needed =
                (long) Arrays.stream(sizes, Math.min(axes, rank - 1), rank).reduce(1, (a, b) -> a * b);
        if (axes == rank ? needed % count != 0 : needed != count) {
            throw new InputException("its header names " + count + " data files for " + needed
                    + " parts of the image. Correct the field 'data file'.");
        }
    }

    /**
     * Any bytes pass for voxels, so a header from elsewhere must not make any file on this machine part of a result. A
     * link beside the header is followed, since DataLad and workflow managers provide all files as links.
     */
    private static Path within(Path header, String name) throws IOException {
        List<String> steps = Arrays.stream(name.split("[/\\\\]"))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .toList();
        if (steps.isEmpty()) {
            throw NrrdFields.invalid(NrrdFields.DATA_FILE);
        }
        boolean below = steps.size() > 1;
        if (name.matches("(?s)[/\\\\].*|.*:.*") || (below && steps.stream().anyMatch(step -> step.startsWith(".")))) {
            throw elsewhere(name);
        }
        try {
            Path file = HeaderChecks.requireFile(header.resolveSibling(String.join("/", steps)));
            if (below
                    && !file.toRealPath().startsWith(header.resolveSibling(".").toRealPath())) {
                throw elsewhere(name);
            }
            return file;
        } catch (InvalidPathException e) {
            throw NrrdFields.invalid(NrrdFields.DATA_FILE);
        }
    }

    private static InputException elsewhere(String name) {
        return new InputException("its data file '" + name + "' is not read, since the path is absolute, hidden or"
                + " leads to another folder than the header's or one below it. Put the file beside the header, and"
                + " only its name into the field 'data file'.");
    }
}
