package org.roishape.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.JobRun;
import org.roishape.report.OutputFolder;
import org.roishape.report.Report;
import org.roishape.report.internal.InputLog;
import org.roishape.task.Progress;

/**
 * Small analyses whose results are thrown away. The launcher runs them once so that Java can archive the classes that
 * commands load, which shortens every later start.
 */
public final class Rehearsal {
    private static final int SUBJECTS = 6;

    private Rehearsal() {}

    /** Takes a folder name beside which to work. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        Main.run(nowhere, err, "--help");
        System.setProperty("roishape.libdeflate", "true");
        try (OutputFolder discarded = OutputFolder.open(Path.of(args[0]))) {
            Demo demo = new Demo(new JobRun(discarded, new Report(""), new InputLog(), Progress.NONE), 1, Main::parser);
            String inputs = MomentsDemo.writeStudy(demo, "", SUBJECTS);
            discarded.write("list.txt", "1 first 11\n2 second 12\n3 third 13\n4 fourth 14\n");
            for (String line : List.of(
                    "info atlas.nii.gz",
                    // Twice, since replacing earlier results loads classes of its own.
                    "moments study.tsv --atlas atlas.nii.gz --out moments",
                    "moments study.tsv --atlas atlas.nii.gz --labels list.txt --out moments",
                    "test moments/moments.tsv --group group --permutations 99 --out test",
                    "compare " + inputs + " --effect group --permutations 99 --out compare",
                    "group study.tsv --group group --permutations 99 --out group")) {
                String[] words = line.split(" ", -1);
                Main.parser(demo.folder(), words).setOut(nowhere).setErr(err).execute(words);
            }
        }
    }
}
