package org.roishape.mask.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.slices.RegionFigure;
import org.roishape.report.internal.slices.RegionMap;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.study.internal.StudyRow;
import org.roishape.task.internal.WarningKind;

/** Cuts regions onto each row's image, of which it needs only the grid, and shows the first that have voxels. */
public final class MaskAnalysis {
    private static final int GRIDS_REMEMBERED = 16;
    private static final int ROIS_SHOWN = 4;

    private final Host host;
    private final int images;
    private final Function<List<Roi>, List<?>> store;
    private final Map<Grid, Cut> cuts = new HashMap<>();
    private boolean shown;

    /** For each region its {@link Roi#COLUMNS}, its stored mask and a note; and the regions that have voxels. */
    public record Cut(List<List<@Nullable Object>> rows, List<Roi> examples) {}

    /** @param store keeps masks, and returns what stands for each in a result row */
    public MaskAnalysis(Host host, int images, Function<List<Roi>, List<?>> store) {
        this.host = host;
        this.images = images;
        this.store = store;
    }

    /** Cuts by regions that all rows share, so that images on one grid share the stored masks too. */
    public Cut cutShared(StudyRow row, RoiSource source) {
        return cutOnce(source, row.image(images).grid());
    }

    private synchronized Cut cutOnce(RoiSource source, Grid grid) {
        if (cuts.size() == GRIDS_REMEMBERED && !cuts.containsKey(grid)) {
            cuts.clear();
        }
        return cuts.computeIfAbsent(grid, key -> cut(source, grid));
    }

    /** Cuts by a row's own regions. */
    public Cut cutOwn(StudyRow row, Function<StudyRow, RoiSource> sources) {
        Grid grid = row.image(images).grid();
        return cut(sources.apply(row), grid);
    }

    private Cut cut(RoiSource source, Grid grid) {
        List<Roi> rois = source.cut(grid);
        List<?> masks = store.apply(rois);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int n = 0; n < rois.size(); n++) {
            List<@Nullable Object> cells = new ArrayList<>(Roi.COLUMNS.values(rois.get(n)));
            cells.addAll(List.of(masks.get(n), ""));
            rows.add(cells);
        }
        return new Cut(rows, rois.stream().filter(roi -> roi.size() > 0).toList());
    }

    /** Takes each row's regions, in order. */
    public void report(StudyRow row, Cut cut) {
        if (cut.examples.isEmpty()) {
            host.report()
                    .warn(List.of(WarningKind.DOUBT.of(row.nameOr(row.text(images))
                            + ": no region has a voxel in its image. Check that both are in the same space.")));
        } else if (!shown) {
            shown = true;
            ImageInput image = row.image(images);
            Image first = image.firstVolume();
            Scene scene = Scene.of(image.name(), "value", first).regions(new RegionMap(first.grid(), cut.examples));
            Scene drawn = (scene.isSigned() ? scene : scene.grey()).through(RegionMap.middle(cut.examples.get(0)));
            host.report()
                    .add(new SliceViewer(
                                    "Regions on " + image.name(),
                                    "Check here that regions and images are in the same space.")
                            .add(() -> drawn));
            host.report()
                    .table(
                            "Regions",
                            Roi.COLUMNS
                                    .integer("voxels", "On this image's grid", Roi::size)
                                    .table(cut.examples));
            host.portFigures(() -> cut.examples.stream()
                    .limit(ROIS_SHOWN)
                    .map(roi -> RegionFigure.overMap(image.name(), first, roi))
                    .toList());
        }
    }
}
