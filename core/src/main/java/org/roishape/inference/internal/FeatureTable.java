package org.roishape.inference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.inference.internal.design.DesignColumns;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.MissingCodes;
import org.roishape.nifti.ImageNames;
import org.roishape.study.Study;
import org.roishape.study.internal.FeatureColumns;
import org.roishape.table.Table;
import org.roishape.table.internal.Levels;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** The input of a feature test: which columns are features, and how the rows fall into tests. */
public final class FeatureTable {
    static final List<String> INVARIANTS = List.of("J1", "J2", "J3", "B3", "B4", "B5", "B6");
    private static final List<String> CONTOUR_MEASURES =
            List.of("cpsm", "cpsm_per_slice", "dcm_mm", "dice", "mean_distance_mm", "hausdorff95_mm");
    private static final List<String> SIZES = List.of("volume_mm3", "mean_thickness_mm");
    private static final String RESPONSE = "response";
    private static final String STRUCTURE = "structure";
    private static final String SIDE = "fitted_side";
    private static final int MAX_FEATURES = 500;
    /** Levels whose mean coverage of an ROI differs by more than this are measured on different voxels. */
    private static final double UNEVEN_COVERAGE = 0.05;

    private final Table table;
    private final Values values;

    public FeatureTable(Table table, Values values) {
        this.table = table;
        this.values = values;
    }

    /** The column that splits the table, or -1. */
    public int by() {
        String name = values.get(TestOptions.BY);
        if (name.isEmpty()) {
            return table.find(splitsByStructure() ? STRUCTURE : "roi");
        }
        return name.equals(TestOptions.WHOLE_TABLE) ? -1 : table.require(name);
    }

    /** A fit by name writes its structure just before its Dice; a study's own column of that name comes earlier. */
    private boolean holdsNamedFits() {
        int structure = table.find(STRUCTURE);
        return structure >= 0 && table.find("dice") == structure + 1 && table.find(SIDE) >= 0;
    }

    private boolean holdsResponses() {
        return table.find(RESPONSE) >= 0 && table.find("parcel_response") >= 0;
    }

    /** The responses of functional ROIs have a sign, even where all happen to be positive. The papers' test knows no such case. */
    boolean takesLogs() {
        return values.get(TestOptions.LOG) && !(holdsResponses() && TestOptions.needBootstrap(values));
    }

    private boolean splitsByStructure() {
        return values.get(TestOptions.BY).isEmpty()
                && table.find("roi") < 0
                && holdsNamedFits()
                && !design().contains(table.find(STRUCTURE));
    }

    /** The column that names the subjects, or -1. */
    public int subjects() {
        String name = values.get(TestOptions.SUBJECT);
        return name.isEmpty() ? Study.subjectColumn(table) : table.require(name);
    }

    /** Each test's rows by its name, in the table's order. */
    public Map<String, int[]> split(Collection<String> warnings) {
        int by = by();
        if (by >= 0 && design().contains(by)) {
            throw new InputException("Column '" + name(by) + "' cannot both split the tests and be part of the design."
                    + " Split by another column, or by none.");
        }
        int side = splitsByStructure() && !design().contains(table.find(SIDE)) ? table.find(SIDE) : -1;
        Map<String, IntStream.Builder> split = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            String own = by < 0 ? "all" : table.text(row, by);
            split.computeIfAbsent(
                            side < 0 ? own : (table.text(row, side) + " " + own).strip(), name -> IntStream.builder())
                    .add(row);
        }
        if (split.remove("") != null) {
            warnings.add(WarningKind.LOSS.of("Rows with no value in '" + name(by) + "' were left out."));
        }
        if (by >= 0) {
            warnings.addAll(Levels.warnings(name(by), split.keySet()));
        }
        Map<String, int[]> rows = new LinkedHashMap<>();
        split.forEach((name, own) -> rows.put(name, own.build().toArray()));
        return rows;
    }

    /**
     * The response of functional ROIs, else the moment invariants, else CPSM and its companions, else the size of named
     * structures, else the measurements outside the design.
     */
    public FeatureColumns defaults() {
        if (holdsResponses()) {
            return new FeatureColumns(List.of(RESPONSE), "", List.of());
        }
        for (List<String> known : List.of(
                Stream.concat(INVARIANTS.stream(), INVARIANTS.stream().map(name -> "neg_" + name))
                        .toList(),
                CONTOUR_MEASURES)) {
            if (table.find(known.get(0)) >= 0) {
                List<Integer> design = design();
                return new FeatureColumns(
                        known.stream()
                                .filter(name -> table.find(name) >= 0 && !design.contains(table.find(name)))
                                .toList(),
                        "",
                        List.of());
            }
        }
        List<String> sizes = SIZES.stream()
                .filter(name -> table.find(name) >= 0 && !design().contains(table.find(name)))
                .toList();
        if (holdsNamedFits() && !sizes.isEmpty()) {
            return new FeatureColumns(
                    sizes,
                    "No features were named, so the structures' " + String.join(" and ", sizes) + " were used.",
                    List.of());
        }
        List<Integer> taken = new ArrayList<>(design());
        taken.addAll(List.of(table.find(values.get(TestOptions.SUBJECT)), by()));
        return FeatureColumns.choose(table, taken);
    }

    /** The features to test, as the table spells them. */
    public List<String> features(Collection<String> warnings) {
        FeatureColumns chosen = chosen();
        warnings.addAll(chosen.warnings());
        List<String> names = chosen.names().stream()
                .map(name -> name(table.require(name)))
                .distinct()
                .toList();
        if (names.isEmpty() || names.size() > MAX_FEATURES) {
            throw new InputException(table.source() + ": has " + names.size()
                    + " numeric features, and a test takes 1 to " + MAX_FEATURES + ". Name the feature columns.");
        }
        for (int column : design()) {
            if (names.contains(name(column)) && column != table.find(values.get(DesignOptions.PAIR))) {
                throw new InputException(
                        "Column '" + name(column) + "' is part of the design and cannot be a feature too.");
            }
        }
        if (values.get(TestOptions.FEATURES).isEmpty() && names.contains("boundary_error_mm")) {
            warnings.add(WarningKind.DOUBT.of(
                    "How well the models fit (dice, boundary_error_mm) is tested as a feature too. To test anatomy"
                            + " alone, name the features, such as " + String.join(" and ", SIZES) + "."));
        }
        int reference = table.find("reference");
        if (table.find("cpsm") >= 0
                && reference >= 0
                && IntStream.range(0, table.size()).anyMatch(row -> !ImageNames.isImage(table.text(row, reference)))) {
            warnings.add(WarningKind.DOUBT.of(
                    "These CPSM rows share a mean or each other as reference, so they are not independent."
                            + " With all pairs or a mean within each group, the p-values are not valid."
                            + " Use a reference image from other subjects."));
        }
        return names;
    }

    /** A column by table row; all NaN if there is none of that name. */
    public double[] numbers(String name) {
        int column = table.find(name);
        double[] numbers = new double[table.size()];
        Arrays.setAll(numbers, row -> column < 0 ? Double.NaN : table.number(row, column));
        return numbers;
    }

    /** The {@link #features} by name, in their order. A code for missing is looked for within each test's rows. */
    public Map<String, double[]> readFeatures(Collection<String> warnings) {
        List<String> names = features(warnings);
        Collection<int[]> parts = split(new ArrayList<>()).values();
        Map<String, double[]> columns = new LinkedHashMap<>();
        Parallel.forEach(names.size(), "Reading numbers", Progress.NONE, n -> numbers(names.get(n)), (numbers, n) -> {
            columns.put(names.get(n), numbers);
            warnings.addAll(
                    MissingCodes.warnings(table, table.require(names.get(n)), parts, row -> numbers[row], "a number"));
        });
        return columns;
    }

    /** Warns of ROIs that the maps of one level cover less than another's. A row without a level has empty text. */
    public void warnOfCoverage(IntFunction<String> level, Collection<String> warnings) {
        int column = table.find("coverage");
        if (column < 0 || table.find(INVARIANTS.get(0)) < 0 || !table.isNumeric(column)) {
            return;
        }
        List<String> uneven = new ArrayList<>();
        split(new ArrayList<>()).forEach((name, rows) -> {
            DoubleSummaryStatistics means = IntStream.of(rows)
                    .filter(row ->
                            table.get(row, column) != null && !level.apply(row).isEmpty())
                    .boxed()
                    .collect(Collectors.groupingBy(
                            level::apply, Collectors.averagingDouble(row -> table.number(row, column))))
                    .values()
                    .stream()
                    .collect(Collectors.summarizingDouble(mean -> mean));
            if (means.getMax() - means.getMin() > UNEVEN_COVERAGE) {
                uneven.add(name);
            }
        });
        if (!uneven.isEmpty()) {
            warnings.add(
                    WarningKind.DOUBT.of(
                            "The groups' maps differ in their coverage of " + Warnings.some(uneven)
                                    + ", so shapes there may"
                                    + " not be comparable. Use compare (node Shape Comparison), which measures the voxels that all cover."));
        }
    }

    FeatureColumns chosen() {
        List<String> named = values.get(TestOptions.FEATURES);
        return named.isEmpty() ? defaults() : new FeatureColumns(named, "", List.of());
    }

    /** The columns of the design that the table has. */
    private List<Integer> design() {
        if (TestOptions.needBootstrap(values)) {
            return DesignColumns.of(table, DesignOptions.withGroup(values, values.get(TestOptions.GROUP)))
                    .all();
        }
        return Stream.of(TestOptions.GROUP, DesignOptions.PAIR)
                .map(option -> table.find(values.get(option)))
                .filter(column -> column >= 0)
                .toList();
    }

    private String name(int column) {
        return table.columns().get(column).name();
    }
}
