package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Runs the demo, and holds what scripts rely on: each flag with its default, each result file and each column. Lines
 * may be added to released-interface.txt, from the copy that this test leaves in target, but never changed or removed.
 */
class ReleasedInterfaceTest {
    private static Path demo;

    @BeforeAll
    static void runTheDemo() {
        demo = DemoFolder.get();
    }

    @Test
    void theDemoCallsEachChangeWhatItIs() {
        Table findings = TableReader.read(demo.resolve("compare/findings.tsv"));
        assertThat(IntStream.range(0, findings.size())
                        .mapToObj(row -> findings.text(row, 0) + " " + findings.text(row, findings.require("finding"))))
                .containsExactly(
                        "switched_on amplitude",
                        "stronger amplitude",
                        "moved pattern,position",
                        "longer pattern,shape",
                        "noisier none",
                        "unchanged none");
    }

    @Test
    void theDemoFindsThePlantedChangeOfShapeAndSaysThatItIsSimulated() {
        Table tests = TableReader.read(demo.resolve("test/tests.tsv"));
        assertThat(tests.text(0, 0)).isEqualTo("reshaped");
        assertThat(tests.number(0, tests.require("p_fwer"))).isLessThan(0.01);
        assertThat(tests.number(0, tests.require("p_mean_active"))).isGreaterThan(0.05);
        assertThat(demo.resolve("report.html")).content().contains("simulated data");
    }

    @Test
    void noResultMentionsTheHiddenFolderThatItWasWrittenIn() throws IOException {
        try (Stream<Path> files = Files.walk(demo)) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(tsv|html)")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content().doesNotContain("roishape-partial"));
        }
    }

    @Test
    void everyReleasedFlagFileAndColumnIsStillThere() throws IOException {
        List<String> present = new ArrayList<>();
        Main.parser(Path.of("")).getSubcommands().forEach((name, command) -> {
            for (OptionSpec option : command.getCommandSpec().options()) {
                present.add(name + " " + option.longestName() + " = " + option.getValue());
                if ("".equals(option.getValue())) {
                    // An empty name is another spelling of none.
                    present.add(name + " " + option.longestName() + " = null");
                }
            }
        });
        String info = Cli.ok("info", demo.resolve("glm/z.nii.gz")).out();
        columns("info", info.lines().findFirst().orElseThrow(), present);
        try (Stream<Path> files = Files.walk(demo, 2)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = demo.relativize(file).toString().replace('\\', '/');
                present.add(name);
                if (name.endsWith(".tsv")) {
                    columns(name, Files.readAllLines(file).get(0), present);
                }
            }
        }
        Files.write(
                Path.of("target/released-interface.txt"),
                present.stream().map(String::strip).toList());
        assertThat(Files.readAllLines(Path.of("target/released-interface.txt")))
                .containsAll(Files.readAllLines(Path.of("src/test/resources/released-interface.txt")));
    }

    private static void columns(String table, String header, List<String> present) {
        Stream.of(header.split("\t")).forEach(column -> present.add(table + ": " + column));
    }
}
