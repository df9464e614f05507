package org.roishape.job.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.roishape.table.Column;
import org.roishape.task.Version;

/** A result folder's roishape.json: the call that made it, and what each column of its tables means. */
final class FolderDescription {
    private static final String FILE = "roishape.json";
    private static final int FORMAT = 1;

    private FolderDescription() {}

    static void write(JobRun run, Map<String, String> settings) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject().name("format").value(FORMAT);
            json.name("version").value(Version.current());
            json.name("commit").value(Version.commit());
            json.name("call").beginObject();
            for (Map.Entry<String, String> setting : settings.entrySet()) {
                json.name(setting.getKey()).value(setting.getValue());
            }
            json.endObject().name("missing").value("n/a");
            json.name("tables").beginArray();
            for (Map.Entry<List<Column>, List<String>> kind :
                    filesByColumns(run).entrySet()) {
                tables(kind.getValue(), kind.getKey(), json);
            }
            json.endArray().endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        run.out().write(FILE, text + "\n");
    }

    /** A study's runs each have the same tables, which are described once. Shards have some that a merge drops. */
    private static Map<List<Column>, List<String>> filesByColumns(JobRun run) {
        Map<List<Column>, List<String>> files = new LinkedHashMap<>();
        new TreeMap<>(run.tables()).forEach((name, columns) -> {
            if (Files.exists(run.out().file(name))) {
                files.computeIfAbsent(columns, same -> new ArrayList<>()).add(name);
            }
        });
        return files;
    }

    private static void tables(List<String> files, List<Column> columns, JsonWriter json) throws IOException {
        json.beginObject().name("files").beginArray();
        for (String file : files) {
            json.value(file);
        }
        json.endArray().name("columns").beginArray();
        for (Column column : columns) {
            json.beginObject().name("name").value(column.name());
            // A column that is copied from the user's table passes as text, whatever it holds.
            if (column.type() != Column.Type.TEXT || !column.description().isEmpty()) {
                json.name("type").value(column.type().name().toLowerCase(Locale.ROOT));
            }
            if (!column.description().isEmpty()) {
                json.name("description").value(column.description());
            }
            json.endObject();
        }
        json.endArray().endObject();
    }
}
