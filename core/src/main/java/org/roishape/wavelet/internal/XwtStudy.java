package org.roishape.wavelet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.roishape.events.TaskRun;
import org.roishape.events.internal.runs.Prepared;
import org.roishape.events.internal.runs.RunGroups;
import org.roishape.image.Image;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.StudyRow;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;

/**
 * Optimises the ROIs of each subject of a study. The first run that can be read is optimised, the next is held out, and
 * any further ones are passed over.
 */
public final class XwtStudy {
    /** How to read one run and what goes with it. Nothing is asked of a run that is not used. */
    public record Input(
            Supplier<TaskRun> run, Supplier<Optional<Image>> greyMatter, Function<XwtAnalysis, XwtStarts> starts) {}

    /** A subject's network, with the rows of the runs that were used and the analysis that is to report it. */
    public record Result(int row, OptionalInt heldOut, XwtNetwork network, XwtAnalysis analysis) {}

    private final List<? extends StudyRow> rows;
    private final RunGroups groups;
    private final Prepared<Input> runs;

    /** @param skip whether a run with a fault is left out, rather than stopping the analysis */
    public XwtStudy(List<? extends StudyRow> rows, RunGroups groups, boolean skip, IntFunction<Input> prepare) {
        this.rows = rows;
        this.groups = groups;
        runs = new Prepared<>(rows, groups, skip, prepare);
    }

    /**
     * Optimises one subject. The outcome's reason names the runs that were not used, also where there is a result.
     *
     * @param analyses gives the analysis for the row that is optimised
     */
    public Outcome<Result> optimise(RunGroups.Group group, IntFunction<XwtAnalysis> analyses, Progress progress) {
        List<String> notes = new ArrayList<>();
        List<Opened> opened = new ArrayList<>();
        for (int row : group.rows()) {
            if (opened.size() == 2) {
                notes.add(groups.runName(row) + " was not used");
                rows.get(row)
                        .warn(List.of(WarningKind.LOSS.of(groups.runName(row)
                                + ": was passed over, since one run is optimised and one held out.")));
                continue;
            }
            TaskRun run = runs.attempt(row, input -> input.run.get(), notes);
            if (run != null) {
                opened.add(new Opened(row, run));
            }
        }
        Result result = opened.isEmpty()
                ? null
                : runs.attempt(
                        opened.get(0).row,
                        input -> measure(input, opened, analyses.apply(opened.get(0).row), progress),
                        notes);
        return new Outcome<>(result, String.join("; ", notes));
    }

    private record Opened(int row, TaskRun run) {}

    private static Result measure(Input input, List<Opened> opened, XwtAnalysis analysis, Progress progress) {
        Opened first = opened.get(0);
        Opened second = opened.size() > 1 ? opened.get(1) : null;
        Image grey = input.greyMatter.get().orElse(null);
        XwtNetwork network = analysis.measure(
                first.run, input.starts.apply(analysis), grey, second == null ? null : second.run, progress);
        return new Result(
                first.row, second == null ? OptionalInt.empty() : OptionalInt.of(second.row), network, analysis);
    }
}
