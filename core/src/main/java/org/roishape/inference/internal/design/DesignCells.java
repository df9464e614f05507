package org.roishape.inference.internal.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Some rows of a table, sorted into subjects and each subject's cells, and the step from rows to observations. The rows
 * of a cell are averaged. Then a subject gives the mean of its cells or, for an effect within subjects, orthonormal
 * contrasts among them, which is the same as giving it a term of its own. A position is an index into the given rows.
 */
final class DesignCells {
    /** The table row at each position. */
    final int[] rows;
    /** The positions that are used, by subject and cell. */
    final int[] used;
    /** Where each cell starts in {@code used}, and where the last ends. */
    final int[] cellStart;
    /** Each subject's first cell, and the number of cells. */
    final int[] firstCell;
    /** Each subject's first observation, and the number of observations. */
    final int[] firstObservation;

    private final int[] subjectOfRow;
    private final int[] cellOfRow;
    private final boolean within;

    /**
     * @param subjectOfRow by table row; negative to leave it out
     * @param cellOfRow by table row
     */
    DesignCells(int[] rows, IntPredicate present, int[] subjectOfRow, int[] cellOfRow, boolean within) {
        this.rows = rows;
        this.subjectOfRow = subjectOfRow;
        this.cellOfRow = cellOfRow;
        this.within = within;
        long[] keys = IntStream.range(0, rows.length)
                .filter(at -> subjectOfRow[rows[at]] >= 0 && present.test(at))
                .mapToLong(at -> (long) subjectOfRow[rows[at]] << 32 | at)
                .sorted()
                .toArray();
        IntStream.Builder kept = IntStream.builder();
        IntStream.Builder cellStarts = IntStream.builder();
        IntStream.Builder firstCells = IntStream.builder();
        int size = 0;
        int cells = 0;
        int from = 0;
        while (from < keys.length) {
            int subject = (int) (keys[from] >> 32);
            int to = from;
            for (; to < keys.length && keys[to] >> 32 == subject; to++) {
                keys[to] = (long) cellOfRow[rows[(int) keys[to]]] << 32 | (int) keys[to];
            }
            Arrays.sort(keys, from, to);
            if (!within || keys[from] >> 32 != keys[to - 1] >> 32) {
                firstCells.add(cells);
                for (int n = from; n < to; n++) {
                    if (n == from || keys[n] >> 32 != keys[n - 1] >> 32) {
                        cellStarts.add(size);
                        cells++;
                    }
                    kept.add((int) keys[n]);
                    size++;
                }
            }
            from = to;
        }
        used = kept.build().toArray();
        cellStart = cellStarts.add(size).build().toArray();
        firstCell = firstCells.add(cells).build().toArray();
        firstObservation = new int[firstCell.length];
        Arrays.setAll(firstObservation, subject -> within ? firstCell[subject] - subject : subject);
    }

    /** The same rows with an observation for each subject. */
    DesignCells bySubject() {
        BitSet kept = new BitSet();
        IntStream.of(used).forEach(kept::set);
        return new DesignCells(rows, kept::get, subjectOfRow, cellOfRow, false);
    }

    int subjects() {
        return firstCell.length - 1;
    }

    int observations() {
        return firstObservation[subjects()];
    }

    /** The number that the model gives a subject of these. */
    int number(int subject) {
        return subjectOfRow[row(firstCell[subject])];
    }

    /** A table row of a cell. */
    int row(int cell) {
        return rows[used[cellStart[cell]]];
    }

    /** From values by position to values by observation. */
    double[] reduce(IntToDoubleFunction values) {
        double[] reduced = new double[observations()];
        for (int subject = 0; subject < subjects(); subject++) {
            int count = firstCell[subject + 1] - firstCell[subject];
            double sum = 0;
            for (int k = 0; k < count; k++) {
                double value = cellMean(firstCell[subject] + k, values);
                if (within && k > 0) {
                    reduced[firstObservation[subject] + k - 1] = (sum - k * value) / Math.sqrt(k * (k + 1.0));
                }
                sum += value;
            }
            if (!within) {
                reduced[subject] = sum / count;
            }
        }
        return reduced;
    }

    /** The mean in which every subject counts the same. */
    double mean(IntToDoubleFunction values) {
        double sum = 0;
        for (int subject = 0; subject < subjects(); subject++) {
            for (int cell = firstCell[subject]; cell < firstCell[subject + 1]; cell++) {
                sum += cellMean(cell, values) / (firstCell[subject + 1] - firstCell[subject]);
            }
        }
        return sum / subjects();
    }

    private double cellMean(int cell, IntToDoubleFunction values) {
        double sum = 0;
        for (int n = cellStart[cell]; n < cellStart[cell + 1]; n++) {
            sum += values.applyAsDouble(used[n]);
        }
        return sum / (cellStart[cell + 1] - cellStart[cell]);
    }
}
