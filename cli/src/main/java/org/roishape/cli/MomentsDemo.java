package org.roishape.cli;

import org.roishape.simulation.SimulatedStudy;
import org.roishape.simulation.SimulatedStudy.Scan;
import org.roishape.table.Table;

/** The demo's part on moment invariants. */
final class MomentsDemo {
    private MomentsDemo() {}

    static void run(Demo demo) {
        String inputs = writeStudy(demo, "simulated/moments/", SimulatedStudy.DEFAULT_SUBJECTS);
        demo.section(
                "What does the published method of moment invariants find?",
                "Two simulated groups of " + SimulatedStudy.DEFAULT_SUBJECTS
                        + ". In 'reshaped', group B's activation is drawn out, and in 'stronger' it is higher."
                        + " The invariants of the values above a threshold find both: they cannot tell a higher"
                        + " activation from one of another shape.");
        demo.command("moments " + inputs, "moments", 3);
        demo.command("test moments/moments.tsv --group group", "test", 0);
    }

    /** Writes two groups' maps with their atlas, and returns the arguments that name them. */
    static String writeStudy(Demo demo, String folder, int subjects) {
        SimulatedStudy study = SimulatedStudy.of(demo.seed(), subjects, false, SimulatedStudy.DEFAULT_STRETCH);
        Table maps = SimulatedStudy.COLUMNS
                .path("path", "", (Scan scan) -> demo.out().write(folder + scan.subject() + ".nii.gz", study.map(scan)))
                .table(study.scans());
        return demo.writeStudy(folder, maps, study.atlas(), study.labels());
    }
}
