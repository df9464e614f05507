package org.roishape.knime.node;

import org.knime.node.parameters.widget.choices.Label;

/** The dialogs' choice of how an effect's p-values are corrected over the regions. */
public enum FamilyWiseChoice {
    @Label(value = "Largest statistic", description = "Keeps its power over a whole atlas.")
    MAX_STATISTIC,
    @Label(value = "Least p", description = "Gives the p_fwer of release 1.1.")
    MIN_P
}
