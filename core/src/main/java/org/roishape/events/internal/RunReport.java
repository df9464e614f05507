package org.roishape.events.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.Page;
import org.roishape.report.internal.ResultTable;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.table.Column;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/**
 * What a report says of every run: its warnings, its map in the viewer, and its row in an overview. No result is kept, since each holds images.
 *
 * @param <R> one run's result
 */
public final class RunReport<R> {
    private final Host host;
    private final Columns<R> columns;
    private final Table.Builder overview;
    private final SliceViewer viewer;
    private final @Nullable Underlay underlay;
    private final List<String> headlines = new ArrayList<>();
    private int found;

    public RunReport(Host host, Values values, Columns<R> columns, SliceViewer viewer) {
        this.viewer = viewer;
        underlay = Underlay.open(values, host.inputs());
        this.host = host;
        this.columns = columns;
        List<Column> all = new ArrayList<>(columns.list());
        all.add(0, Column.text("name"));
        overview = Table.builder(all);
    }

    /**
     * Takes the next run, and tells whether it is the first.
     *
     * @param scene makes its scene under a name; the user's underlay takes the place of its own
     */
    public boolean add(String name, R result, List<String> warnings, Verdict verdict, Function<String, Scene> scene) {
        return addShown(
                name,
                result,
                warnings,
                verdict,
                label -> viewer.add(() -> underlay == null
                        ? scene.apply(label)
                        : scene.apply(label).underlay(underlay)));
    }

    /** Like {@link #add}, for a run that another viewer shows under a name. */
    public boolean addShown(String name, R result, List<String> warnings, Verdict verdict, Consumer<String> show) {
        host.report()
                .warn(warnings.stream().map(text -> WarningKind.at(name, text)).toList());
        String label = viewer.label(name);
        List<@Nullable Object> row = new ArrayList<>(columns.values(result));
        row.add(0, label);
        overview.add(row);
        show.accept(label);
        headlines.add(label + ": " + verdict.headline());
        found += verdict.isFinding() ? 1 : 0;
        if (headlines.size() == 1) {
            host.report().verdict(verdict);
            host.report().add(viewer);
            host.report().add(this::writeOverview);
        }
        return headlines.size() == 1;
    }

    /** The one that the user chose. */
    public @Nullable Underlay underlay() {
        return underlay;
    }

    private void writeOverview(Page page) {
        if (headlines.size() > 1) {
            ResultTable.of("All runs", overview.build())
                    .choosing("name")
                    .caption("Click a row to see its map. What follows is of the first run.")
                    .writeTo(page);
        }
    }

    /** Gives the verdict on all runs, if there were several. */
    public void finish() {
        if (headlines.size() > 1) {
            Verdict all = Verdict.summary(
                    found + " of " + headlines.size() + " runs have a significant result of their own.");
            headlines.forEach(all::finding);
            host.report().verdict(all.note("Each run was tested by itself, with no correction over runs."));
        }
    }
}
