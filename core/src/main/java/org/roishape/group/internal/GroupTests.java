package org.roishape.group.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.roishape.group.internal.permutation.Permutation;
import org.roishape.group.internal.permutation.TTestModel;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.group.internal.pointwise.PointScheme;
import org.roishape.group.internal.pointwise.PointSettings;
import org.roishape.group.internal.pointwise.PointTests;
import org.roishape.group.internal.pointwise.Stratum;
import org.roishape.group.internal.pointwise.WildBootstrap;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.Fit;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Numbers;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/**
 * Tests a cohort's images by either scheme. Each image that the design uses is read once, and the cohort is held in
 * temporary files until the test returns.
 */
public final class GroupTests {
    private static final List<String> POINTWISE = List.of("a covariate image, point by point");

    private GroupTests() {}

    /** One map's rows, and how its test is worded once that has been made. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Part(Place place, int[] rows, Function<PointResult, GroupResult.Account> account) {}

    /** The t-test of one sample, pairs or two samples. */
    public static GroupFamily permutation(
            TTestModel model, Place place, CohortImages images, Values values, Progress progress) {
        PointSettings settings = GroupOptions.settings(values);
        boolean pointwise = images.covariate() != null;
        PointScheme scheme = new Permutation(model, pointwise, settings);
        Part whole = new Part(
                place,
                model.rows(),
                result -> new GroupResult.Account(
                        model.describe(),
                        joined(model.covariates(), pointwise ? POINTWISE : List.of()),
                        scheme.resamples().describe(settings.seed()),
                        model.degreesOfFreedom(pointwise),
                        "",
                        "",
                        warnings(joined(model.warnings(), result.modelWarnings()), scheme)));
        return run(scheme, List.of(whole), images, values, settings.tfce() ? 0.02 : 0.35, progress);
    }

    /**
     * The test of a study design by the wild bootstrap.
     *
     * @param places the table rows of each map; all maps are one family
     */
    public static GroupFamily bootstrap(
            DesignModel model, Map<Place, int[]> places, CohortImages images, Values values, Progress progress) {
        PointSettings settings = GroupOptions.settings(values);
        PointScheme scheme = new WildBootstrap(model, settings);
        boolean pointwise = images.covariate() != null;
        List<String> warnings = new ArrayList<>(warnings(model.warnings(), scheme));
        List<Part> parts = new ArrayList<>();
        places.forEach((place, rows) -> {
            try {
                Fit fit = model.fit(rows, at -> true);
                int[] used =
                        Arrays.stream(fit.used()).map(at -> rows[at]).sorted().toArray();
                parts.add(new Part(
                        place,
                        used,
                        result -> new GroupResult.Account(
                                (result.reference().isF() ? "An F-test of " : "A t-test of ")
                                        + (model.effect().isEmpty() ? "the mean" : model.effect()) + " in "
                                        + Verdict.count(fit.blocks(), "subject"),
                                pointwise ? POINTWISE : List.of(),
                                scheme.resamples().describe(settings.seed()),
                                fit.degreesOfFreedom() - (pointwise ? 1 : 0),
                                model.question(),
                                model.methods() + " Uncorrected p-values took the error to have "
                                        + Numbers.format(result.reference().degreesOfFreedom(), 3)
                                        + " degrees of freedom.",
                                warnings)));
            } catch (InputException e) {
                warnings.add(WarningKind.LOSS.of("The " + place + " was not tested: " + e.getMessage()));
            }
        });
        return run(scheme, parts, images, values, 0.1, progress);
    }

    /** A design's warnings, and one if its resamples allow no finding. */
    public static List<String> warnings(List<String> ofDesign, PointScheme scheme) {
        return scheme.leastP() <= Verdict.ALPHA
                ? ofDesign
                : joined(
                        ofDesign,
                        List.of(WarningKind.CAUTION.of(
                                "No corrected p can be below " + Numbers.format(scheme.leastP(), 2) + " with so few "
                                        + (scheme.resamples().isExact() ? "images." : "permutations."))));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** @param reading the share of the time that reading the images takes */
    private static GroupFamily run(
            PointScheme scheme,
            List<Part> parts,
            CohortImages images,
            Values values,
            double reading,
            Progress progress) {
        List<Scratch> files = new ArrayList<>();
        try {
            List<StoredCohort> cohorts = new ArrayList<>();
            List<Stratum> strata = new ArrayList<>();
            int[] starts = new int[parts.size() + 1];
            double share = reading / parts.size();
            for (int n = 0; n < parts.size(); n++) {
                int[] rows = parts.get(n).rows;
                files.add(new Scratch());
                StoredCohort cohort =
                        new StoredCohort(rows, images, values, files.get(n), progress.part(n * share, (n + 1) * share));
                cohorts.add(cohort);
                strata.addAll(cohort.strata(values.get(GroupOptions.TFCE)));
                starts[n + 1] = strata.size();
            }
            List<PointResult> found =
                    PointTests.run(scheme, strata, GroupOptions.settings(values), progress.part(reading, 1));
            Map<Place, GroupResult> results = new LinkedHashMap<>();
            for (int n = 0; n < parts.size(); n++) {
                PointResult result = PointResult.joined(found.subList(starts[n], starts[n + 1]));
                GroupMaps maps = new GroupMaps(cohorts.get(n), result, images, progress.silent());
                results.put(
                        parts.get(n).place,
                        new GroupResult(maps, parts.get(n).account.apply(result), values));
            }
            return new GroupFamily(results);
        } finally {
            files.forEach(Scratch::close);
        }
    }
}
