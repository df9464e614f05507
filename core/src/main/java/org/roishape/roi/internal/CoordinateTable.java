package org.roishape.roi.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.image.internal.Spaces.Space;
import org.roishape.table.Numbers;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.table.internal.Headers;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.WarningKind;

/** Turns the rows of a coordinate table into spheres, and warns of what suggests that they lie elsewhere. */
public final class CoordinateTable {
    /** One row, in world millimetres. */
    public record Point(String name, double x, double y, double z, double radius) {}

    /** All rows. */
    public record Points(List<Point> list, List<String> warnings) {}

    private static final double MAX_RADIUS = 200;
    /** No MNI coordinate lies this far to the right, the front or the top. */
    private static final double BEYOND_THE_BRAIN = 90;

    private static final double MIDLINE = 4;
    private static final Pattern NAME =
            Pattern.compile("((roi|region|seed|node|label|peak|cluster|area|structure) ?)?name"
                    + "|((brain|anatomical|atlas|aal) )?(roi|region|area|structure|label|location)s?|seed|anatomy");
    private static final Pattern RADIUS = Pattern.compile("((sphere|roi) )?(radius|rad|diameter)( in)?( mm| cm)?|r mm");
    private static final Pattern SIZE = Pattern.compile("r|(sphere )?size( mm)|(radius|diameter) .*");
    private static final Pattern SPACE =
            Pattern.compile("((coordinate|reference|stereotactic) )?(space|system)|template");
    private static final Pattern SIDE = Pattern.compile("hemisphere|hemi|hem|side|l r|laterality");

    private final Table table;
    private final List<String> warnings;
    private final Centres centres;

    public CoordinateTable(Table table) {
        this.table = table;
        warnings = new ArrayList<>(table.warnings());
        centres = new Centres(table, warnings);
    }

    /** With its header, even one that names no coordinates, so that an error can list it. */
    public static Table read(Path file, Reading reading) {
        Table table = TableReader.readLoose(file, reading.headedBy(Centres::isHeader));
        if (!Headers.areNumbered(table)) {
            return table;
        }
        Table headed = TableReader.readLoose(
                file,
                reading.headedBy(cells -> cells.size() > 1
                        && cells.size() >= table.columns().size()
                        && cells.stream().noneMatch(cell -> cell.matches("[-+\u2212\u2013(\\[]*[0-9.].*"))
                        && cells.stream().filter(cell -> !cell.isEmpty()).count() > 1));
        // Above three bare numbers there is only one reading, whatever the words.
        return table.columns().size() == 3 && IntStream.range(0, 3).allMatch(table::isNumeric) && !countsVoxels(headed)
                ? table
                : headed;
    }

    private static boolean countsVoxels(Table table) {
        return Headers.matching(table, Pattern.compile("(.* )?([ijk]|vox|voxels?|row|slice)( .*)?"))
                        .count()
                > 0;
    }

    public Points points(double defaultRadius) {
        int names = nameColumn();
        int radii = Headers.matching(table, RADIUS).findFirst().orElse(-1);
        List<Point> spheres = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int row = 0; row < table.size(); row++) {
            if (centres.isBlank(row)) {
                warnings.add(WarningKind.LOSS.of(
                        table.place(row, centres.columns().get(0)) + ": has no coordinates, so the row was left out."));
                continue;
            }
            double[] centre = centres.at(row);
            String name = names < 0 || table.get(row, names) == null ? "sphere_" + (row + 1) : table.text(row, names);
            while (!taken.add(name)) {
                name += " (" + (row + 1) + ")";
            }
            spheres.add(new Point(name, centre[0], centre[1], centre[2], radius(row, radii, defaultRadius)));
            checkRow(row, centre[0]);
        }
        if (spheres.isEmpty()) {
            throw new InputException(table.source() + ": has no coordinates. Add a row with x, y and z.");
        }
        if (radii < 0) {
            others(SIZE)
                    .forEach(c -> warnings.add(WarningKind.LOSS.of(table.source() + ": column '"
                            + Headers.names(table).get(c)
                            + "' was passed over. If it gives the spheres' size in millimetres, call it 'radius'.")));
        }
        checkScale(spheres);
        return new Points(List.copyOf(spheres), List.copyOf(warnings));
    }

    /** Which columns were read, with the first sphere as an example. */
    public Choice choice(Points spheres, boolean withRadius, Option<?>... overrides) {
        Point first = spheres.list().get(0);
        return Choice.Topic.REGIONS.choice(
                Choice.name(table.source()) + " gave "
                        + Choice.count(spheres.list().size(), "point") + ", from its columns " + centres.spell()
                        + ". The first is '" + first.name()
                        + (withRadius
                                ? "', with a radius of " + Numbers.format(first.radius(), 4) + " mm around "
                                : "' at ")
                        + DoubleStream.of(first.x(), first.y(), first.z())
                                .mapToObj(value -> Numbers.format(value, 4))
                                .collect(Collectors.joining(", ", "(", ").")),
                overrides);
    }

    private int nameColumn() {
        if (Headers.areNumbered(table)) {
            return others(Pattern.compile(".*")).findFirst().orElse(-1);
        }
        int usual = table.find("roi", "name", "label", "region");
        IntStream texts = others(NAME).filter(c -> !table.isNumeric(c));
        return usual >= 0 && !table.isNumeric(usual) ? usual : texts.findFirst().orElse(usual);
    }

    private IntStream others(Pattern header) {
        return Headers.matching(table, header).filter(c -> !centres.columns().contains(c));
    }

    private double radius(int row, int column, double byDefault) {
        boolean own = column >= 0 && table.get(row, column) != null;
        double radius = byDefault;
        if (own) {
            String header = Headers.names(table).get(column);
            radius = table.number(row, column)
                    * Centres.millimetres(header)
                    / (header.matches("(?i).*diameter.*") ? 2 : 1);
        }
        if (!(radius > 0 && radius <= MAX_RADIUS)) {
            throw new InputException((own ? table.place(row, column) + ": the" : "The")
                    + " radius must be above 0 and at most 200 mm, not " + radius + ".");
        }
        return radius;
    }

    private void checkRow(int row, double x) {
        others(SPACE)
                .forEach(c -> Space.called(table.text(row, c))
                        .filter(space -> space == Space.TALAIRACH || (space != Space.MNI && isAnyInMni(c)))
                        .ifPresent(space -> warnings.add(WarningKind.DOUBT.of(
                                table.place(row, c) + ": this row is in the space '" + table.text(row, c)
                                        + "' and is not converted. Check that the maps are in the same space."))));
        others(SIDE)
                .filter(c ->
                        Math.abs(x) > MIDLINE && table.text(row, c).matches(x > 0 ? "(?i)l|lh|left" : "(?i)r|rh|right"))
                .forEach(c -> warnings.add(WarningKind.DOUBT.of(table.place(row, c)
                        + ": this row's x lies on the other side, as left is below 0. Check the sides.")));
    }

    private boolean isAnyInMni(int column) {
        return IntStream.range(0, table.size())
                .anyMatch(row -> Space.called(table.text(row, column)).orElse(null) == Space.MNI);
    }

    private void checkScale(List<Point> spheres) {
        var range = spheres.stream()
                .flatMap(s -> Stream.of(s.x(), s.y(), s.z()))
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double farthest = Math.max(range.getMax(), -range.getMin());
        if (farthest > 0 && farthest <= 1.001) {
            warnings.add(WarningKind.DOUBT.of(table.source() + ": all coordinates lie within 1 mm of the origin."
                    + " They must be world millimetres, not metres or shape coordinates."));
        } else if (range.getMin() >= 0 && farthest > BEYOND_THE_BRAIN) {
            warnings.add(WarningKind.DOUBT.of(table.source() + ": no coordinate is below 0, and some are large."
                    + " They must be world millimetres, not voxel numbers."));
        }
    }
}
