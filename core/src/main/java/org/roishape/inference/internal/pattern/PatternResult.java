package org.roishape.inference.internal.pattern;

import java.util.List;
import org.roishape.inference.internal.design.EffectSize;

/**
 * The pattern test of one ROI, without its p.
 *
 * @param statistic the squared distance from one pattern times gains, in standard deviations of its null distribution
 * @param size the root mean square over the points of the difference that the gains leave, over that of the noise
 * @param active the conditions that are active here
 * @param inactive the others; both are empty if that is not known
 * @param leftOver by point, what the gains leave of the mean map of the condition that they fit worst
 * @param leftOverOf that condition
 * @param shiftOfMeans how far apart the mean maps' highest parts lie; NaN unless two active conditions differ
 * @param note why there is no test; empty if there is one
 */
public record PatternResult(
        double statistic,
        EffectSize size,
        List<String> active,
        List<String> inactive,
        double[] leftOver,
        String leftOverOf,
        double shiftOfMeans,
        String note) {
    public boolean isTested() {
        return note.isEmpty();
    }

    /** What {@link #leftOver} shows. */
    public String leftOverName() {
        return leftOverOf + ", after the gain";
    }

    static PatternResult untested(List<String> active, List<String> inactive, String reason) {
        return new PatternResult(Double.NaN, EffectSize.NONE, active, inactive, new double[0], "", Double.NaN, reason);
    }
}
