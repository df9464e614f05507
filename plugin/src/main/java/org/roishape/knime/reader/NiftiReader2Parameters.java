package org.roishape.knime.reader;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.roishape.table.internal.Reading;

@LoadDefaultsForAbsentFields
class NiftiReader2Parameters extends NiftiReaderParameters {
    @Widget(
            title = "Add the header's facts as columns",
            description =
                    "Adds each image's size, TR, orientation, affine and value range to the table. The view shows them in any case.")
    @Layout(Reading.class)
    boolean headerFacts;

    @Override
    boolean hasHeaderFacts() {
        return headerFacts;
    }
}
