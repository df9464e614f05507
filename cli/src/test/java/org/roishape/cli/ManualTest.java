package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roishape.events.internal.RunOptions;
import org.roishape.events.internal.runs.RunStudyOptions;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.internal.SurfaceOptions;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyReader;
import org.roishape.task.internal.Bounds;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import picocli.CommandLine;

/** Holds the manual's option tables to core's declarations; {@code -Ddocs.update=REGEX} rewrites those commands'. */
class ManualTest {
    private static final Pattern TABLE =
            Pattern.compile("(?s)(<!-- options: (\\S+) -->\n).*?(<!-- end of options -->)");
    private static final Map<String, CommandLine> COMMANDS =
            Main.parser(Path.of("")).getSubcommands();

    /** Options that several commands take stand once, in these tables, and a command's table only names them. */
    private static final Map<String, OptionSet> SHARED = new TreeMap<>(Map.of(
            "Study", OptionSet.of(StudyReader.OPTIONS, RowOptions.MAPS),
            "Image", OptionSet.of(VolumeChoice.ALL, SurfaceOptions.WITH_ATLAS, Underlay.OPTIONS),
            "Region", RegionOptions.ALL,
            "Design", DesignOptions.ALL,
            "Run", OptionSet.of(RunOptions.ALL, RunStudyOptions.ALL)));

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
        assertThat(Stream.concat(COMMANDS.keySet().stream(), SHARED.keySet().stream()))
                .filteredOn(command -> !options(command).isEmpty())
                .isNotEmpty()
                .allMatch(command -> manual.indexOf("<!-- options: " + command + " -->") >= 0);
    }

    @Test
    void aFlagThatTurnsSomethingOffIsShownAsSuch() {
        assertThat(table(options("xwt")))
                .contains("| `--no-detrend` | Untick *Detrend* | not given | Turn off this default: remove each");
    }

    @Test
    void aSharedOptionIsNamedButNotRepeated() {
        assertThat(section("cpsm"))
                .contains("| `--reference REF` |", "[region options](#region-options) except `--atlas-column`")
                .doesNotContain("| `--atlas IMAGE` |");
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../docs"))) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static List<Option<?>> options(String command) {
        if (SHARED.containsKey(command)) {
            return SHARED.get(command).list();
        }
        return COMMANDS.get(command).getCommand() instanceof AnalysisCommand analysis
                ? analysis.options().list()
                : List.of();
    }

    private static String withTables(String text, String commands) {
        return TABLE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(2).matches(commands)
                                ? found.group(1) + section(found.group(2)) + found.group(3)
                                : found.group()));
    }

    private static String section(String command) {
        if (SHARED.containsKey(command)) {
            return table(options(command));
        }
        List<Option<?>> own = new ArrayList<>(options(command));
        if (COMMANDS.get(command).getCommand() instanceof AnalysisCommand) {
            // A study's flags are added by the command, and are not among its analysis's options.
            StudyReader.OPTIONS.list().stream()
                    .filter(option -> COMMANDS.get(command).getCommandSpec().findOption(option.flag()) != null)
                    .filter(option -> !own.contains(option))
                    .forEach(own::add);
        }
        List<String> shared = new ArrayList<>();
        SHARED.forEach((name, set) -> {
            List<Option<?>> taken = set.list().stream().filter(own::contains).toList();
            List<Option<?>> left =
                    set.list().stream().filter(option -> !own.contains(option)).toList();
            String link = "[%1$s options](#%1$s-options)".formatted(name.toLowerCase(Locale.ROOT));
            if (taken.size() > left.size()) {
                shared.add("the " + link + (flags(left).isEmpty() ? "" : " except " + flags(left)));
            } else if (!taken.isEmpty()) {
                shared.add(flags(taken) + " of the " + link);
            }
            own.removeAll(taken);
        });
        return (shared.isEmpty() ? "" : "It takes\n\n- " + String.join(";\n- ", shared) + ".\n\n") + table(own);
    }

    private static String flags(List<Option<?>> options) {
        return options.stream()
                .filter(Option::hasFlag)
                .map(option -> "`" + option.flag() + "`")
                .collect(Collectors.joining(", "));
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
                    Flags.meaning(option) + bounds(option) + " |\n"));
        }
        return options.isEmpty() ? "" : "| Flag | In the dialog | Default | Meaning |\n|---|---|---|---|\n" + rows;
    }

    private static String bounds(Option<?> option) {
        return option.bounds().equals(Bounds.ANY)
                ? ""
                : " Allowed: " + option.bounds().describe("") + ".";
    }

    private static boolean turnsOff(Option<?> option) {
        return option.isOnByDefault() && option.hasFlag();
    }

    private static String inDialog(Option<?> option) {
        return turnsOff(option) && option.hasWidget() ? "Untick *" + option.title() + "*" : option.control();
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
