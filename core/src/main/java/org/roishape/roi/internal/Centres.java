package org.roishape.roi.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** Where a table has its coordinates: in three columns, or all three in one. Two possible readings are an error. */
final class Centres {
    private static final String NUMBER = "([-+]?[0-9]+(?:\\.[0-9]+)?)";
    private static final String GAP = "(?:\\s*[,;/]\\s*|\\s+)";
    private static final Pattern TRIPLE =
            Pattern.compile("[(\\[{]?\\s*" + NUMBER + GAP + NUMBER + GAP + NUMBER + "\\s*[)\\]}]?");
    private static final Pattern TRIPLE_HEADER =
            Pattern.compile(".*(coord|x ?y ?z|mni|tal|peak|cent|location|position).*");

    private final Table table;
    private final List<String> names;
    private final Axes axes;

    Centres(Table table, List<String> warnings) {
        this.table = table;
        names = Headers.names(table);
        axes = Headers.areNumbered(table) ? bare() : named(warnings);
        String used = table.source() + ": the coordinates in " + axes.spell(names);
        if (axes.kind() == Axes.Kind.VOXELS) {
            throw new InputException(used + " count voxels. Give world coordinates in millimetres.");
        }
        if (axes.kind() == Axes.Kind.TALAIRACH) {
            warnings.add(WarningKind.DOUBT.of(
                    used + " are in Talairach space and are not converted. Check that the maps are too."));
        }
        if (isLps()) {
            warnings.add(WarningKind.ROUTINE.of(used + " were converted to RAS by changing the signs of x and y."));
        }
    }

    static boolean isHeader(List<String> cells) {
        return !Axes.in(cells).isEmpty();
    }

    /** Names the columns of the coordinates. */
    String spell() {
        return axes.spell(names);
    }

    List<Integer> columns() {
        return axes.columns();
    }

    boolean isBlank(int row) {
        return axes.columns().stream().allMatch(column -> table.get(row, column) == null);
    }

    /** In RAS millimetres. */
    double[] at(int row) {
        double[] centre = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            boolean inOne = axes.columns().size() == 1;
            int column = axes.columns().get(inOne ? 0 : axis);
            Matcher triple = triple(row, column);
            double value =
                    inOne && triple.matches() ? Double.parseDouble(triple.group(axis + 1)) : table.number(row, column);
            if (!Double.isFinite(value)) {
                throw new InputException(table.place(row, column) + ": needs a coordinate in millimetres.");
            }
            centre[axis] = (isLps() && axis < 2 ? 0 - value : value) * millimetres(names.get(column));
        }
        return centre;
    }

    /** The length of the unit that a header ends with. */
    static double millimetres(String header) {
        return header.matches("(?i).*[(\\[_]cm[)\\]]?") ? 10 : header.matches(".*[(\\[]m[)\\]]") ? 1000 : 1;
    }

    private boolean isLps() {
        return axes.has("lps|dicom");
    }

    private Axes bare() {
        List<Integer> numeric = IntStream.range(0, names.size())
                .filter(c -> names.size() == 3 || table.isMostlyNumeric(c))
                .boxed()
                .toList();
        if (numeric.size() != 3) {
            throw new InputException(table.source() + ": has no header with x, y and z, and " + numeric.size()
                    + " columns of numbers"
                    + (numeric.size() > 3 ? ", so the first three or later ones may be meant" : "")
                    + ". Add a header.");
        }
        return new Axes(numeric, List.of());
    }

    private Axes named(List<String> warnings) {
        List<Axes> found = Axes.in(names);
        if (found.isEmpty()) {
            found = Headers.matching(table, TRIPLE_HEADER)
                    .filter(c -> IntStream.range(0, table.size())
                                    .anyMatch(row -> triple(row, c).matches())
                            && IntStream.range(0, table.size())
                                    .allMatch(row -> table.get(row, c) == null
                                            || triple(row, c).matches()))
                    .mapToObj(c -> new Axes(List.of(c), Headers.words(names.get(c))))
                    .toList();
        }
        if (found.isEmpty()) {
            throw new InputException(
                    table.source() + ": has no column 'x', 'y' and 'z' that are named alike. Its columns" + " are: "
                            + String.join(", ", names) + ". Rename those with the coordinates.");
        }
        Axes best = found.get(0);
        for (Axes other : found.subList(1, found.size())) {
            if (other.kind() == best.kind() && !cells(other).equals(cells(best))) {
                throw new InputException(table.source() + ": the coordinates may be " + best.spell(names) + " or "
                        + other.spell(names) + ". Delete or rename one set.");
            }
        }
        List<String> rivals = IntStream.range(0, names.size())
                .filter(c -> !best.columns().contains(c))
                .filter(c -> names.get(c).matches("(?i)[xyz]")
                        || Axes.in(names).stream()
                                .anyMatch(other -> other.kind() != Axes.Kind.VOXELS
                                        && other.columns().contains(c)))
                .mapToObj(names::get)
                .toList();
        if (!rivals.isEmpty()) {
            warnings.add(WarningKind.ROUTINE.of(table.source() + ": the coordinates were taken from "
                    + best.spell(names) + ", not from '" + String.join("', '", rivals) + "'."));
        }
        return best;
    }

    private List<String> cells(Axes set) {
        return IntStream.range(0, table.size())
                .boxed()
                .flatMap(row -> set.columns().stream().map(column -> table.text(row, column)))
                .toList();
    }

    private Matcher triple(int row, int column) {
        return TRIPLE.matcher(table.text(row, column).replace('\u2212', '-').replace('\u2013', '-'));
    }
}
