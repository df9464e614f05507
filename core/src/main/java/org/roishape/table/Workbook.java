package org.roishape.table;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** The cells of an .xlsx workbook's first sheet that has any. Formulas give their saved values. */
final class Workbook {
    private static final long MAX_UNPACKED_BYTES = 64L << 20;
    private static final long MAX_CELLS = 5_000_000;

    private Workbook() {}

    static boolean isWorkbook(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    static List<Line> read(Path file, List<String> warnings) {
        if (file.getFileSystem().equals(FileSystems.getDefault())) {
            return read(file, file.toFile(), warnings);
        }
        // A zip is read out of order, which needs a local file.
        try {
            Path copy = Files.createTempFile("roishape", ".xlsx");
            try (InputStream in = Files.newInputStream(file)) {
                Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
                return read(file, copy.toFile(), warnings);
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    private static List<Line> read(Path file, File local, List<String> warnings) {
        try {
            requireModestExpansion(file, local);
            try (ReadableWorkbook book = new ReadableWorkbook(local, new ReadingOptions(hasStyles(local), true))) {
                List<Sheet> sheets = book.getSheets().toList();
                for (Sheet sheet : sheets) {
                    List<Line> lines = lines(file, sheet);
                    if (!lines.isEmpty()) {
                        if (sheets.size() > 1) {
                            warnings.add(WarningKind.ROUTINE.of(
                                    file.getFileName() + ": only its sheet '" + sheet.getName() + "' was read."));
                        }
                        return lines;
                    }
                }
                return List.of();
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file + ": is not a readable .xlsx workbook. Save it again, or as CSV.", e);
        }
    }

    /** Small export libraries write none. */
    private static boolean hasStyles(File local) throws IOException {
        try (ZipFile zip = new ZipFile(local)) {
            return zip.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
        }
    }

    /** Counts what really unpacks, since the sizes that a zip states can lie. */
    private static void requireModestExpansion(Path file, File local) throws IOException {
        long total = 0;
        byte[] chunk = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(local)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = in.read(chunk)) {
                        total += read;
                        if (total > MAX_UNPACKED_BYTES) {
                            throw new InputException(file
                                    + ": unpacks to more than the limit of 64 MiB for a workbook. Save it as CSV.");
                        }
                    }
                }
            }
        }
    }

    private static List<Line> lines(Path file, Sheet sheet) throws IOException {
        List<Line> lines = new ArrayList<>();
        long[] total = {0};
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEachOrdered(row -> {
                Line.requireWithinLimits(file, lines.size(), row.getCellCount());
                total[0] += row.getCellCount();
                if (total[0] > MAX_CELLS) {
                    throw new InputException(
                            file + ": is past the limit of " + MAX_CELLS + " cells for a workbook. Save it as CSV.");
                }
                Line line = new Line(
                        row.getRowNum(), row.stream().map(Workbook::text).toList());
                if (line.width() > 0) {
                    lines.add(line);
                }
            });
        }
        return lines;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // An id such as 007 is often the number 7 in the format 000.
            String digits = Numbers.format(number.doubleValue());
            String format = cell.getDataFormatString();
            boolean padded = format != null && format.matches("0+") && digits.matches("[0-9]+");
            return padded && format != null
                    ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                    : digits;
        }
        return cell.getType() == CellType.ERROR
                ? ""
                : Line.clean(cell.getValue().toString());
    }
}
