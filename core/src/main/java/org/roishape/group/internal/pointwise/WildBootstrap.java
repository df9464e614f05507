package org.roishape.group.internal.pointwise;

import java.util.List;
import java.util.stream.IntStream;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.Resamples;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/**
 * The scheme for any study design: the signs of each subject's null residuals are flipped, and the model is fitted again
 * (Wu 1986, Ann. Statist. 14:1261; for images, Guillaume et al. 2014, NeuroImage 94:287, give the sandwich estimator).
 * Strata may have different subjects.
 */
public final class WildBootstrap implements PointScheme {
    private static final int MOST_PER_BATCH = 5 * Signs.MOST;
    private static final int SIGNS_PER_BATCH = 8_000_000;
    /** Resamples are in single precision, so one this near the observed value is taken to reach it. */
    private static final double TIE = 1e-5;

    private final DesignModel model;
    private final SignFlips flips;
    private final Alternative tail;

    /** Refuses a direction for an F, which has none. */
    public WildBootstrap(DesignModel model, PointSettings settings) {
        this.model = model;
        flips = model.flips(settings.resamples(), settings.seed());
        boolean isF = model.contrasts().size() > 1;
        if (isF && (settings.tail() == Alternative.POSITIVE || settings.tail() == Alternative.NEGATIVE)) {
            throw new InputException(
                    "The effect '" + model.effect()
                            + "' has more than two levels, so its F has no direction. Leave the tail at auto, or keep the rows of two levels.");
        }
        tail = isF
                ? Alternative.POSITIVE
                : settings.tail().resolved(model.effect().isEmpty());
    }

    @Override
    public Resamples resamples() {
        return flips;
    }

    @Override
    public double leastP() {
        boolean mirrored = flips.isExact()
                && (tail == Alternative.BOTH || model.contrasts().size() > 1);
        return (mirrored ? 2.0 : 1.0) / flips.count();
    }

    @Override
    public Fitted fit(Stratum stratum, Progress progress) {
        return new Flipped(stratum, progress);
    }

    private final class Flipped implements Fitted {
        private final Stratum stratum;
        private final Fit fit;
        private final Reference reference;
        private final Estimates observed;

        Flipped(Stratum stratum, Progress progress) {
            this.stratum = stratum;
            fit = model.fit(stratum.rows(), at -> true);
            reference = Reference.of(fit, tail);
            observed = Estimates.of(stratum.size(), readers(), progress);
        }

        private Pool<PointReader> readers() {
            return new Pool<>(() -> new PointReader(model, stratum, fit));
        }

        @Override
        public Reference reference() {
            return reference;
        }

        @Override
        public double[] statistic() {
            return observed.statistic();
        }

        @Override
        public double[] effect() {
            return observed.effect();
        }

        @Override
        public double leastReaching(int point) {
            return tail.extremity(statistic()[point]) - TIE * (1 + Math.abs(statistic()[point]));
        }

        @Override
        public double massTie() {
            return TIE;
        }

        @Override
        public int mostPerBatch() {
            return Math.min(MOST_PER_BATCH, SIGNS_PER_BATCH / fit.blocks() + 1);
        }

        @Override
        public Batch batch(int from, int count, float[][] maps) {
            int width = Hits.evenly(count, Signs.MOST);
            List<Signs> batch = IntStream.iterate(0, first -> first < count, first -> first + width)
                    .mapToObj(first -> new Signs(fit, flips, 1 + from + first, Math.min(width, count - first)))
                    .toList();
            Pool<PointReader> readers = readers();
            Pool<Bootstrap> bootstraps = new Pool<>(() -> new Bootstrap(fit));
            return (run, extremes, progress) -> readers.use(reader -> bootstraps.use(bootstrap -> {
                int points = reader.load(run);
                for (int v = 0; v < points; v++) {
                    if (!Double.isNaN(statistic()[run * Hits.RUN + v])) {
                        progress.checkCancelled();
                        bootstrap.load(reader.fit(v), reader.values(v));
                        resample(run * Hits.RUN + v, bootstrap, batch, extremes, maps);
                    }
                }
                return run;
            }));
        }

        private void resample(int point, Bootstrap bootstrap, List<Signs> batch, Extremes extremes, float[][] maps) {
            float seen = (float) statistic()[point];
            int first = 0;
            for (Signs signs : batch) {
                float[] values = bootstrap.resample(signs);
                for (int s : signs.mirrors) {
                    values[s] = reference.isF() ? seen : seen * signs.rows[0][s];
                }
                for (int s = 0; s < signs.count && maps.length > 0; s++) {
                    maps[first + s][point] = values[s];
                }
                extremes.offer(first, signs.count, point % Hits.RUN, values);
                first += signs.count;
            }
        }
    }
}
