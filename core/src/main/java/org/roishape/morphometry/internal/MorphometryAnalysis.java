package org.roishape.morphometry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.analysis.FitAnalysis;
import org.roishape.cmrep.internal.analysis.Sources;
import org.roishape.cmrep.internal.files.SurfaceFiles;
import org.roishape.cmrep.internal.files.SurfaceFiles.Overlay;
import org.roishape.group.internal.pointwise.Correction;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.inference.internal.design.DesignColumns;
import org.roishape.report.internal.Host;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Goes from a table of fits to the tables, overlays and report of their morphometry. */
public final class MorphometryAnalysis {
    public static final List<Column> MAP_COLUMNS = TestedMap.COLUMNS.list();
    public static final List<Column> PEAK_COLUMNS = SurfacePeak.COLUMNS.list();

    private static final double READ = 0.2;
    private static final double MEASURED = 0.3;
    private static final int MOST_NAMES = 10;

    private final Values values;
    private final Host host;

    public MorphometryAnalysis(Values values, Host host) {
        this.values = MorphometryOptions.check(values);
        this.host = host;
    }

    /**
     * Tests and reports.
     *
     * @param table the same rows, for the design
     * @param column the column of models
     * @param models reads the model of a row that has one, from any thread
     */
    public Morphometry.Result run(
            List<? extends StudyRow> rows,
            Table table,
            int column,
            IntFunction<CmRepModel> models,
            boolean skipUnreadable) {
        requireNoSide(table);
        Progress progress = host.progress();
        IntFunction<String> names = n -> rows.get(n).nameOr("row " + (n + 1));
        IntFunction<String> fullNames = n -> Sources.rowName(table, n, names.apply(n));
        List<@Nullable Shape> shapes = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        Parallel.forEach(
                rows.size(),
                "Reading models",
                progress.part(0, READ),
                n -> rows.get(n).isMissing(column)
                        ? new Outcome<Shape>(null, "")
                        : Outcome.attempt(skipUnreadable, () -> {
                            CmRepModel model = models.apply(n);
                            return Sources.about(rows.get(n).text(column), () -> new Shape(model));
                        }),
                (outcome, n) -> {
                    shapes.add(outcome.result());
                    if (outcome.wasSkipped()) {
                        warn(Outcome.skipped(outcome.cause()));
                    } else if (outcome.result() == null) {
                        lacking.add(fullNames.apply(n));
                    }
                });
        if (!lacking.isEmpty()) {
            warn(WarningKind.LOSS.of(lacking.size() + " of " + rows.size() + " rows have no model and were left out: "
                    + String.join("; ", lacking.subList(0, Math.min(MOST_NAMES, lacking.size())))
                    + (lacking.size() > MOST_NAMES ? "; …" : ".")));
        }
        Morphometry.Result result = new Morphometry(table, shapes, names, values, progress.part(READ, MEASURED))
                .test(table, values, progress.part(MEASURED, 1));
        new MorphometryReport(result, values).writeTo(host);
        return result;
    }

    private void requireNoSide(Table table) {
        if (DesignColumns.of(table, values).all().contains(table.find(FitAnalysis.SIDE))) {
            throw new InputException("The design names 'fitted_side', but each side is tested by itself. To compare"
                    + " left with right, test the asymmetry (--asymmetry).");
        }
    }

    private void warn(String message) {
        host.report().warn(List.of(message));
    }

    /** Hands over the name and contents of each GIfTI file: the mean surfaces, and the results and values on them. */
    public static void writeSurfaces(Morphometry.Result result, BiConsumer<String, byte[]> files) {
        result.maps.stream()
                .map(TestedMap::part)
                .distinct()
                .forEach(part -> files.accept(part.stem() + "_mean.surf.gii", SurfaceFiles.gifti(part.surface, 0)));
        for (TestedMap map : result.maps) {
            files.accept(map.stem() + ".func.gii", SurfaceFiles.gifti(results(map)));
            List<Overlay> byRow = IntStream.range(0, map.values().length)
                    .mapToObj(n -> new Overlay(map.part().names.get(n), map.shown(map.values()[n])))
                    .toList();
            files.accept(map.stem() + "_values.func.gii", SurfaceFiles.gifti(byRow));
        }
    }

    private static List<Overlay> results(TestedMap map) {
        PointResult result = map.result();
        List<Overlay> overlays = new ArrayList<>(Arrays.asList(
                new Overlay(
                        result.reference().isF() ? "f" : "t", result.statistic().values()),
                new Overlay("effect", result.effect()),
                new Overlay("p_fwer", result.statistic().p()),
                new Overlay("p_cluster", result.mass().p())));
        Correction tfce = result.tfce();
        if (tfce != null) {
            overlays.add(new Overlay("tfce", tfce.values()));
            overlays.add(new Overlay("p_tfce", tfce.p()));
        }
        overlays.replaceAll(overlay -> new Overlay(overlay.name(), map.shown(overlay.values())));
        return overlays;
    }
}
