package org.roishape.task.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.roishape.compare.internal.CompareOptions;
import org.roishape.events.internal.RunOptions;
import org.roishape.study.internal.RowOptions;

/** How faces word remedies, and that every message in the source takes part. */
class MessagesTest {
    private static final String LITERAL = "\"(?:[^\"\\\\\\n]|\\\\.)*+\"";
    private static final Pattern SENTENCE = Pattern.compile(LITERAL);

    /** From where a warning is handed over, up to a sentence that comes before any kind. */
    private static final Pattern WITHOUT_KIND = Pattern.compile(
            "(?:arnings\\s*\\.add|warn\\.accept|\\bwarn|withWarnings)\\((?:(?!WarningKind|arningKind\\(|kind\\.of|skipped\\(|warning\\()[^;\"{])*+"
                    + "\"[^\"]*[a-z] [a-z][^\"]*\"");

    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z][a-z-]+");
    private static final Map<Path, String> SOURCES = new LinkedHashMap<>();
    private static final OptionSet OPTIONS = OptionSet.of(CompareOptions.ALL, RunOptions.ALL);

    @BeforeAll
    static void read() throws IOException {
        for (String module : List.of("core", "cli", "plugin")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    SOURCES.put(file, Files.readString(file));
                }
            }
        }
    }

    @Test
    void everyWarningIsRaisedWithAKind() {
        assertThat("warnings.add(name + \": is an example.\");").containsPattern(WITHOUT_KIND);
        List<String> sites = new ArrayList<>();
        SOURCES.forEach((file, source) -> {
            if (source.contains("arn") && !source.contains("NodeLogger")) {
                WITHOUT_KIND
                        .matcher(source)
                        .results()
                        .forEach(site -> sites.add(file.getFileName() + ": " + site.group()));
            }
        });
        assertThat(sites).as("Warnings without a WarningKind").isEmpty();
    }

    @Test
    void noMessageShowsAFlagInANode() {
        Face face = Face.node(OptionSet.of());
        List<String> messages = new ArrayList<>();
        SOURCES.forEach((file, source) -> {
            if (source.contains("--") && !file.startsWith("../cli") && !file.endsWith("Face.java")) {
                SENTENCE.matcher(source)
                        .results()
                        .map(literal ->
                                literal.group().substring(1, literal.group().length() - 1))
                        .filter(text -> text.contains(" ") && FLAG.matcher(text).find())
                        .forEach(messages::add);
            }
        });
        assertThat(messages)
                .hasSizeGreaterThan(50)
                .allSatisfy(message -> assertThat(
                                FLAG.matcher(face.word(message)).results().map(MatchResult::group))
                        .as(message)
                        .isSubsetOf(Face.FOREIGN_FLAGS));
    }

    @Test
    void eachFaceNamesItsOwnWayToMendIt() {
        String warning = WarningKind.DOUBT.of("List it as levels (--levels age (y)), or keep one (--where site=A).");
        assertThat(Face.COMMAND.word(warning)).isEqualTo(warning);
        assertThat(Face.node(OPTIONS).word(warning))
                .isEqualTo("List it as levels ('Numbers that are levels' = age (y)), or keep one.")
                .matches(WarningKind.DOUBT::isKindOf);
        assertThat(Face.library(OptionSet.of(OPTIONS, RowOptions.ALL)).word(warning))
                .isEqualTo("List it as levels (levels(\"age (y)\")), or keep one (where(\"site=A\")).");
    }

    @Test
    void switchesChoicesAndTitlesAreWordedOnce() {
        String message = "Set 'Effect' (--effect), use --no-start-time, or weigh them (--variance pooled).";
        assertThat(Face.node(OPTIONS).word(message))
                .isEqualTo(
                        "Set 'Effect', use 'Use the sidecar's StartTime' = off, or weigh them ('Variance' = pooled).");
        assertThat(Face.library(OPTIONS).word(message))
                .isEqualTo("Set 'Effect' (effect(...)), use startTime(false), or weigh them (variance(POOLED)).");
        assertThat(Face.node(OPTIONS).word("--radius (Sphere radius (mm)), --join-by (Join by)"))
                .isEqualTo("'Sphere radius', 'Join by'");
    }

    @Test
    void filesAndOtherProgramsKeepTheirNames() {
        String message = "maps/--effect/a--pair.nii and --levels.tsv: run fMRIPrep with --level full.";
        assertThat(Face.node(OPTIONS).word(message)).isEqualTo(message);
    }
}
