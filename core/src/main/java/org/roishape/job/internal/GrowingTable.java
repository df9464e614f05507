package org.roishape.job.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.roishape.report.OutputFolder;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.TableWriter;
import org.roishape.task.InputException;

/** A result table that is written in pieces, so that it need not fit in memory. */
public final class GrowingTable implements AutoCloseable {
    private final OutputFolder folder;
    private final Path file;
    private final OutputStream out;

    public GrowingTable(JobRun run, String name, List<Column> columns) {
        run.tables().put(name, columns);
        folder = run.out();
        file = folder.file(name);
        try {
            out = new BufferedOutputStream(Files.newOutputStream(file));
        } catch (IOException e) {
            throw failure(e);
        }
        append(TableWriter.header(columns));
    }

    /** Rows as this file's text; any thread may ask. */
    public String spell(Table rows) {
        return folder.spell(rows, file);
    }

    public void append(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private InputException failure(IOException cause) {
        return InputException.writing(folder.destination(file), cause);
    }
}
