package org.roishape.knime.node;

import org.roishape.roi.internal.LabelOptions;

/** What the control for a label list's first label starts from. */
public final class FirstLabel extends OptionalNumber<Integer> {
    public FirstLabel() {
        super(LabelOptions.FIRST, 1);
    }
}
