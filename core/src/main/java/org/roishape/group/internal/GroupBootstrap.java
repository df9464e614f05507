package org.roishape.group.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.roishape.group.GroupImages;
import org.roishape.group.Tail;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.group.internal.pointwise.PointTests;
import org.roishape.group.internal.pointwise.Stratum;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Numbers;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Tests a study design on a cohort's images, by the wild bootstrap. */
public final class GroupBootstrap {
    private static final double READING_SHARE = 0.1;

    private GroupBootstrap() {}

    private record Part(Place place, Fit fit, int[] rows) {}

    /**
     * Reads each image that the design uses once, and holds the cohort in temporary files until it returns.
     *
     * @param places the table rows of each map; all maps are one family
     */
    public static GroupFamily run(
            DesignModel model, Map<Place, int[]> places, GroupImages images, Values values, Progress progress) {
        PointTests.Settings settings = GroupOptions.settings(values);
        SignFlips flips = model.flips(settings.resamples(), settings.seed());
        List<String> warnings = warnings(model, flips, settings.tailOf(model));
        List<Part> parts = testable(model, places, warnings);
        List<Scratch> files = new ArrayList<>();
        try {
            List<Cohort> cohorts = new ArrayList<>();
            List<Stratum> strata = new ArrayList<>();
            double share = READING_SHARE / parts.size();
            for (int n = 0; n < parts.size(); n++) {
                int[] rows = parts.get(n).rows;
                files.add(new Scratch());
                Cohort cohort =
                        new Cohort(rows, images, values, files.get(n), progress.part(n * share, (n + 1) * share));
                cohorts.add(cohort);
                strata.add(new Stratum(rows, cohort, cohort.forClusters(), cohort.forTfce()));
            }
            List<PointResult> found = PointTests.run(model, strata, settings, progress.part(READING_SHARE, 1));
            Map<Place, GroupResult> results = new LinkedHashMap<>();
            for (int n = 0; n < parts.size(); n++) {
                GroupMaps maps = new GroupMaps(cohorts.get(n), found.get(n), images.atlas(), progress.silent());
                GroupResult.Account account =
                        account(model, parts.get(n).fit, maps, resampling(flips, settings.seed()), warnings);
                results.put(parts.get(n).place, new GroupResult(maps, account, values));
            }
            return new GroupFamily(results);
        } finally {
            files.forEach(Scratch::close);
        }
    }

    private static List<Part> testable(DesignModel model, Map<Place, int[]> places, List<String> warnings) {
        List<Part> parts = new ArrayList<>();
        places.forEach((place, rows) -> {
            try {
                Fit fit = model.fit(rows, at -> true);
                parts.add(new Part(
                        place,
                        fit,
                        Arrays.stream(fit.used()).map(at -> rows[at]).sorted().toArray()));
            } catch (InputException e) {
                warnings.add(WarningKind.LOSS.of("The " + place + " was not tested: " + e.getMessage()));
            }
        });
        return parts;
    }

    private static GroupResult.Account account(
            DesignModel model, Fit fit, GroupMaps maps, String resampling, List<String> warnings) {
        boolean covariate = maps.cohort().hasCovariate();
        return new GroupResult.Account(
                (maps.result().reference().isF() ? "An F-test of " : "A t-test of ")
                        + (model.effect().isEmpty() ? "the mean" : model.effect()) + " in "
                        + Verdict.count(fit.blocks(), "subject"),
                covariate ? List.of("a covariate image, point by point") : List.of(),
                resampling,
                fit.freedom() - (covariate ? 1 : 0),
                model.question(),
                model.methods() + " Uncorrected p-values took the error to have "
                        + Numbers.format(maps.result().reference().degrees(), 3) + " degrees of freedom.",
                warnings);
    }

    /** The design's warnings, and one if these flips allow no finding. */
    public static List<String> warnings(DesignModel model, SignFlips flips, Tail tail) {
        List<String> warnings = new ArrayList<>(model.warnings());
        boolean mirrored =
                flips.isExact() && (tail == Tail.BOTH || model.contrasts().size() > 1);
        warnings.addAll(GroupResult.tooFew((mirrored ? 2.0 : 1.0) / flips.count(), flips.isExact()));
        return warnings;
    }

    /** Such as "all 512 sign flips". */
    public static String resampling(SignFlips flips, long seed) {
        return flips.isExact()
                ? "all " + flips.tried() + " sign flips"
                : flips.tried() + " random sign flips (seed " + seed + ")";
    }
}
