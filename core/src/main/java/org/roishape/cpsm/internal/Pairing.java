package org.roishape.cpsm.internal;

import org.jspecify.annotations.Nullable;
import org.roishape.roi.Roi;

/**
 * A comparison that is yet to be measured.
 *
 * @param referenceRow the reference's row if it is one of the maps, else -1
 * @param region the ROI's position in its source
 * @param lack why there is no match
 */
record Pairing(
        int row,
        int referenceRow,
        String reference,
        int region,
        @Nullable Roi roi,
        @Nullable Match match,
        String lack) {}
