package org.roishape.task.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarningsTest {
    @Test
    void thirtyNoticesAreOneLineBelowTheOneThatMatters() {
        List<String> all = new ArrayList<>();
        for (int n = 10; n < 40; n++) {
            all.add(WarningKind.at(
                    "my map " + n + ".nii",
                    WarningKind.ROUTINE.of("its coordinates are in metres and were converted to millimetres.")));
        }
        all.add("The last event ends at 20 s, long before the run's end.");
        all.add(WarningKind.SKIPPED.of("Skipped: maps/a.nii: no such file. Check the path."));
        all.add(WarningKind.DOUBT.of("b.nii: its qform and sform disagree on left and right; the sform is used."));
        List<String> lines = Warnings.lines(all);
        assertThat(lines).hasSize(4).startsWith(all.get(32), all.get(31), all.get(30));
        assertThat(lines.get(3)).startsWith(all.get(0)).contains("30 times", "my map 11.nii");
        assertThat(Warnings.merge(all).get(3).members()).isEqualTo(all.subList(0, 30));
        assertThat(Warnings.lines(lines)).isEqualTo(lines);
    }

    @Test
    void theKindRanksAWarningWhateverItsWords() {
        List<String> all = List.of(
                WarningKind.ROUTINE.of("This may be wrong."),
                "A program's own was left out.",
                WarningKind.DOUBT.of("It was converted to metres."));
        System.gc();
        assertThat(Warnings.lines(all)).containsExactly(all.get(2), all.get(1), all.get(0));
    }

    @Test
    void aMergedLineKeepsWhatDiffers() {
        assertThat(Warnings.lines(List.of(
                        "anna has no result: 'path' is missing.",
                        "a.nii: its header gives a TR of 2.0 s but a.json gives 3.0 s, which is used.",
                        "b.nii: its header gives a TR of 2.0 s but b.json gives 1.5 s, which is used.",
                        "anna has no result: 'path' is missing.",
                        "ben has no result: 'path' is missing.")))
                .satisfiesExactly(
                        rows -> assertThat(rows).endsWith("(2 times; also ben)"),
                        times -> assertThat(times).endsWith("(2 times; also b.nii, b.json, 1.5)"));
    }

    @Test
    void differentWarningsAboutTheSameThingsStayApart() {
        List<String> all = List.of(
                "3 of 9 ROIs lie partly outside a map: left insula, right insula, pons",
                "3 of 9 ROIs are very small: left insula, right insula, pons");
        assertThat(Warnings.lines(all)).isEqualTo(all);
    }
}
