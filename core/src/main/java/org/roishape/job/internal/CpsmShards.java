package org.roishape.job.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.roishape.study.Study;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.InputException;

/**
 * The shards of {@code cpsm}. Each has its rows of the study in a table, and in its results a row's number stands for
 * that row's cells. So results of any length are joined line by line.
 */
public final class CpsmShards {
    public static final String STUDY = "study.tsv";

    private final List<Path> folders;
    private final List<Table> studies;

    public CpsmShards(List<Path> folders) {
        this.folders = folders;
        studies = folders.stream()
                .map(folder -> Study.withPaths(TableReader.readWritten(folder.resolve(STUDY))))
                .toList();
    }

    /** What a shard's results carry in place of its study: the numbers from 1. */
    public static Table numbers(int rows) {
        Table.Builder table = Table.builder(List.of(Column.text("row")));
        for (int row = 1; row <= rows; row++) {
            table.add(List.of(row));
        }
        return table.build();
    }

    /** The rows of all shards. */
    public Table study() {
        Table.Builder whole = Table.builder(studies.get(0).columns());
        for (Table part : studies) {
            for (int row = 0; row < part.size(); row++) {
                whole.add(part.row(row));
            }
        }
        return whole.build();
    }

    /** Gives each line of a result table, without its number and line end, and its row of the whole study. */
    public void forEachLine(String table, ObjIntConsumer<String> sink) {
        int first = 0;
        for (int shard = 0; shard < folders.size(); shard++) {
            Path file = folders.get(shard).resolve(table);
            try (BufferedReader text = Files.newBufferedReader(file)) {
                next(text);
                for (String line = next(text); !line.isEmpty(); line = next(text)) {
                    int tab = line.indexOf('\t');
                    sink.accept(line.substring(tab + 1), first + Integer.parseInt(line, 0, tab, 10) - 1);
                }
            } catch (IOException e) {
                throw InputException.reading(file, e);
            }
            first += studies.get(shard).size();
        }
    }

    /** A line's cells, without their quotes. */
    public static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || (!quoted && line.charAt(at) == '\t')) {
                boolean plain = !line.startsWith("\"", start);
                cells.add(
                        plain
                                ? line.substring(start, at)
                                : line.substring(start + 1, at - 1).replace("\"\"", "\""));
                start = at + 1;
            } else {
                quoted ^= line.charAt(at) == '"';
            }
        }
        return cells;
    }

    /** Up to the next line end that is not in quotes; empty at the file's end. */
    private static String next(BufferedReader text) throws IOException {
        StringBuilder line = new StringBuilder();
        boolean quoted = false;
        for (int letter = text.read(); letter >= 0 && (quoted || letter != '\n'); letter = text.read()) {
            quoted ^= letter == '"';
            line.append((char) letter);
        }
        return line.toString();
    }
}
