package org.roishape.group.internal.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.group.internal.pointwise.Hits;
import org.roishape.group.internal.pointwise.PointScheme;
import org.roishape.group.internal.pointwise.Pool;
import org.roishape.group.internal.pointwise.Reference;
import org.roishape.group.internal.pointwise.Stratum;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;

/** A t-test fitted at every point of a stratum. Its score is the partial correlation, which rises with t. */
final class PermutedStratum implements PointScheme.Fitted {
    private static final int SIGNS_PER_BATCH = 8_000_000;
    private static final int MOST_PER_BATCH = 20_000;
    /** Shuffles that equal the observed statistic but for rounding count as reaching it. */
    private static final double CORRELATION_TIE = 1e-11;

    private static final double MASS_TIE = 1e-6;

    private final TTestModel model;
    private final Stratum stratum;
    private final Alternative tail;
    private final Shuffles shuffles;
    private final int degreesOfFreedom;
    private final double[] correlation;
    private final double[] t;
    private final double[] effect;
    private final double[] firstShare;
    private final int idleCovariates;

    PermutedStratum(TTestModel model, Stratum stratum, Alternative tail, Shuffles shuffles, Progress progress) {
        this.model = model;
        this.stratum = stratum;
        this.tail = tail;
        this.shuffles = shuffles;
        degreesOfFreedom = model.degreesOfFreedom(stratum.data().hasCovariate());
        correlation = new double[stratum.size()];
        t = new double[stratum.size()];
        effect = new double[stratum.size()];
        firstShare = new double[stratum.size()];
        Pool<ResidualBlock> blocks = blocks();
        idleCovariates = Parallel.map(
                        Hits.runs(stratum.size()),
                        "Fitting the model",
                        progress,
                        run -> blocks.use(block -> fit(block, run)))
                .stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    private Pool<ResidualBlock> blocks() {
        return new Pool<>(() -> new ResidualBlock(stratum, model));
    }

    private int fit(ResidualBlock block, int run) {
        block.load(run);
        int idle = 0;
        for (int v = 0; v < block.count(); v++) {
            ResidualBlock.PointFit fit = block.fit(v, degreesOfFreedom);
            int point = block.first() + v;
            correlation[point] = fit.correlation();
            t[point] = fit.t();
            effect[point] = fit.effect();
            firstShare[point] = fit.firstShare();
            idle += block.hasIdleCovariate(v) ? 1 : 0;
        }
        return idle;
    }

    @Override
    public Reference reference() {
        return new Reference(tail, 1, degreesOfFreedom, 1);
    }

    @Override
    public double[] statistic() {
        return t;
    }

    @Override
    public double[] effect() {
        return effect;
    }

    @Override
    public List<String> warnings() {
        double share =
                Arrays.stream(firstShare).filter(Double::isFinite).average().orElseThrow();
        List<String> warnings = new ArrayList<>(model.spreadWarnings(share / (1 - share)));
        if (idleCovariates > 0) {
            warnings.add(
                    WarningKind.CAUTION.of(
                            "At " + idleCovariates
                                    + " points the covariate image is constant or repeats other covariates. It adjusts nothing there, and still costs a degree of freedom."));
        }
        return warnings;
    }

    @Override
    public double toScore(double statistic) {
        return statistic / Math.sqrt(degreesOfFreedom + statistic * statistic);
    }

    @Override
    public double toStatistic(double score) {
        return score * Math.sqrt(degreesOfFreedom / Math.max(1e-30, 1 - score * score));
    }

    @Override
    public double leastReaching(int point) {
        return toStatistic(tail.extremity(correlation[point]) - CORRELATION_TIE);
    }

    @Override
    public double massTie() {
        return MASS_TIE;
    }

    @Override
    public int mostPerBatch() {
        int bySigns = SIGNS_PER_BATCH / (shuffles.isAdjusted() ? Integer.BYTES : 1) / model.units();
        return Math.max(1, Math.min(MOST_PER_BATCH, bySigns));
    }

    @Override
    public PointScheme.Batch batch(int from, int count, float[][] maps) {
        List<Shuffles.Shuffle> batch =
                IntStream.range(from, from + count).mapToObj(shuffles::get).toList();
        Pool<ResidualBlock> blocks = blocks();
        Pool<BlockScan> scans;
        if (shuffles.isAdjusted() || maps.length > 0) {
            scans = new Pool<>(() -> new FreedmanLane(model, stratum.data().hasCovariate(), this, batch, maps));
        } else {
            PackedSums.Plan plan = new PackedSums.Plan(model, tail, batch, t);
            scans = new Pool<>(() -> new PackedSums(plan));
        }
        return (run, extremes, progress) -> blocks.use(block -> scans.use(scan -> {
            block.load(run);
            scan.scan(block, extremes, progress);
            return run;
        }));
    }
}
