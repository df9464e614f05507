package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A golden table of a test workflow, which KNIME wrote, to hold the command line's tables to. All its columns are
 * compared, at the workflow's own tolerance, but for those of KNIME's image, ROI and model cells.
 */
record Golden(String name, List<String> columns, List<Map<String, String>> rows) {
    private static final Path WORKFLOWS =
            Path.of(System.getProperty("roishape.root", ".."), "test-workflows/workflows");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern CELL = Pattern.compile("(Image|ROI|Model) .*, .*");
    private static final double USUAL_TOLERANCE = 1e-9;

    /** A table such as {@code bold/peaks-1}. */
    static Golden of(String name) {
        List<Map<String, String>> rows = read(WORKFLOWS.resolve(name + ".tsv"));
        List<String> columns = rows.get(0).keySet().stream()
                .filter(column -> rows.stream()
                        .noneMatch(row -> CELL.matcher(row.get(column)).matches()))
                .toList();
        return new Golden(name, columns, rows);
    }

    /** Leaves out the columns before this one, which the node only handed on. */
    Golden from(String column) {
        return new Golden(name, columns.subList(columns.indexOf(column), columns.size()), rows);
    }

    Golden without(String... others) {
        List<String> kept = new ArrayList<>(columns);
        kept.removeAll(List.of(others));
        return new Golden(name, kept, rows);
    }

    /** Asserts that these files' rows, one file after another, are the golden ones. */
    void holds(Path... tables) {
        List<Map<String, String>> found =
                Arrays.stream(tables).flatMap(table -> read(table).stream()).toList();
        assertThat(found.size()).as("rows of %s", name).isEqualTo(rows.size());
        assertThat(found.get(0).keySet()).as("columns of %s", name).containsAll(columns);
        double tolerance = tolerance();
        List<String> differences = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (String column : columns) {
                String is = found.get(row).get(column);
                String wanted = rows.get(row).get(column);
                if (!same(is, wanted, tolerance)) {
                    differences.add("row %d, %s: '%s' instead of '%s'".formatted(row + 1, column, is, wanted));
                }
            }
        }
        assertThat(differences).as("differences from %s", name).isEmpty();
    }

    private double tolerance() {
        String workflow = name.substring(0, name.indexOf('/'));
        return lines(WORKFLOWS.resolve(workflow).resolve(workflow + ".yaml")).stream()
                .filter(line -> line.startsWith("tolerance:"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(':') + 1)))
                .findFirst()
                .orElse(USUAL_TOLERANCE);
    }

    private static boolean same(String found, String wanted, double tolerance) {
        if (NUMBER.matcher(found).matches() && NUMBER.matcher(wanted).matches()) {
            double reference = Double.parseDouble(wanted);
            return Math.abs(Double.parseDouble(found) - reference) <= tolerance * Math.abs(reference);
        }
        return found.equals(wanted);
    }

    private static List<Map<String, String>> read(Path tsv) {
        List<String> lines = lines(tsv);
        String[] header = lines.get(0).split("\t", -1);
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            Map<String, String> row = new LinkedHashMap<>();
            for (int column = 0; column < header.length; column++) {
                row.put(header[column], cells[column].isEmpty() ? "n/a" : cells[column]);
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
