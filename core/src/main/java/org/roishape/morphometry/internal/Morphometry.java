package org.roishape.morphometry.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.group.internal.GroupOptions;
import org.roishape.group.internal.pointwise.Neighbourhood;
import org.roishape.group.internal.pointwise.PointData;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.group.internal.pointwise.PointSettings;
import org.roishape.group.internal.pointwise.PointTests;
import org.roishape.group.internal.pointwise.Stratum;
import org.roishape.group.internal.pointwise.WildBootstrap;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** A cohort's structures, measured once, on which designs are tested. All maps of a test are one family. */
public final class Morphometry {
    private static final double FIRST_SHARE = 0.7;

    private final Cohorts cohorts;
    private final List<Field> fields = new ArrayList<>();

    private record Field(Part part, Measure measure, double[][] values, boolean realigned, Neighbourhood space) {}

    /** What a test found. */
    public static final class Result {
        final DesignModel model;
        final List<TestedMap> maps;
        final List<String> warnings;

        /** The most significant first. */
        final List<SurfacePeak> peaks;

        private Result(DesignModel model, List<TestedMap> maps, List<String> warnings) {
            this.model = model;
            this.maps = maps;
            this.warnings = warnings;
            peaks = maps.stream()
                    .flatMap(map -> SurfacePeak.of(map).stream())
                    .sorted(Comparator.comparingDouble(SurfacePeak::corrected)
                            .thenComparingDouble(peak -> -Math.abs(peak.statistic())))
                    .toList();
        }

        public Table peaks() {
            return SurfacePeak.COLUMNS.table(peaks);
        }

        /** A row for each structure, side and measure. */
        public Table maps() {
            return TestedMap.COLUMNS.table(maps);
        }
    }

    /** @param shapes one for each row of the table; null where the row has no model */
    public Morphometry(
            Table table, List<@Nullable Shape> shapes, IntFunction<String> names, Values values, Progress progress) {
        List<Part.Member> members = new ArrayList<>();
        for (int row = 0; row < shapes.size(); row++) {
            Shape shape = shapes.get(row);
            if (shape != null) {
                members.add(new Part.Member(row, names.apply(row), shape));
            }
        }
        cohorts = new Cohorts(table, members, values, progress);
        for (Part part : cohorts.parts) {
            part.measured()
                    .forEach((measure, measured) -> fields.add(new Field(
                            part,
                            measure,
                            measured,
                            false,
                            Neighbourhood.surface(SurfaceGrid.ON_SAME_FACE, TestedMap.areas(part, measure)))));
        }
    }

    /**
     * An alignment on the whole surface passes part of a dent on to the opposite face. So a structure with a significant
     * displacement is aligned again without it, and the test is repeated. That cannot raise the chance of a finding
     * where there is no effect at all, because it only follows one.
     *
     * @param table the rows that were measured, with the design's columns
     */
    public Result test(Table table, Values values, Progress progress) {
        DesignModel model = DesignModel.of(
                table, values, cohorts.parts.stream().map(part -> part.rows).toList(), Study.subjectColumn(table));
        List<String> warnings = new ArrayList<>(cohorts.warnings);
        List<Field> testable = new ArrayList<>(fields);
        for (Part part : cohorts.parts) {
            try {
                model.fit(part.rows, at -> true);
            } catch (InputException e) {
                warnings.add(WarningKind.LOSS.of("The " + part + " was not tested: " + e.getMessage()));
                testable.removeIf(field -> field.part.equals(part));
            }
        }
        List<TestedMap> first = test(model, testable, values, progress.part(0, FIRST_SHARE));
        if (first.stream().allMatch(map -> map.result().tested() == 0)) {
            throw new InputException(table.source()
                    + ": the models do not vary, so there is no t. Check that the rows name different files.");
        }
        List<Field> again = IntStream.range(0, first.size())
                .mapToObj(n -> realigned(testable.get(n), first.get(n)))
                .toList();
        return new Result(
                model,
                again.stream().anyMatch(Field::realigned)
                        ? test(model, again, values, progress.part(FIRST_SHARE, 1))
                        : first,
                warnings);
    }

    /** What is tested, by row and vertex, for each map in turn. They are no copies, so a check can plant a change. */
    public List<double[][]> values() {
        return fields.stream().map(Field::values).toList();
    }

    private static Field realigned(Field field, TestedMap found) {
        BitSet change = field.measure == Measure.DISPLACEMENT ? found.change() : new BitSet();
        return change.isEmpty()
                ? field
                : new Field(
                        field.part,
                        field.measure,
                        field.part.mean.withoutMotion(field.values, v -> !change.get(v)),
                        true,
                        field.space);
    }

    private static List<TestedMap> test(DesignModel model, List<Field> fields, Values values, Progress progress) {
        List<Stratum> strata = fields.stream()
                .map(field -> new Stratum(field.part.rows, PointData.of(field.values), field.space))
                .toList();
        PointSettings settings = GroupOptions.settings(values);
        List<PointResult> results = PointTests.run(new WildBootstrap(model, settings), strata, settings, progress);
        List<TestedMap> maps = new ArrayList<>();
        for (Field field : fields) {
            int subjects = model.fit(field.part.rows, at -> true).blocks();
            maps.add(new TestedMap(
                    field.part, field.measure, field.values, subjects, field.realigned, results.get(maps.size())));
        }
        return maps;
    }
}
