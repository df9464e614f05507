package org.roishape.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.group.internal.Cohort;
import org.roishape.group.internal.GroupOptions;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.group.internal.pointwise.Pool;
import org.roishape.group.internal.pointwise.Reference;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** The model fitted at every point of a cohort, as the data were observed. */
final class Observed {
    private final Tail tail;
    private final int degreesOfFreedom;
    private final double clusterT;
    private final double clusterCorrelation;
    private final double[] correlation;
    private final double[] t;
    private final double[] effect;
    private final double[] firstShare;
    private final int idleCovariates;

    Observed(Cohort cohort, GroupModel model, Values settings, Progress progress) {
        Tail usual = model.kind() == GroupModel.Kind.ONE_SAMPLE ? Tail.POSITIVE : Tail.BOTH;
        tail = settings.get(GroupOptions.TAIL) == Tail.AUTO ? usual : settings.get(GroupOptions.TAIL);
        degreesOfFreedom = model.degreesOfFreedom(cohort.hasCovariate());
        clusterT = reference().threshold(settings.get(GroupOptions.CLUSTER_P));
        clusterCorrelation = clusterT / Math.sqrt(degreesOfFreedom + clusterT * clusterT);
        correlation = new double[cohort.size()];
        t = new double[cohort.size()];
        effect = new double[cohort.size()];
        firstShare = new double[cohort.size()];
        Pool<Block> blocks = new Pool<>(() -> new Block(cohort, model));
        idleCovariates =
                Parallel.map(
                                Block.runs(cohort),
                                "Fitting the model",
                                progress,
                                run -> blocks.use(block -> fit(block, run)))
                        .stream()
                        .mapToInt(Integer::intValue)
                        .sum();
        if (tested() == 0) {
            throw new InputException(PointResult.NO_VARIATION);
        }
    }

    private int fit(Block block, int run) {
        block.load(run);
        int idle = 0;
        for (int v = 0; v < block.count(); v++) {
            Block.Fit fit = block.fit(v, degreesOfFreedom);
            int point = run * Block.SIZE + v;
            correlation[point] = fit.correlation();
            t[point] = fit.t();
            effect[point] = fit.effect();
            firstShare[point] = fit.firstShare();
            idle += block.hasIdleCovariate(v) ? 1 : 0;
        }
        return idle;
    }

    /** Never {@link Tail#AUTO}. */
    Tail tail() {
        return tail;
    }

    int degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /** The strength of t above which points form clusters. */
    double clusterT() {
        return clusterT;
    }

    double clusterCorrelation() {
        return clusterCorrelation;
    }

    boolean isTested(int point) {
        return !Double.isNaN(t[point]);
    }

    int tested() {
        return (int) IntStream.range(0, t.length).filter(this::isTested).count();
    }

    double correlation(int point) {
        return correlation[point];
    }

    double[] t() {
        return t;
    }

    double[] effect() {
        return effect;
    }

    /** The first group's squared errors over the second's, with every point counting alike. */
    double spreadRatio() {
        double share =
                Arrays.stream(firstShare).filter(Double::isFinite).average().orElseThrow();
        return share / (1 - share);
    }

    double toT(double r) {
        return r * Math.sqrt(degreesOfFreedom / Math.max(1e-30, 1 - r * r));
    }

    Reference reference() {
        return new Reference(tail, 1, degreesOfFreedom, 1);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (idleCovariates > 0) {
            warnings.add(
                    WarningKind.CAUTION.of(
                            "At " + idleCovariates
                                    + " points the covariate image is constant or repeats other covariates. It adjusts nothing there, and still costs a degree of freedom."));
        }
        return warnings;
    }
}
