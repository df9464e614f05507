package org.roishape.cli;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.roishape.image.Image;
import org.roishape.job.internal.JobRun;
import org.roishape.report.OutputFolder;
import org.roishape.report.Report;
import org.roishape.roi.LabelList;
import org.roishape.table.Column;
import org.roishape.table.Table;
import picocli.CommandLine;

/** Lets one part of the demo write simulated data, run real commands on it and show them in the overview. */
record Demo(JobRun run, long seed, ParserFactory commands) {
    /** Simulated data goes here, below {@code simulated/}. */
    OutputFolder out() {
        return run.out();
    }

    /** The demo's folder while it is being written. */
    Path folder() {
        return out().file("report.html").resolveSibling("");
    }

    /** Writes a study's table with its atlas, and returns the arguments that name them. */
    String writeStudy(String folder, Table maps, Image atlas, LabelList names) {
        out().write(folder + "study.tsv", maps);
        out().write(folder + "atlas.nii.gz", atlas);
        Table.Builder labels = Table.builder(List.of(Column.text("index"), Column.text("name")));
        names.names().forEach((index, name) -> labels.add(List.of(index.toString(), name)));
        out().write(folder + "labels.tsv", labels.build());
        return folder + "study.tsv --atlas " + folder + "atlas.nii.gz --labels " + folder + "labels.tsv";
    }

    /** Starts a section of the overview. */
    void section(String heading, String text) {
        run.report().heading(heading);
        run.report().paragraph(text);
    }

    /**
     * Runs a command as a user would type it in the demo's folder, and links its report from the overview.
     *
     * @param line without "roishape" and without {@code --out}; split at spaces
     * @param parts which of its report's parts, counted from 0, the overview repeats after its verdict
     */
    void command(String line, String outFolder, int... parts) {
        String[] args = (line + " --out " + outFolder).split(" ", -1);
        List<CommandLine> parsed =
                commands.parser(folder(), args).parseArgs(args).asCommandLineList();
        AnalysisCommand analysis = parsed.get(parsed.size() - 1).getCommand();
        Report report = analysis.produce(run.progress(), folder());
        run.report().link("roishape " + String.join(" ", args), URI.create(outFolder + "/report.html"));
        run.report().add(report.excerpt(parts));
    }
}
