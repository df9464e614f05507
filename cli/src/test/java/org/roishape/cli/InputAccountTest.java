package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roishape.cli.Inputs.COMPARE;
import static org.roishape.cli.Inputs.SUBJECTS;
import static org.roishape.cli.Inputs.group;
import static org.roishape.cli.Inputs.map;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.report.internal.Html;
import org.roishape.study.ImageFolder;

/** What a command says about its input and its output folder. */
class InputAccountTest {

    private Inputs in;

    @BeforeEach
    void open(@TempDir Path folder) {
        in = new Inputs(folder);
    }

    @Test
    void theCheckPrintsWhatTheReportSaysAndWritesNothing() throws IOException {
        in.maps("m/*/con_0001.nii");
        in.save("m/fsaverage/con_0001.nii", map(0, 0));
        in.table("p.tsv", "id\tgroup\tage", SUBJECTS, k -> k + "\t" + group(k) + "\t" + (k == 1 ? "NA" : 20.5 + k * k));
        in.write("l.txt", "0 <A>\n1 B\n");
        String line = "compare m --participants p.tsv --effect group --covariates age --labels l.txt" + COMPARE;
        String printed = in.run(line + " --check").out();
        assertThat(in.folder().resolve("o")).doesNotExist();
        assertThat(printed)
                .contains(
                        "12 images of 12 subjects",
                        "Passed over as templates or group results: fsaverage",
                        "p.tsv was joined by its column 'id', as '1' to sub-01",
                        "age ('NA' in 1 row)",
                        "a (6), b (5)",
                        "'age' is a slope, from 24.5 to 164.5",
                        "No rows were averaged",
                        "name no known space",
                        "with 1 added to each. So label 1 is '<A>'",
                        "--join-by");
        in.ok(line);
        String report = Files.readString(in.folder().resolve("o/report.html"));
        assertThat(printed.lines()
                        .map(String::strip)
                        .filter(text -> !text.startsWith("To change it"))
                        .map(Html::escape))
                .allMatch(report::contains);
    }

    @Test
    void theCheckReadsNoVoxel() throws IOException {
        in.maps("m/*.nii.gz");
        Path file = in.folder().resolve("m/sub-03.nii.gz");
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 20));
        for (String command : List.of(
                "compare m --participants p.tsv --effect group --atlas a.nii",
                "moments m --atlas a.nii",
                "cpsm m",
                "group m",
                "cmrep-fit m",
                "peaks m/sub-03.nii.gz")) {
            assertThat(in.check(command)).as(command).contains("How the input was read", "Files");
        }
        assertThat(in.refused("group m --out o")).contains("cut off");
    }

    @Test
    void everyRerunNamesTheMapsThatAnEarlierOneLeft() throws IOException {
        in.maps("m/*.nii");
        in.save("o/mine.nii.gz", map(0, 0));
        String line = "group m --participants p.tsv --permutations 19 --out o";
        assertThat(in.ok(line + " --tfce")).doesNotContain("earlier result");
        for (int again = 0; again < 2; again++) {
            assertThat(in.ok(line + " --effect group"))
                    .contains("earlier result", "p_tfce.nii.gz")
                    .doesNotContain("mine");
        }
        // Releases 1.0 and 1.1 listed no files in their reports.
        in.write("o/report.html", ImageFolder.REPORT_MARK);
        assertThat(in.ok(line)).contains("p_tfce.nii.gz").doesNotContain("mine");
        assertThat(in.ok(line + " --tfce")).doesNotContain("earlier result");
    }

    @Test
    void aNameThatXmlCannotHoldBreaksNoFigure() throws Exception {
        IntStream.rangeClosed(1, 3).forEach(k -> in.save(k + ".nii", map(0, k)));
        in.table("s.csv", "subject,path", 3, k -> "s" + k + (char) 0xFFFF + "," + k + ".nii");
        in.ok("cpsm s.csv --out o");
        List<String> figures = Pattern.compile("svg\\+xml;base64,([\\w+/=]+)")
                .matcher(Files.readString(in.folder().resolve("o/report.html")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(figures).isNotEmpty();
        for (String figure : figures) {
            DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(Base64.getDecoder().decode(figure)));
        }
    }
}
