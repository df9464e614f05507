package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.api.ShapeComparison;
import org.roishape.table.Table;
import org.roishape.table.TableReader;

/** The programs in examples/ print what the command finds. */
@Timeout(120)
@Isolated
class ExampleProgramsTest {
    private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath();

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static SmallStudy study;
    private static Table findings;

    @BeforeAll
    static void compare() throws IOException {
        study = SmallStudy.in(shared.resolve("a lab's study"));
        Cli.ok("compare", study.table(), "--atlas", study.atlas(), "--effect", "group", "--out", shared.resolve("out"));
        findings = TableReader.readWritten(shared.resolve("out/findings.tsv"));
    }

    @Test
    void fromJava() throws Exception {
        Path sources = EXAMPLES.resolve("library/src/main/java/example");
        URL core = ShapeComparison.class.getProtectionDomain().getCodeSource().getLocation();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-nowarn",
                        "-cp",
                        Path.of(core.toURI()).toString(),
                        "-d",
                        folder.toString(),
                        sources.resolve("CompareGroups.java").toString(),
                        sources.resolve("SpreadByRoi.java").toString());
        assertThat(status).isZero();
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass("example.CompareGroups")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments().toArray(String[]::new));
        } finally {
            System.setOut(console);
        }
        assertFindings(printed.toString(StandardCharsets.UTF_8));
    }

    /** The script's command hands its arguments to this process, which saves starting Java again. */
    @ParameterizedTest
    @CsvSource({"python3, python/compare_groups.py", "Rscript, r/compare_groups.R"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The command is a shell script")
    void fromAScript(String interpreter, String script) throws Exception {
        Path command = Files.writeString(folder.resolve("roishape"), """
                #!/bin/sh
                printf '%s\\n' "$@" >arguments && mv arguments call
                read -r status && exit "$status"
                """);
        assertThat(command.toFile().setExecutable(true)).isTrue();
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                Stream.of(interpreter, EXAMPLES.resolve(script).toString()), arguments())
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("ROISHAPE", command.toString());
        Process process;
        try {
            process = builder.start();
        } catch (IOException absent) {
            process = abort(interpreter + " is not installed");
        }
        try (PrintStream status = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8)) {
            while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
                if (Files.exists(folder.resolve("call"))) {
                    status.println(
                            Cli.run(Files.readAllLines(folder.resolve("call")).toArray())
                                    .exit());
                    break;
                }
            }
        }
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        assertFindings(printed);
    }

    private Stream<String> arguments() {
        return Stream.of(study.table(), study.atlas(), "group", folder.resolve("my results"))
                .map(Object::toString);
    }

    private void assertFindings(String printed) {
        List<String[]> lines = printed.lines().map(line -> line.split("\t")).toList();
        assertThat(lines).as(printed).isNotEmpty().hasSize(findings.size());
        for (int row = 0; row < lines.size(); row++) {
            assertThat(lines.get(row))
                    .startsWith(
                            findings.text(row, findings.require("roi")),
                            findings.text(row, findings.require("finding")));
            assertThat(Double.parseDouble(lines.get(row)[2]))
                    .isNotNaN()
                    .isCloseTo(findings.number(row, findings.require("p_pattern_fwer")), within(1e-12));
        }
        assertThat(folder.resolve("my results/report.html")).isRegularFile();
    }
}
