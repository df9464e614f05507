package org.roishape.compare.internal;

import org.roishape.moments.internal.RankWeights;
import org.roishape.task.internal.Values;

/** How a region's values become the weights whose position and shape are measured. */
record Weighing(RankWeights weights, Zeros zeros) {
    static Weighing of(Values values) {
        return new Weighing(values.get(CompareOptions.WEIGHTS), values.get(CompareOptions.ZEROS));
    }
}
