package org.roishape.group.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.internal.analysis.ShapeViews;
import org.roishape.cmrep.internal.drawing.ShapeMaps;
import org.roishape.figure.internal.Histogram;
import org.roishape.figure.internal.Svg;
import org.roishape.image.Image;
import org.roishape.peaks.internal.PeakSearch;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.report.internal.surface.CortexMap;
import org.roishape.report.internal.surface.CortexViewer;
import org.roishape.report.internal.surface.ShapeMap;
import org.roishape.report.internal.surface.SurfaceViewer;
import org.roishape.roi.Atlas;

/** The parts of a report that show a group test. Like the verdict, they mark what one correction finds. */
public final class GroupViews {
    private static final int PLOT = 320;

    private GroupViews() {}

    static Block brain(GroupFamily family, @Nullable Atlas atlas, @Nullable Underlay underlay) {
        GroupMaps maps = family.strongest().maps();
        String letter = maps.result().reference().letter();
        String title = title(maps);
        Image pTfce = maps.pTfce();
        if (maps.cohort().isShape()) {
            return surface(family, title);
        }
        Scene scene = Scene.of(title, letter, maps.statistic())
                .underlay(underlay)
                .regions(atlas)
                .readout("effect", maps.effect())
                .corrected(pTfce == null ? "cluster mass" : "TFCE", pTfce == null ? maps.pCluster() : pTfce)
                .readout("corrected p (maximum " + letter + ")", maps.pFwer());
        // Anatomy would be hidden by a map that colours every voxel.
        scene.threshold(underlay == null ? 0 : Math.min(2, maps.result().threshold()));
        PeakSearch.tops(maps.peaks().stream().map(PeakRow::peak).toList())
                .forEach(peak -> scene.through(peak.position()));
        return new SliceViewer(title, "Click a row of the table to go to its peak.").add(() -> scene);
    }

    static String title(GroupMaps maps) {
        return "Group " + maps.result().reference().letter() + "-map";
    }

    static CortexViewer cortex(GroupMaps maps, CohortImages.Cortex cortex, @Nullable Underlay underlay) {
        return new CortexViewer(title(maps), "Click a row of the table to go to its peak.", cortex.domain())
                .underlay(underlay)
                .add(() -> onCortex(maps, cortex));
    }

    static CortexMap onCortex(GroupMaps maps, CohortImages.Cortex cortex) {
        String letter = maps.result().reference().letter();
        Image pTfce = maps.pTfce();
        CortexMap map = new CortexMap(title(maps), letter, maps.statistic().values())
                .threshold(Math.min(2, maps.result().threshold()))
                .regions(cortex.regions())
                .readout("effect", maps.effect().values())
                .corrected(pTfce == null ? "cluster mass" : "TFCE", (pTfce == null ? maps.pCluster() : pTfce).values())
                .readout("corrected p (maximum " + letter + ")", maps.pFwer().values());
        PeakSearch.tops(maps.peaks().stream().map(PeakRow::peak).toList())
                .forEach(peak -> map.through(peak.position()));
        return map;
    }

    private static Block surface(GroupFamily family, String title) {
        List<ShapeMap> shown = new ArrayList<>();
        for (Map.Entry<Place, GroupResult> each : family.ranked()) {
            GroupMaps maps = each.getValue().maps();
            Image pTfce = maps.pTfce();
            double[] p = ShapeMaps.values(pTfce == null ? maps.pCluster() : pTfce);
            String name = family.isSeveral() ? each.getKey().toString() : title;
            String of = family.isSeveral() ? ", " + name : "";
            shown.add(ShapeViews.onTypical(name, maps.result().reference().letter(), maps.statistic())
                    .corrected(p));
            shown.add(
                    ShapeViews.onTypical("Effect" + of, "effect", maps.effect()).corrected(p));
            if (maps.cohort().hasCovariate()) {
                shown.add(ShapeViews.onTypical(
                        "Mean of the covariate image" + of,
                        "mean",
                        maps.cohort().meanCovariate()));
            }
        }
        String method = family.strongest().maps().pTfce() == null ? "cluster mass" : "TFCE";
        return new SurfaceViewer(
                title,
                "Areas that are significant by " + method + " are outlined in black. " + ShapeViews.TYPICAL,
                shown);
    }

    public static Block chance(GroupMaps maps) {
        return page -> {
            List<Histogram> nulls = GroupFigures.histograms(maps.result());
            Svg svg = new Svg(nulls.size() * PLOT, 220, GroupFigures.CHANCE);
            for (int n = 0; n < nulls.size(); n++) {
                nulls.get(n).draw(svg, new Svg.Box(n * PLOT + 24, 8, PLOT - 48, 166));
            }
            page.chart(GroupFigures.CHANCE, GroupFigures.CHANCE_CAPTION, svg);
        };
    }
}
