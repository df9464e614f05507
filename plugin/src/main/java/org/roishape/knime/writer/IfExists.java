package org.roishape.knime.writer;

import org.knime.node.parameters.widget.choices.Label;

/** What a writer does about a file of the same name. */
enum IfExists {
    @Label(value = "Fail", description = "Write nothing.")
    FAIL,
    @Label(value = "Overwrite", description = "Replace it.")
    OVERWRITE
}
