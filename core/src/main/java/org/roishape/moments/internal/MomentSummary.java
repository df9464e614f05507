package org.roishape.moments.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.internal.WarningKind;

/** Sums up any number of measured rows by ROI, in little memory, and says what looks wrong about them. */
public final class MomentSummary {
    private static final int NAMES_LISTED = 5;

    /** Maps whose shares of a region differ by more than this do not show the same thing. */
    private static final double UNEQUAL_COVERAGE = 0.05;

    private static final Columns<Tally> COLUMNS = Columns.<Tally>of()
            .text("roi", "The region", tally -> tally.name)
            .integer("maps", "Rows for this region", tally -> tally.rows)
            .integer("measured", "Rows that have invariants", tally -> tally.measured)
            .number("mean voxels", "Mean size on the maps' grids", tally -> tally.voxels / tally.rows)
            .number("mean active voxels", "Mean number above the threshold", tally -> tally.active / tally.rows)
            .number("least coverage", "The smallest share that a map covers", tally -> tally.leastCoverage);

    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    /** Counts one measurement. */
    public void add(String roi, RoiMoments moments) {
        add(
                roi,
                moments.voxels(),
                moments.activeVoxels(),
                moments.coverage(),
                moments.invariants().j1());
    }

    /** Counts the rows of a result table. */
    public void add(Table rows) {
        int roi = rows.require("roi");
        int voxels = rows.require("voxels");
        int active = rows.require("active_voxels");
        int coverage = rows.require("coverage");
        int j1 = rows.require("J1");
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row, roi) != null) {
                add(
                        rows.text(row, roi),
                        rows.number(row, voxels),
                        rows.number(row, active),
                        rows.number(row, coverage),
                        rows.number(row, j1));
            }
        }
    }

    private synchronized void add(String roi, double voxels, double active, double coverage, double j1) {
        Tally tally = tallies.computeIfAbsent(roi, Tally::new);
        tally.rows++;
        tally.measured += Double.isNaN(j1) ? 0 : 1;
        tally.voxels += voxels;
        tally.active += active;
        tally.mostCoverage = coverage > tally.mostCoverage ? coverage : tally.mostCoverage;
        tally.lost |= voxels == 0 && coverage != 0;
        if (Double.isNaN(tally.leastCoverage) || coverage < tally.leastCoverage) {
            tally.leastCoverage = coverage;
        }
    }

    /** A row per ROI. */
    public synchronized Table table() {
        return COLUMNS.table(tallies.values());
    }

    public synchronized List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warn(
                warnings,
                WarningKind.DOUBT,
                tally -> tally.leastCoverage == 0,
                "lie outside a map, or where it has no values. Check that maps and ROIs are in the same space");
        warn(
                warnings,
                WarningKind.CAUTION,
                tally -> tally.leastCoverage > 0 && tally.leastCoverage < RoiMoments.WELL_COVERED,
                "are only partly covered by a map, which cuts their shape. Check the space and the field of view");
        warn(
                warnings,
                WarningKind.DOUBT,
                tally -> tally.mostCoverage - tally.leastCoverage > UNEQUAL_COVERAGE,
                "are covered unequally by the maps, so their shapes may not be comparable. Use compare (Shape"
                        + " Comparison), which measures all maps on the same voxels");
        warn(
                warnings,
                WarningKind.LOSS,
                tally -> tally.lost,
                "have no voxel on a map's grid, being absent or too small");
        int rows = tallies.values().stream().mapToInt(tally -> tally.rows).sum();
        int missing = rows
                - tallies.values().stream().mapToInt(tally -> tally.measured).sum();
        if (missing > 0) {
            warnings.add(WarningKind.LOSS.of(
                    missing + " of " + rows + " rows have no invariants; the note column says why. Where too few"
                            + " voxels are active, weights by rank (--weights focal) keep the row."));
        }
        return warnings;
    }

    private void warn(List<String> warnings, WarningKind kind, Predicate<Tally> affected, String text) {
        List<String> names = tallies.values().stream()
                .filter(affected)
                .map(tally -> tally.name)
                .toList();
        if (!names.isEmpty()) {
            warnings.add(kind.of(names.size() + " of " + tallies.size() + " ROIs " + text + ": "
                    + String.join(", ", names.subList(0, Math.min(NAMES_LISTED, names.size())))
                    + (names.size() > NAMES_LISTED ? ", ..." : ".")));
        }
    }

    private static final class Tally {
        private final String name;
        private int rows;
        private int measured;
        private double voxels;
        private double active;
        private double leastCoverage = Double.NaN;
        private double mostCoverage;
        private boolean lost;

        Tally(String name) {
            this.name = name;
        }
    }
}
