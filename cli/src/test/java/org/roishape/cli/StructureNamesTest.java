package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** cmrep-fit checks its label list against the images. A structure's note shows which label it was given. */
class StructureNamesTest {
    private static final String LINE = "cmrep-fit s.csv --structures putamen --labels l.txt --out o";

    private Inputs in;

    @BeforeEach
    void open(@TempDir Path folder) {
        in = new Inputs(folder);
        in.write("s.csv", "subject,path\na,a.nii\n");
    }

    @Test
    void aListFromZeroIsRaisedIfOnlyThatFits() {
        in.save("a.nii", Inputs.labels(1, 4));
        in.write("l.txt", "0 Pons\n1 Left-Putamen\n2 Right-Putamen\n3 Vermis\n");
        assertThat(in.check(LINE)).contains("with 1 added to each");
        assertThat(in.ok(LINE)).containsOnlyOnce("raised by 1");
        assertThat(in.column("o/fits.tsv", "note"))
                .satisfiesExactly(
                        left -> assertThat(left).contains("label 2"),
                        right -> assertThat(right).contains("label 3"));
    }

    @Test
    void aListThatFitsBothWaysStopsUntilItIsSettled() {
        in.save("a.nii", Inputs.labels(1));
        in.write("l.txt", "0 Pons\n1 Vermis\n2 Left-Putamen\n3 Right-Putamen\n");
        assertThat(in.refused(LINE + " --skip-unreadable")).contains("--first-label 0", "--first-label 1");
        in.ok(LINE + " --first-label 1");
        assertThat(in.column("o/fits.tsv", "note").get(0)).contains("label 3");
    }
}
