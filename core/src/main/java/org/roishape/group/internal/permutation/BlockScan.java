package org.roishape.group.internal.permutation;

import org.roishape.group.internal.pointwise.Extremes;
import org.roishape.task.Progress;

/**
 * Finds the few points of a block that matter under each of a batch of shuffles. It may overestimate in cheap
 * arithmetic, but what it offers is exact, so results do not depend on that arithmetic. For one thread.
 */
interface BlockScan {
    void scan(ResidualBlock block, Extremes extremes, Progress progress);
}
