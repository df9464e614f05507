package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roishape.study.internal.StudyReader;
import org.roishape.task.internal.Bounds;
import org.roishape.task.internal.Option;
import picocli.CommandLine;

/** Holds the manual's option tables to core's declarations; {@code -Ddocs.update=REGEX} rewrites those commands'. */
class ManualTest {
    private static final Pattern TABLE =
            Pattern.compile("(?s)(<!-- options: (\\S+) -->\n).*?(<!-- end of options -->)");
    private static final Map<String, CommandLine> COMMANDS =
            Main.parser(Path.of("")).getSubcommands();

    @Test
    void optionTablesAreUpToDate() throws IOException {
        String update = System.getProperty("docs.update", "");
        for (Path page : pages()) {
            String text = Files.readString(page);
            if (!update.isEmpty()) {
                Files.writeString(page, withTables(text, update.equals("true") ? ".*" : update));
            } else {
                assertThat(text)
                        .as("%s; run this test with -Ddocs.update", page)
                        .isEqualTo(withTables(text, ".*"));
            }
        }
    }

    @Test
    void everyCommandWithOptionsHasATable() throws IOException {
        StringBuilder manual = new StringBuilder();
        for (Path page : pages()) {
            manual.append(Files.readString(page));
        }
        assertThat(COMMANDS.keySet())
                .filteredOn(command -> !options(command).isEmpty())
                .isNotEmpty()
                .allMatch(command -> manual.indexOf("<!-- options: " + command + " -->") >= 0);
    }

    @Test
    void aFlagThatTurnsSomethingOffIsShownAsSuch() {
        assertThat(table(options("xwt")))
                .contains("| `--no-detrend` | Untick *Detrend* | not given |  | Turn off this default: remove each");
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../docs"))) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static List<Option<?>> options(String command) {
        if (command.equals("STUDY")) {
            return StudyReader.OPTIONS.list();
        }
        return COMMANDS.get(command).getCommand() instanceof AnalysisCommand analysis
                ? analysis.options().list()
                : List.of();
    }

    private static String withTables(String text, String commands) {
        return TABLE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(2).matches(commands)
                                ? found.group(1) + table(options(found.group(2))) + found.group(3)
                                : found.group()));
    }

    private static String table(List<Option<?>> options) {
        StringBuilder rows = new StringBuilder();
        for (Option<?> option : options) {
            String flag = (option.flag() + " " + option.label()).strip().replace("|", "\\|");
            rows.append(String.join(
                    " | ",
                    "| " + (option.hasFlag() ? "`" + flag + "`" : ""),
                    inDialog(option),
                    byDefault(option),
                    option.bounds().equals(Bounds.ANY) ? "" : option.bounds().describe(""),
                    Flags.meaning(option) + " |\n"));
        }
        return options.isEmpty()
                ? ""
                : "| Flag | In the dialog | Default | Bounds | Meaning |\n|---|---|---|---|---|\n" + rows;
    }

    private static boolean turnsOff(Option<?> option) {
        return option.isOnByDefault() && option.hasFlag();
    }

    private static String inDialog(Option<?> option) {
        if (!option.hasWidget()) {
            return "";
        }
        return turnsOff(option) ? "Untick *" + option.title() + "*" : option.title();
    }

    private static String byDefault(Option<?> option) {
        if (turnsOff(option)) {
            return "not given";
        }
        if (option.type() == Boolean.class) {
            return option.isOnByDefault() ? "on" : "off";
        }
        return option.isRequired()
                ? "required"
                : option.byDefault().map(Option::spell).orElse("");
    }
}
