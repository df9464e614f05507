package org.roishape.peaks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Image;
import org.roishape.peaks.Peak;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.Page;
import org.roishape.report.internal.ResultTable;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.report.internal.surface.ShapeMap;
import org.roishape.report.internal.surface.SurfaceViewer;
import org.roishape.roi.Atlas;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.shapespace.internal.TypicalSurface;
import org.roishape.table.Column;
import org.roishape.table.Numbers;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;

/** The report on the peaks of any number of maps. */
final class PeakReport {
    private static final int NAMED = 3;
    private static final int MOST_SHAPES = 100;
    private static final int LISTED_PER_MAP = 10;

    private final Values values;
    private final Host host;
    private final TypicalSurface typical;
    private final @Nullable Atlas atlas;
    private final @Nullable Underlay underlay;
    private final SliceViewer viewer = new SliceViewer("Map", "Click a row of the table to go to its peak.");
    private final Table.Builder strongest =
            Table.builder(Stream.concat(Stream.of(Column.text("map")), Peak.COLUMNS.list().stream())
                    .toList());
    private final List<ShapeMap> shapes = new ArrayList<>();
    private int maps;
    private int withPeaks;

    PeakReport(Values values, Host host, @Nullable Atlas atlas, TypicalSurface typical) {
        this.typical = typical;
        this.values = values;
        this.host = host;
        this.atlas = atlas;
        underlay = Underlay.open(values, host.inputs());
    }

    void add(String name, PeakSearch peaks) {
        Image map = peaks.map();
        String label = viewer.label(name);
        if (!ShapeGrid.holds(map)) {
            viewer.add(() -> scene(label, map, peaks));
        } else if (shapes.size() < MOST_SHAPES) {
            shapes.add(typical.show(label, "value", map));
        }
        peaks.list().stream()
                .limit(LISTED_PER_MAP)
                .forEach(peak -> strongest.add(List.of(label), Peak.COLUMNS.values(peak)));
        withPeaks += peaks.list().isEmpty() ? 0 : 1;
        if (++maps == 1) {
            Table first = peaks.table();
            host.portFigures(() -> List.of(peaks.figure()));
            host.report().add(viewer);
            host.report().add(new SurfaceViewer("Map in shape coordinates", TypicalSurface.CAPTION, shapes));
            host.report().add(page -> table(page, name, first));
            host.report().methods(peaks.methods());
        }
        Verdict verdict = maps == 1
                ? verdict(name, peaks.list(), ShapeGrid.holds(map))
                : Verdict.summary(withPeaks + " of " + maps + " maps have a peak beyond " + threshold() + ".");
        host.report()
                .verdict(verdict.note(
                        "The threshold is not corrected for multiple comparisons, so a peak is no finding by itself."));
    }

    private Scene scene(String name, Image map, PeakSearch peaks) {
        double threshold = values.get(PeakOptions.THRESHOLD);
        Scene scene = Scene.of(name, "value", map).threshold(threshold);
        if (values.get(PeakOptions.SIGN) == PeakSign.POSITIVE) {
            scene.positive();
        }
        PeakSearch.tops(peaks.list()).forEach(peak -> scene.through(peak.position()));
        return scene.underlay(underlay).regions(atlas).outline("clusters", peaks.clusterImage());
    }

    private void table(Page page, String name, Table first) {
        (maps == 1
                        ? ResultTable.of("Peaks of " + name, first)
                        : ResultTable.of("The strongest peaks of each map", strongest.build())
                                .choosing("map"))
                .writeTo(page);
    }

    private Verdict verdict(String name, List<Peak> peaks, boolean inShape) {
        List<Peak> tops = PeakSearch.tops(peaks);
        Verdict verdict = Verdict.summary(name + " has "
                + (peaks.isEmpty()
                        ? "no peak"
                        : Verdict.count(peaks.size(), "peak") + " in " + Verdict.count(tops.size(), "cluster"))
                + " beyond " + threshold() + ".");
        for (Peak peak : tops.subList(0, Math.min(NAMED, tops.size()))) {
            verdict.finding((peak.region().isEmpty() ? "" : peak.region() + ": ") + Numbers.format(peak.value(), 3)
                    + (inShape ? "" : " at " + Verdict.place(peak.position())) + ", in a cluster of "
                    + Verdict.count(peak.clusterVoxels(), inShape ? "point" : "voxel") + ".");
        }
        return verdict;
    }

    private String threshold() {
        return "the threshold of " + Numbers.format(values.get(PeakOptions.THRESHOLD), 4);
    }
}
