package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderDescriptionTest {
    @Test
    void aResultFolderDescribesItsCallAndColumns(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("out");
        Cli.ok(SmallStudy.in(folder).moments(out, "--threshold", 2.5));
        JsonObject json = JsonParser.parseString(Files.readString(out.resolve("roishape.json")))
                .getAsJsonObject();

        assertThat(json.get("format").getAsInt()).isEqualTo(1);
        assertThat(json.get("call").toString())
                .contains("\"command\":\"moments\"", "\"--threshold\":\"2.5\"", "study.tsv");
        JsonObject table = json.getAsJsonArray("tables").get(0).getAsJsonObject();
        assertThat(table.get("files")).hasToString("[\"moments.tsv\"]");
        Map<String, JsonObject> columns = new LinkedHashMap<>();
        for (JsonElement column : table.getAsJsonArray("columns")) {
            columns.put(column.getAsJsonObject().get("name").getAsString(), column.getAsJsonObject());
        }
        assertThat(columns.keySet())
                .containsExactly(
                        Files.readAllLines(out.resolve("moments.tsv")).get(0).split("\t"));
        assertThat(columns.get("group").keySet()).containsExactly("name");
        assertThat(columns.get("mean_active").get("type").getAsString()).isEqualTo("number");
        assertThat(columns.get("mean_active").get("description").getAsString()).isNotBlank();
    }
}
