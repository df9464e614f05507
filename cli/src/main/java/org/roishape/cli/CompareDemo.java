package org.roishape.cli;

import java.util.Locale;
import java.util.stream.IntStream;
import org.roishape.simulation.internal.SimulatedChanges;
import org.roishape.table.Columns;
import org.roishape.table.Table;

/** The demo's part on the shape comparison. */
final class CompareDemo {
    private static final int SUBJECTS = 16;
    private static final String FOLDER = "simulated/compare/";

    private CompareDemo() {}

    static void run(Demo demo) {
        Table maps = Columns.<Integer>of()
                .text("subject", "", CompareDemo::name)
                .text("group", "", subject -> subject < SUBJECTS ? "A" : "B")
                .path(
                        "path",
                        "",
                        subject -> demo.out()
                                .write(
                                        FOLDER + name(subject) + ".nii.gz",
                                        SimulatedChanges.map(demo.seed(), subject, subject >= SUBJECTS)))
                .table(IntStream.range(0, 2 * SUBJECTS).boxed().toList());
        String inputs = demo.writeStudy(FOLDER, maps, SimulatedChanges.atlas(), SimulatedChanges.labels());
        demo.section(
                "Does the activation differ between two groups, and how?",
                "Two simulated groups of " + SUBJECTS
                        + ", with a blob in each of six regions. A region's name says how group B's differs."
                        + " A blob that is switched on or stronger is a change of amplitude and nothing else. One that has moved or is longer"
                        + " is a change of pattern, and then of position or shape. One that is merely noisier is no finding.");
        demo.command("compare " + inputs + " --effect group --baseline A", "compare", 0, 1);
    }

    private static String name(int subject) {
        return String.format(Locale.ROOT, "sim-%02d", subject + 1);
    }
}
