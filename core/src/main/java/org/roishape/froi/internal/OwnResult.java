package org.roishape.froi.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of one subject.
 *
 * @param labels the stored label image from all its localiser runs; null if it has none
 * @param heldOut by measured row, the stored label image from the other runs
 */
record OwnResult(
        Participant participant,
        List<OwnRoi> rois,
        @Nullable Object labels,
        Map<Integer, Object> heldOut,
        String note) {}
