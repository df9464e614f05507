package org.roishape.cpsm.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Image;
import org.roishape.image.internal.Background;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.report.Report;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.quality.RowChecks;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.RoiSource;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Column;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.table.internal.Levels;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Compares all rows' maps with their references, and reports. */
public final class CpsmAnalysis {
    public static final OptionSet OPTIONS =
            OptionSet.of(CpsmOptions.ALL, VolumeChoice.ALL, Background.ALL, Underlay.OPTIONS);

    private static final int ROWS_SHOWN = 800;
    private static final String WHOLE_MAP = "whole map";

    private final Values values;
    private final Host host;
    private final Columns<MapComparison> measures;
    private final List<String> columns;
    private final Table.Builder shown;
    private final @Nullable Template template;
    private final @Nullable RoiSource rois;
    private final RowChecks checks = new RowChecks();
    private int comparisons;

    /** A reference image, and what the {@code reference} column calls it. */
    public record Template(String name, Image image) {
        /** Of a file with several volumes, the same one is taken as of the maps. */
        public static Template of(String name, ImageInput file, Values values, Host host) {
            ImageInput map = file.volumes() > 1 ? VolumeChoice.map(file, values, host.inputs()::warn) : file;
            return new Template(name, map.readMap());
        }
    }

    /** Takes results as they arrive, since all pairs of a cohort need not fit in memory. Rows count from 0. */
    public interface Sink {
        void add(int row, MapComparison comparison);

        /** A row that was compared with nothing; these come last. */
        void addFailure(int row, String reason);
    }

    public CpsmAnalysis(Values values, @Nullable Template template, @Nullable RoiSource rois, Host host) {
        this.values = values;
        this.template = template;
        this.rois = rois;
        this.host = host;
        measures = MapComparison.columns(rois != null);
        columns = measures.list().stream().map(Column::name).toList();
        shown = Table.builder(Stream.concat(Stream.of(Column.text("map")), measures.list().stream())
                .toList());
    }

    /**
     * Compares the maps in a column.
     *
     * @param groups the column within whose groups means and pairs are taken, or -1
     */
    public void run(List<? extends StudyRow> all, int images, int groups, boolean skipUnreadable, Sink sink) {
        if (groups < 0) {
            host.inputs().spaces().pool();
        }
        int[] used = withImage(all, images);
        List<StudyRow> rows = Arrays.stream(used).<StudyRow>mapToObj(all::get).toList();
        List<String> names = names(rows, images);
        Underlay underlay = Underlay.open(values, host.inputs());
        CpsmReport summary = new CpsmReport(names);
        IntFunction<Image> reader = n -> map(n, rows.get(n), images);
        ComparedMaps maps = ComparedMaps.of(names, reader).skippingUnreadable(skipUnreadable);
        if (template != null) {
            maps = maps.withReference(template.name(), Background.apply(template.image(), values));
        }
        if (groups >= 0) {
            List<String> levels = rows.stream().map(row -> row.text(groups)).toList();
            host.report().warn(Levels.warnings(values.find(CpsmOptions.GROUP).orElse("group"), levels));
            maps = maps.within(levels);
        }
        CpsmSummary overview =
                PolarShapeMetric.run(rois == null ? maps : maps.withRois(rois), values, host.progress(), each -> {
                    sink.add(used[each.row()], each);
                    List<@Nullable Object> cells = measures.values(each);
                    summary.add(
                            rois == null ? WHOLE_MAP : String.valueOf(cells.get(0)),
                            each.row(),
                            column -> cells.get(columns.indexOf(column)) instanceof Number number
                                    ? number.doubleValue()
                                    : Double.NaN);
                    if (comparisons++ < ROWS_SHOWN) {
                        shown.add(List.of(names.get(each.row())), cells);
                    }
                });
        if (used.length < all.size()) {
            host.report()
                    .warn(List.of(WarningKind.LOSS.of(all.size() - used.length + " of " + all.size()
                            + " rows have no image. They come last, with a note.")));
            IntStream.range(0, all.size())
                    .filter(row -> all.get(row).isMissing(images))
                    .forEach(row -> sink.addFailure(row, "the image is missing"));
        }
        host.report().verdict(summary.verdict());
        host.report().add(viewer(summary.byOverlap(), names, reader, underlay));
        host.report().add(summary.plots(n -> groups < 0 ? "" : rows.get(n).text(groups)));
        report(overview);
    }

    /**
     * Reports on comparisons with a reference image that shards have made. Their clusters are gone, so the figures of
     * those, the ranking against Dice and the quality control are left out.
     *
     * @param lines gives the sink each comparison's cells, as text, with its row; none for a row without an image
     */
    public void reportMerged(List<? extends StudyRow> all, int images, Consumer<ObjIntConsumer<List<String>>> lines) {
        int[] used = withImage(all, images);
        List<StudyRow> rows = Arrays.stream(used).<StudyRow>mapToObj(all::get).toList();
        List<String> names = names(rows, images);
        CpsmReport summary = new CpsmReport(names);
        lines.accept((cells, row) ->
                summary.add(rois == null ? WHOLE_MAP : cells.get(0), Arrays.binarySearch(used, row), column -> {
                    String cell = cells.get(columns.indexOf(column));
                    return cell.equals("n/a") ? Double.NaN : Double.parseDouble(cell);
                }));
        Report report = host.report();
        report.verdict(summary.verdict());
        report.paragraph("This run was merged from shards, so it has no drawings of clusters and no quality control.");
        report.methods(CpsmMethods.of(
                used.length, "the image " + Objects.requireNonNull(template).name(), rois != null, values));
        report.add(viewer(
                summary.byOverlap(), names, n -> map(n, rows.get(n), images), Underlay.open(values, host.inputs())));
        report.add(summary.plots(n -> ""));
    }

    private static int[] withImage(List<? extends StudyRow> all, int images) {
        return IntStream.range(0, all.size())
                .filter(row -> !all.get(row).isMissing(images))
                .toArray();
    }

    private static List<String> names(List<StudyRow> rows, int images) {
        return rows.stream().map(row -> row.nameOr(row.text(images))).toList();
    }

    private Image map(int number, StudyRow row, int column) {
        ImageInput file = VolumeChoice.map(row.image(column), values, row::warn);
        Image map = Background.apply(file.readMap(), values);
        return checks.seen(number, row, file.name(), map, !ShapeGrid.holds(map));
    }

    /** The maps that overlap least and most with their references, and the reference if it is an image. */
    private SliceViewer viewer(
            int[] byOverlap, List<String> names, IntFunction<Image> reader, @Nullable Underlay underlay) {
        Map<String, Image> maps = new LinkedHashMap<>();
        if (byOverlap.length > 0) {
            maps.put("Least overlap: " + names.get(byOverlap[0]), reader.apply(byOverlap[0]));
        }
        if (byOverlap.length > 1) {
            int last = byOverlap[byOverlap.length - 1];
            maps.put("Most overlap: " + names.get(last), reader.apply(last));
        }
        if (template != null) {
            maps.put("Reference: " + template.name(), template.image());
        }
        maps.values().removeIf(ShapeGrid::holds);
        SliceViewer viewer = new SliceViewer("Maps", "Voxels at or above the threshold are coloured.");
        double threshold = values.get(CpsmOptions.THRESHOLD);
        maps.forEach((name, map) -> viewer.add(() -> Scene.of(name, "value", map)
                .threshold(threshold)
                .positive()
                .underlay(underlay)
                .regions(rois)));
        return viewer;
    }

    private void report(CpsmSummary overview) {
        Report report = host.report();
        report.warn(overview.warnings());
        host.figures(overview.figures());
        if (overview.disagreements().size() > 0) {
            report.table("Where CPSM disagrees with Dice or surface distance", overview.disagreements());
        }
        report.table(comparisons > ROWS_SHOWN ? "The first comparisons" : "Comparisons", shown.build());
        report.add(checks.control());
        report.methods(overview.methods());
    }
}
