package org.roishape.cli;

import java.util.List;
import java.util.function.Consumer;
import org.roishape.job.internal.JobRun;
import org.roishape.simulation.internal.ExampleOptions;
import org.roishape.task.internal.OptionSet;

/** Simulates a study for each method and runs the other commands on it. */
final class DemoCommand extends AnalysisCommand {
    private final ParserFactory commands;

    DemoCommand(ParserFactory commands) {
        this.commands = commands;
    }

    @Override
    OptionSet options() {
        return ExampleOptions.DEMO;
    }

    @Override
    Usage usage() {
        return new Usage("Simulate studies with a known truth, analyse them and write a report.", null, "");
    }

    @Override
    boolean readsTables() {
        return false;
    }

    @Override
    String title() {
        return "RoiShape demo, on simulated data";
    }

    @Override
    void analyse(JobRun run) {
        run.report()
                .paragraph("All data here is simulated, so the truth is known. Each link is a command that was run"
                        + " in this folder, and leads to its full report.");
        List<Consumer<Demo>> parts = List.of(
                CompareDemo::run, MomentsDemo::run, CpsmDemo::run, CmrepDemo::run, XwtDemo::run, FibresDemo::run);
        for (int n = 0; n < parts.size(); n++) {
            JobRun share = new JobRun(
                    run.out(),
                    run.report(),
                    run.inputs(),
                    run.progress().part((double) n / parts.size(), (n + 1.0) / parts.size()));
            parts.get(n).accept(new Demo(share, values().get(ExampleOptions.SEED), commands));
        }
    }
}
