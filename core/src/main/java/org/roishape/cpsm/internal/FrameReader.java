package org.roishape.cpsm.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.internal.Background;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** Reads a run's maps, and remembers which could not be read or had to be resampled. Safe for several threads. */
final class FrameReader {
    private final ComparedMaps maps;
    private final Map<Integer, String> faults = new ConcurrentHashMap<>();
    private final Map<Integer, Grid> grids = new ConcurrentHashMap<>();
    private final Set<Integer> resampled = ConcurrentHashMap.newKeySet();
    private final Set<Integer> infinite = ConcurrentHashMap.newKeySet();
    private final Set<Integer> inShapeSpace = ConcurrentHashMap.newKeySet();
    private final Set<Integer> cutByZeros = ConcurrentHashMap.newKeySet();
    private @Nullable ZeroTally tally;

    FrameReader(ComparedMaps maps) {
        this.maps = maps;
    }

    /** A row's map, or null if it is unreadable and such rows are skipped. */
    private @Nullable Image read(int row) {
        try {
            Image map = maps.read(row);
            grids.put(row, map.grid());
            return map;
        } catch (InputException e) {
            if (!maps.skipsUnreadable()) {
                throw e;
            }
            faults.put(row, String.valueOf(e.getMessage()));
            return null;
        }
    }

    /** A row's own grid, if it has been read. */
    @Nullable
    Grid grid(int row) {
        return grids.get(row);
    }

    /** The grid of the first readable map among these rows; a single voxel if there is none. */
    Grid firstGrid(List<Integer> rows) {
        for (int row : rows) {
            Image map = read(row);
            if (map != null) {
                return map.grid();
            }
        }
        return new Grid(1, 1, 1, Affine.IDENTITY);
    }

    /** A row's values on the frame's grid, or null if it is skipped. */
    double @Nullable [] values(int row, Frame frame) {
        Image map = read(row);
        if (map == null) {
            return null;
        }
        if (!map.grid().hasSameVoxels(frame.grid())) {
            resampled.add(row);
        }
        if (ShapeGrid.holds(map)) {
            inShapeSpace.add(row);
        }
        for (double value : map.values()) {
            if (value == Double.POSITIVE_INFINITY) {
                infinite.add(row);
            }
        }
        double[] values = frame.valuesOf(map);
        tally(frame).add(row, values);
        return values;
    }

    private synchronized ZeroTally tally(Frame frame) {
        if (tally == null) {
            tally = new ZeroTally(frame.grid().size(), frame.threshold());
        }
        return tally;
    }

    /** Ends the reading of maps onto one frame. */
    synchronized void endFrame(double @Nullable [] reference) {
        if (tally != null) {
            cutByZeros.addAll(tally.doubtfulRows(reference));
        }
        tally = null;
    }

    /** @param values from {@link #values} */
    List<Activation> activations(int row, double @Nullable [] values, Frame frame) {
        return values == null ? frame.none(faults.getOrDefault(row, "")) : frame.activations(values, "the map");
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        new TreeMap<>(faults).values().forEach(fault -> warnings.add(WarningKind.SKIPPED.of("Left out: " + fault)));
        if (!resampled.isEmpty()) {
            warnings.add(WarningKind.ROUTINE.of(count(resampled)
                    + " were interpolated onto a reference's grid. A mean lies on the grid of its first map."));
        }
        if (!cutByZeros.isEmpty()) {
            warnings.add(WarningKind.DOUBT.of("At least " + count(cutByZeros)
                    + " have exact zeros where the others or the reference are"
                    + " active. These count as values, so means and overlaps may be wrong." + Background.ADVICE));
        }
        if (!infinite.isEmpty()) {
            warnings.add(
                    WarningKind.LOSS.of(
                            count(infinite)
                                    + " have infinite voxels. They were left out, which leaves holes in clusters; use t-maps if z overflowed."));
        }
        if (!inShapeSpace.isEmpty()) {
            warnings.add(
                    WarningKind.CAUTION.of(
                            count(inShapeSpace)
                                    + " are in shape coordinates. Their distances are not in millimetres, and ROIs in world space do not apply to them."));
        }
        if (grids.values().stream().map(Grid::affine).anyMatch(FrameReader::isSheared)) {
            warnings.add(
                    WarningKind.ROUTINE.of(
                            "Some maps' voxel axes are not perpendicular, so surface distances on their grids are approximate."));
        }
        return warnings;
    }

    private String count(Set<Integer> rows) {
        return rows.size() + " of the maps, such as " + maps.name(Collections.min(rows)) + ",";
    }

    private static boolean isSheared(Affine affine) {
        return Math.abs(affine.determinant()) < (1 - 1e-5) * affine.step(0) * affine.step(1) * affine.step(2);
    }
}
