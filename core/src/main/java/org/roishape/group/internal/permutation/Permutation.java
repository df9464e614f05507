package org.roishape.group.internal.permutation;

import java.util.Arrays;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.group.internal.pointwise.PointScheme;
import org.roishape.group.internal.pointwise.PointSettings;
import org.roishape.group.internal.pointwise.Stratum;
import org.roishape.inference.internal.design.Resamples;
import org.roishape.task.Progress;

/**
 * The scheme for Student's t with pooled variance: signs are flipped for one sample or pairs, and labels are permuted for
 * two samples. With covariates, their residuals are shuffled (Freedman and Lane 1983, J. Bus. Econ. Stat. 1:292; Winkler
 * et al. 2014, NeuroImage 92:381). Every stratum must have the model's rows, in its order.
 */
public final class Permutation implements PointScheme {
    private final TTestModel model;
    private final boolean pointwiseCovariate;
    private final Alternative tail;
    private final Shuffles shuffles;

    /** @param pointwiseCovariate whether each point has a covariate of its own */
    public Permutation(TTestModel model, boolean pointwiseCovariate, PointSettings settings) {
        model.degreesOfFreedom(pointwiseCovariate); // Refuses a model that leaves none.
        this.model = model;
        this.pointwiseCovariate = pointwiseCovariate;
        tail = settings.tail().resolved(model.kind() == TTestModel.Kind.ONE_SAMPLE);
        shuffles = new Shuffles(model, pointwiseCovariate || model.hasCovariates(), settings);
    }

    @Override
    public Resamples resamples() {
        return shuffles;
    }

    @Override
    public double leastP() {
        boolean mirrored = model.kind() != TTestModel.Kind.TWO_SAMPLE
                || (2 * model.firstGroup() == model.units() && !shuffles.isAdjusted());
        return (shuffles.isExact() && mirrored ? tail.sides() : 1.0) / shuffles.count();
    }

    @Override
    public Fitted fit(Stratum stratum, Progress progress) {
        if (!Arrays.equals(stratum.rows(), model.rows()) || stratum.data().hasCovariate() != pointwiseCovariate) {
            throw new IllegalArgumentException("A stratum must have the rows and covariates of the model.");
        }
        return new PermutedStratum(model, stratum, tail, shuffles, progress);
    }
}
