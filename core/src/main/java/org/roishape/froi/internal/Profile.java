package org.roishape.froi.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.roishape.table.Columns;

/**
 * One condition in one parcel, over subjects.
 *
 * @param part what is kept apart, or empty
 * @param margin half the width of the mean's 95% interval
 */
record Profile(
        String roi,
        String condition,
        String part,
        int n,
        double mean,
        double error,
        double margin,
        double parcel,
        double reliability) {
    static final Columns<Profile> COLUMNS = Columns.<Profile>of()
            .text("roi", "The parcel's name", Profile::roi)
            .text("condition", "The condition, and what was kept apart", Profile::title)
            .integer("n", "Subjects with a response", Profile::n)
            .number("mean", "Their mean response", Profile::mean)
            .number("se", "Its standard error", Profile::error)
            .number("ci_low", "The start of its uncorrected 95% interval", each -> each.mean - each.margin)
            .number("ci_high", "Its end", each -> each.mean + each.margin)
            .number("parcel_mean", "The mean response of the whole parcel", Profile::parcel)
            .number(
                    "reliability",
                    "The intraclass correlation of the odd and the even folds' responses",
                    Profile::reliability);

    private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

    static Profile of(String roi, String condition, String part, List<FoldMeans> responses) {
        List<FoldMeans> known =
                responses.stream().filter(each -> each.folds() > 0).toList();
        double[] values = known.stream().mapToDouble(FoldMeans::response).toArray();
        Agreement agreement = new Agreement();
        known.forEach(each -> agreement.add(new double[] {each.odd()}, new double[] {each.even()}));
        int n = values.length;
        double error = n < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values) / n);
        double quantile = n < 2
                ? Double.NaN
                : QUANTILES.computeIfAbsent(
                        n, size -> new TDistribution(null, size - 1).inverseCumulativeProbability(0.975));
        return new Profile(
                roi,
                condition,
                part,
                n,
                StatUtils.mean(values),
                error,
                quantile * error,
                known.stream().mapToDouble(FoldMeans::parcel).average().orElse(Double.NaN),
                agreement.correlation());
    }

    String title() {
        return part.isEmpty() ? condition : condition + ", " + part;
    }
}
