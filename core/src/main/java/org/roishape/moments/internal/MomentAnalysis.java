package org.roishape.moments.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.internal.MapValues;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.nifti.NiftiFile;
import org.roishape.report.Report;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.quality.MapCheck;
import org.roishape.report.internal.slices.RegionFigure;
import org.roishape.report.internal.slices.RegionMap;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.Roi;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Column;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.Ahead;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Measures maps in regions. The report needs only the result rows, and one map again for its figures. */
public final class MomentAnalysis {
    private final Values values;
    private final Host host;
    private final VoxelWeighting settings;
    private final Columns<RoiMoments> results;
    private final List<Column> counted;
    private final MomentSummary overview = new MomentSummary();
    private final MomentPlots plots = new MomentPlots();
    private @Nullable Supplier<Example> shown;
    private double mostActive = -1;

    /** What the figures show, with the other regions to outline. */
    public record Example(String name, Image map, Roi roi, List<Roi> others) {}

    public MomentAnalysis(Values values, Host host) {
        this.values = MomentOptions.check(values);
        this.host = host;
        // A wrong name should stop the work before it starts.
        values.find(Underlay.FILE).ifPresent(NiftiFile::open);
        settings = VoxelWeighting.of(values);
        results = RoiMoments.columns(settings);
        counted = Stream.concat(Stream.of(Column.text("roi")), results.list().stream())
                .toList();
    }

    public static List<Column> columns(Values values) {
        return RoiMoments.columns(VoxelWeighting.of(values)).list();
    }

    /** Reads a row's map, into memory that the caller may use again. */
    public OpenMap open(StudyRow row, int column, MapValues.Memory memory) {
        ImageInput image = row.image(column);
        return new OpenMap(
                image.name(), VolumeChoice.map(image, values, row::warn).readValues(memory));
    }

    /** Reads a map that was measured, whose checksum and warnings are therefore known. */
    public Image readAgain(StudyRow row, int column) {
        return VolumeChoice.map(row.reopen(column), values, repeated -> {}).readMap();
    }

    /** Reads a map again for quality control; null if it is no longer there. */
    public @Nullable MapCheck check(StudyRow row, int column) {
        try {
            return MapCheck.of(readAgain(row, column));
        } catch (InputException e) {
            return null;
        }
    }

    /** A map that has been read. */
    public final class OpenMap {
        private final MapValues map;
        private final MapDoubts doubts;

        private OpenMap(String name, MapValues map) {
            this.map = map;
            doubts = new MapDoubts(name, map, values);
        }

        public Grid grid() {
            return map.grid();
        }

        public Image image() {
            return map.toImage();
        }

        public MapCheck check() {
            return new MapCheck(map);
        }

        /** The cells of {@link #columns}; any thread may ask. Doubts about the map become the row's warnings. */
        public List<@Nullable Object> measure(StudyRow row, Roi roi) {
            Roi here = roi.on(map.grid());
            return results.values(RoiMoments.of(map, here, settings, zeros -> doubts.check(here.size(), zeros, row)));
        }
    }

    /** Takes result rows from one to before another for the plots; they are all of one map, which was measured. */
    public void plot(MomentPlots.Source source, Table rows, int from, int to) {
        plots.add(source, rows, from, to);
    }

    /** Takes the next result rows, with the way to open any of them again. */
    public void count(Table rows, IntFunction<Example> examples) {
        overview.add(rows);
        int active = rows.require("active_voxels");
        for (int row = 0; row < rows.size(); row++) {
            if (!values.isSet(MomentOptions.SHOWN_ROW) && rows.number(row, active) > mostActive) {
                int best = row;
                mostActive = rows.number(row, active);
                shown = () -> examples.apply(best);
            }
        }
    }

    /** Takes the next result of {@link OpenMap#measure}, from a row that the user can ask for by its id. */
    public void count(
            MomentPlots.Source source, String id, String roi, List<@Nullable Object> cells, Supplier<Example> example) {
        Table.Builder row = Table.builder(counted);
        row.add(List.of(roi), cells);
        Table one = row.build();
        count(one, only -> example.get());
        plot(source, one, 0, 1);
        if (values.find(MomentOptions.SHOWN_ROW).filter(id::equals).isPresent()) {
            shown = example;
        }
    }

    /** Reports on the rows that were counted. */
    public void report() {
        Report report = host.report();
        report.warn(overview.warnings());
        report.methods(settings.methods());
        report.verdict(plots.verdict());
        Supplier<Block> everyValue = Ahead.of(plots::plots);
        Supplier<Block> surface = () -> page -> {};
        if (shown != null) {
            Example example = shown.get();
            Roi roi = example.roi.on(example.map.grid());
            surface = Ahead.of(() -> ActivationSurface.surfaceChart(example.name, example.map, roi, settings));
            report.add(viewer(example, roi));
            host.portFigures(() -> List.of(
                    RegionFigure.overMap(example.name, example.map, roi),
                    ActivationSurface.surface(example.name, example.map, roi, settings)));
        } else {
            values.find(MomentOptions.SHOWN_ROW)
                    .ifPresent(id -> report.warn(List.of(WarningKind.CAUTION.of(
                            "No measured row has the RowID '" + id + "', so there are no figures."))));
        }
        report.table("Overview by ROI", overview.table());
        report.add(everyValue.get());
        report.add(surface.get());
        report.add(plots.quality(host.progress().silent()));
    }

    private SliceViewer viewer(Example example, Roi roi) {
        List<Roi> rois = example.others.isEmpty() ? List.of(roi) : example.others;
        Supplier<RegionMap> regions = Ahead.of(() -> new RegionMap(example.map.grid(), rois));
        boolean thresholded =
                values.get(MomentOptions.WEIGHTS) == MomentWeights.VALUE && !values.isSet(MomentOptions.TOP_PERCENT);
        return new SliceViewer(
                        "Regions on a map",
                        "The map is " + example.name + ". Check here that regions and maps are in the same space.")
                .add(() -> Scene.of(example.name, "value", example.map)
                        .threshold(thresholded ? values.get(MomentOptions.THRESHOLD) : 0)
                        .underlay(Underlay.open(values, host.inputs()))
                        .regions(regions.get())
                        .through(RegionMap.middle(roi)));
    }
}
