package org.roishape.roi.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.table.TextFile;
import org.roishape.table.internal.Headers;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;

/** Tells the kinds of label list apart by their content, since .txt and .lut each stand for several. */
public final class LabelFile {
    private static final Pattern TABULAR = Pattern.compile("[\t;|]|(^|[, ])\"?-?[0-9.]+\"?($|[, ])");

    private LabelFile() {}

    /** A list whose columns the user has named is a table. */
    public static Entries read(Path file, Reading reading, List<String> columns) {
        if (!columns.isEmpty()) {
            Set<String> named = columns.stream()
                    .filter(name -> !name.matches("[0-9]+"))
                    .map(Headers::phrase)
                    .collect(Collectors.toSet());
            Predicate<List<String>> header =
                    cells -> cells.stream().map(Headers::phrase).anyMatch(named::contains);
            return LabelTable.read(
                    named.isEmpty() ? table(file, reading) : TableReader.readLoose(file, reading.headedBy(header)),
                    columns);
        }
        if (!isZipped(file)) {
            TextFile text = TextFile.read(file, reading);
            Entries entries = new Entries(text.warnings());
            String start = text.text()
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .findFirst()
                    .orElse("");
            if (start.startsWith("<")) {
                LabelMarkup.read(file, text.text(), entries);
                return entries;
            }
            if (start.startsWith("{") || start.matches("\\[\\s*(\".*)?")) {
                readJson(file, text.text(), entries);
                return entries;
            }
            if (LabelLines.read(file, text.text(), entries) || readNames(file, text.text(), entries)) {
                return entries;
            }
        }
        return LabelTable.read(table(file, reading), List.of());
    }

    /** Where no name is a usual one, the header is a full row of words above rows with numbers. */
    private static Table table(Path file, Reading reading) {
        Table table = TableReader.readLoose(file, reading.headedBy(LabelTable::isHeader));
        if (!Headers.areNumbered(table)
                || IntStream.range(0, table.columns().size()).noneMatch(table::isNumeric)) {
            return table;
        }
        Table headed = TableReader.readLoose(
                file,
                reading.headedBy(cells -> cells.size() >= table.columns().size()
                        && cells.stream().noneMatch(cell -> cell.matches("[-+0-9.]+"))
                        && cells.stream().filter(cell -> !cell.isEmpty()).count() > 1));
        return headed.size() == table.size()
                        && headed.columns().size() == table.columns().size()
                ? headed
                : table;
    }

    /** A name on each line. False, with nothing added, if most lines have a number of their own or are a table's. */
    private static boolean readNames(Path file, String text, Entries entries) {
        List<String> lines = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .lines()
                .map(line -> line.replaceFirst("[,;\\s]+$", "").strip())
                .filter(line ->
                        !line.isEmpty() && !line.startsWith("#") && !line.startsWith("```") && !line.startsWith("sep="))
                .toList();
        long tabular =
                lines.stream().filter(line -> TABULAR.matcher(line).find()).count();
        if (2 * tabular >= lines.size()
                || LabelTable.isHeader(List.of(lines.get(0).split(",", -1)))) {
            return false;
        }
        entries.numbering = Entries.Numbering.COUNTED;
        for (String line : lines) {
            String name = line.replaceFirst("^\"(.*)\"$", "$1");
            if (!entries.all.isEmpty() || !LabelTable.isHeader(List.of("", name))) {
                entries.add(entries.all.size() + 1, name, file.toString());
            }
        }
        return true;
    }

    private static boolean isZipped(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        } catch (IOException reportedByTheReader) {
            return false;
        }
    }

    /** Names by number or numbers by name, alone or under "labels"; or a list of names. */
    private static void readJson(Path file, String text, Entries entries) {
        try {
            JsonElement parsed = JsonParser.parseString(text);
            if (parsed.isJsonArray()) {
                entries.numbering = Entries.Numbering.COUNTED;
                parsed.getAsJsonArray()
                        .forEach(name -> entries.add(
                                entries.all.size() + 1,
                                name.getAsJsonPrimitive().getAsString(),
                                file.toString()));
                return;
            }
            JsonObject all = parsed.getAsJsonObject();
            JsonObject labels = all.has("labels") ? all.get("labels").getAsJsonObject() : all;
            for (Map.Entry<String, JsonElement> pair : labels.entrySet()) {
                String value = pair.getValue().getAsJsonPrimitive().getAsString();
                boolean byNumber = pair.getKey().matches("[0-9]+");
                entries.add(
                        Double.parseDouble(byNumber ? pair.getKey() : value),
                        byNumber ? value : pair.getKey(),
                        file + ", key '" + pair.getKey() + "'");
            }
        } catch (JsonParseException | IllegalStateException | NumberFormatException e) {
            throw new InputException(
                    file + ": is not a JSON object of voxel values and names. Save it as a table of index and name.",
                    e);
        }
    }
}
