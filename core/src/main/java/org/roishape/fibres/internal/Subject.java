package org.roishape.fibres.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.roishape.fibres.internal.files.Streamlines;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.roi.Roi;
import org.roishape.study.internal.StudyRow;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.Seeds;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** One subject's ROIs, from one row or several, and the single pass over the streamlines that measures them all. */
final class Subject {
    private final String name;
    private final StudyRow row;
    private final Path streamlines;
    private final Affine toCommon;
    private final Map<String, SubjectRoi.Pair> rois = new LinkedHashMap<>();

    /** The row is the subject's first, which takes the warnings. */
    Subject(String name, StudyRow row, Path streamlines, Affine toCommon) {
        this.name = name;
        this.row = row;
        this.streamlines = streamlines;
        this.toCommon = toCommon;
    }

    String name() {
        return name;
    }

    StudyRow row() {
        return row;
    }

    /** Takes a further row's ROIs, matched by name. One that vanished has no voxels afterwards. */
    void add(List<Roi> before, List<Roi> after, Affine affine) {
        if (!affine.equals(toCommon)) {
            throw new InputException(name + ": its rows have different affines. Give each subject one.");
        }
        for (Roi one : Stream.concat(before.stream(), after.stream()).toList()) {
            if (rois.containsKey(one.name())) {
                throw new InputException(
                        name + ": has the ROI '" + one.name() + "' in several rows. Keep one run for each subject.");
            }
        }
        for (Roi one : Stream.concat(before.stream(), after.stream()).toList()) {
            if (!rois.containsKey(one.name())) {
                Grid grid = one.grid().toRas();
                rois.put(one.name(), new SubjectRoi.Pair(namesake(one, before, grid), namesake(one, after, grid)));
            }
        }
    }

    private Roi namesake(Roi roi, List<Roi> among, Grid grid) {
        Roi found = among.stream()
                .filter(other -> other.name().equals(roi.name()))
                .findFirst()
                .orElse(Roi.of(roi.name(), roi.label(), grid, new int[0]));
        if (!found.grid().hasSameVoxels(grid)) {
            throw new InputException(
                    name + ": its ROIs before and after lie on different grids. Give both on the run's.");
        }
        return found.on(grid);
    }

    /** Keeps some fibres for a figure, if asked to. */
    List<SubjectRoi> measure(Values values, boolean drawing, Progress progress) {
        Map<String, RoiFibres> gathered = new LinkedHashMap<>();
        rois.forEach((roi, pair) -> {
            if (pair.before().size() > 0 && pair.after().size() > 0) {
                // By names, so that the order of the rows changes nothing.
                long task = ((long) name.hashCode() << Integer.SIZE) + roi.hashCode();
                gathered.put(
                        roi,
                        new RoiFibres(
                                pair.before(),
                                pair.after(),
                                values.get(FibreOptions.DRAWS),
                                Seeds.stream(values.get(FibreOptions.SEED), task),
                                drawing));
            }
        });
        List<RoiFibres> all = List.copyOf(gathered.values());
        row.warn(Streamlines.read(streamlines, progress, points -> {
            Fibre fibre = new Fibre(points, toCommon);
            all.forEach(roi -> roi.add(fibre));
        }));
        if (!all.isEmpty()
                && all.stream().allMatch(roi -> roi.maps().get(RoiFibres.BEFORE).fibres() == 0)) {
            row.warn(List.of(WarningKind.DOUBT.of(
                    name + ": no fibre touches any ROI. Check that ROIs and streamlines are in the same space.")));
        }
        List<SubjectRoi> results = new ArrayList<>();
        rois.forEach((roi, pair) -> results.add(
                gathered.containsKey(roi)
                        ? result(
                                roi,
                                pair,
                                Objects.requireNonNull(gathered.get(roi)),
                                values.get(FibreOptions.MIN_FIBRES))
                        : SubjectRoi.failed(
                                name,
                                roi,
                                "the ROI has no voxels " + (pair.before().size() == 0 ? "before" : "after"))));
        return results;
    }

    private SubjectRoi result(String roi, SubjectRoi.Pair pair, RoiFibres fibres, int fewest) {
        List<TraceMap> maps = fibres.maps();
        SubjectRoi.Stage before = stage(fibres, RoiFibres.BEFORE, pair.before());
        SubjectRoi.Stage after = stage(fibres, RoiFibres.AFTER, pair.after());
        boolean enough = Math.min(before.fibres(), after.fibres()) >= fewest;
        return new SubjectRoi(
                name,
                roi,
                List.of(before, after),
                maps.stream()
                        .skip(2)
                        .filter(map -> map.fibres() >= fewest)
                        .map(TraceMap::shares)
                        .toList(),
                enough
                        ? ""
                        : "too few fibres: " + before.fibres() + " before and " + after.fibres() + " after, where "
                                + fewest + " are needed");
    }

    private SubjectRoi.Stage stage(RoiFibres fibres, int stage, Roi roi) {
        TraceMap map = fibres.maps().get(stage);
        return new SubjectRoi.Stage(
                roi.size(),
                map.fibres(),
                map.shares(),
                Polyline.moved(fibres.centre(stage), toCommon),
                fibres.drawn(stage));
    }
}
