package org.roishape.study.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.NiftiFile;
import org.roishape.table.Table;
import org.roishape.task.InputException;

/** Finds a contrast and its reverse among maps. A run stops on this, so a likeness is not enough. */
public final class OppositeMaps {
    /** A bare hyphen is not among these: "audio-visual" and "visual-audio" may be two conditions. */
    private static final Pattern VERSUS = Pattern.compile(
            ">| - |[-_ ](?i:gt|vs\\.?|versus|minus)[-_ ]|(?<=[A-Za-z0-9])(Gt|Vs|Minus|(?<=[a-z0-9])(GT|VS))(?=[A-Z0-9])");

    /** A reversed contrast has -1, but for rounding. The maps of opposed networks come nowhere near. */
    private static final double MIRRORED = -0.99;

    private static final int MOST_MAPS = 64;
    private static final int MOST_POINTS = 50_000;
    private static final int FEWEST_POINTS = 100;

    private OppositeMaps() {}

    /** Two of the rows whose cells read as "A > B" and "B > A" do. */
    public static Optional<List<Integer>> byName(Table table, int column, List<Integer> rows) {
        Map<List<String>, Integer> seen = new HashMap<>();
        for (int row : rows) {
            List<String> sides = VERSUS.splitAsStream(table.text(row, column))
                    .map(side -> side.toLowerCase(Locale.ROOT).replaceAll("[_\\s]", ""))
                    .toList();
            if (sides.size() == 2 && !sides.get(0).equals(sides.get(1))) {
                Integer reverse = seen.get(List.of(sides.get(1), sides.get(0)));
                if (reverse != null) {
                    return Optional.of(List.of(reverse, row));
                }
                seen.putIfAbsent(sides, row);
            }
        }
        return Optional.empty();
    }

    /** Two of the rows whose images are each other's negative. An image that cannot be read shows nothing. */
    public static Optional<List<Integer>> byValues(Table table, int images, List<Integer> rows) {
        List<double[]> seen = new ArrayList<>();
        for (int n = 0; n < Math.min(rows.size(), MOST_MAPS); n++) {
            double[] own = sample(table, rows.get(n), images);
            for (int other = 0; other < n; other++) {
                if (mirror(own, seen.get(other))) {
                    return Optional.of(List.of(rows.get(other), rows.get(n)));
                }
            }
            seen.add(own);
        }
        return Optional.empty();
    }

    private static double[] sample(Table table, int row, int images) {
        try {
            double[] values = ImageInput.of(NiftiFile.open(table.path(row, images)))
                    .flat()
                    .readMap()
                    .values();
            int step = values.length / MOST_POINTS + 1;
            return IntStream.range(0, values.length / step)
                    .mapToDouble(n -> values[n * step])
                    .toArray();
        } catch (InputException reportedWhenRead) {
            return new double[0];
        }
    }

    private static boolean mirror(double[] one, double[] other) {
        SimpleRegression line = new SimpleRegression();
        for (int n = 0; one.length == other.length && n < one.length; n++) {
            if (Double.isFinite(one[n]) && Double.isFinite(other[n]) && (one[n] != 0 || other[n] != 0)) {
                line.addData(one[n], other[n]);
            }
        }
        // Masks that do not overlap correlate at -1 too, but keep their sign.
        return line.getN() >= FEWEST_POINTS
                && line.getR() <= MIRRORED
                && Math.abs(line.getIntercept()) <= 0.1 * Math.sqrt(line.getTotalSumSquares() / (double) line.getN());
    }
}
