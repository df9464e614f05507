package org.roishape.knime.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.parameters.NodeParametersInput;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.image.VolumeSource;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.location.Transfers;
import org.roishape.report.Report;
import org.roishape.report.internal.InputLog;
import org.roishape.study.internal.Outcome;
import org.roishape.task.Progress;
import org.roishape.task.internal.Face;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** One execution of a node: its inputs, outputs, progress, warnings and figures. */
public final class Run implements RowHost {
    private static final int WARNINGS_SHOWN = 5;

    private final @Nullable ExecutionContext context;
    private final @Nullable BufferedDataTable[] tables;
    private final Inputs inputs;
    private final Face face;
    private final Report report;
    private final InputLog files = new InputLog();
    private final Progress progress;
    private final NodeContext node = NodeContext.getContext();
    private final List<Output> outputs = new ArrayList<>();
    private final Map<Integer, Figure> figures = new HashMap<>();

    Run(
            String title,
            @Nullable ExecutionContext context,
            @Nullable BufferedDataTable[] tables,
            boolean keepsNames,
            Face face) {
        this.face = face;
        this.context = context;
        this.tables = tables;
        inputs = new Inputs(
                Arrays.stream(tables)
                        .map(table -> table == null ? null : table.getDataTableSpec())
                        .toArray(DataTableSpec[]::new),
                keepsNames);
        report = new Report(title);
        report.wordFor(face);
        progress = context == null ? Progress.NONE : new NodeProgress(context);
    }

    /** Lets a dialog read the executed inputs, and files, as the node would. It can make no output. */
    public static <T> T preview(NodeParametersInput input, Function<Run, T> work) {
        Transfers transfers = Transfers.open(null, Progress.NONE);
        try (transfers) {
            return work.apply(new Run("", null, input.getInTables(), true, Face.node(OptionSet.of())));
        }
    }

    public ExecutionContext context() {
        return Objects.requireNonNull(context, "A preview cannot make output.");
    }

    @Override
    public Progress progress() {
        return progress;
    }

    /** What the view shows. Its warnings also become the node's. Only for the node's own thread. */
    @Override
    public Report report() {
        return report;
    }

    @Override
    public void warn(String message) {
        report.warn(List.of(message));
    }

    /** Names a skipped file in the node's warning. */
    @Override
    public void warnIfSkipped(Outcome<?> outcome) {
        if (outcome.wasSkipped()) {
            warn(Outcome.skipped(outcome.cause()));
        }
    }

    /** Makes a row's warnings the node's. Row-wise work does so by itself. */
    @Override
    public void takeWarnings(Row row) {
        report.warn(row.takeWarnings());
        files.spaces().addAll(row.spaces());
    }

    @Override
    public InputLog inputs() {
        return files;
    }

    Inputs ports() {
        return inputs;
    }

    /** The node's settings as core takes them, files included, but for those that a port or a switch overrides. */
    public Values values(Declared settings, Option<?>... unused) {
        return Fields.read(settings, settings.options().without(unused), true);
    }

    public InputTable input(int port) {
        Header header = inputs.at(port);
        return new InputTable(this, Objects.requireNonNull(tables[port]), header, port);
    }

    /** Opens the next table output. */
    public Output output(OutputColumns layout) {
        Output output = new Output(layout, context().createDataContainer(layout.spec()), face);
        outputs.add(output);
        return output;
    }

    /** Stores a computed image; may be called from any thread. */
    @Override
    public ImageCell store(String name, VolumeSource image) {
        return inContext(() -> ImageCell.of(context(), name.substring(name.lastIndexOf('/') + 1), image, progress));
    }

    /** Shows a figure in the view and puts it on an image output, counted from 0. */
    public void figure(int output, Figure figure) {
        report.figure(figure);
        figures.put(output, figure);
    }

    /** Shows figures in the view, and puts them on the image outputs in turn. */
    @Override
    public void figures(List<Figure> all) {
        for (int output = 0; output < all.size(); output++) {
            figure(output, all.get(output));
        }
    }

    @Override
    public void portFigures(Supplier<List<Figure>> drawing) {
        List<Figure> all = drawing.get();
        for (int output = 0; output < all.size(); output++) {
            figures.put(output, all.get(output));
        }
    }

    /** Does work on another thread as if on the node's own, so that workflow-relative locations resolve. */
    @Override
    public <T> T inContext(Supplier<T> work) {
        return NodeContexts.in(node, work);
    }

    /** Replaces whatever was put out by tables without rows. */
    void emptyOutputs(List<OutputColumns> layouts) {
        closeOutputs();
        outputs.clear();
        figures.clear();
        layouts.forEach(this::output);
    }

    /** For a node whose columns come from a file, which may have changed since KNIME asked for them. */
    public void announceAnew(OutputColumns first) {
        Announcement.withdrawUnless(first.spec(), node);
    }

    List<BufferedDataTable> closeOutputs() {
        return outputs.stream().map(Output::close).toList();
    }

    byte[] png(int output) {
        Figure figure = figures.get(output);
        return (figure == null ? new Figure("", "", Canvas.message("These results have no such figure.")) : figure)
                .png();
    }

    /** The gravest few warnings. Those about skipped files come first, so that no number of others can hide them. */
    Optional<String> warningMessage() {
        List<String> all = Warnings.lines(report.warnings()).stream()
                .sorted(Comparator.comparing(line -> !WarningKind.SKIPPED.isKindOf(line)))
                .toList();
        String first = all.stream().limit(WARNINGS_SHOWN).collect(Collectors.joining("\n"));
        String rest =
                all.size() > WARNINGS_SHOWN ? "\nThere are " + (all.size() - WARNINGS_SHOWN) + " more warnings." : "";
        return all.isEmpty() ? Optional.empty() : Optional.of(first + rest);
    }

    private record NodeProgress(ExecutionContext context) implements Progress {
        @Override
        public void update(double fraction, String activity) {
            checkCancelled();
            context.setProgress(fraction);
            context.setMessage(activity);
        }

        @Override
        public void checkCancelled() {
            try {
                context.checkCanceled();
            } catch (CanceledExecutionException e) {
                throw new CancellationException();
            }
        }
    }
}
