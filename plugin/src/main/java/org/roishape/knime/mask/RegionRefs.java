package org.roishape.knime.mask;

import java.util.Optional;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** How the region controls and their list of choices refer to each other. */
final class RegionRefs {
    enum Source {
        @Label(value = "Atlas file", description = "One label image or mask for all rows.")
        ATLAS,
        @Label(value = "Label image per row", description = "Each row's own segmentation.")
        COLUMN,
        @Label(value = "Coordinate file", description = "Spheres around world coordinates.")
        SPHERES
    }

    interface SourceRef extends ParameterReference<Source> {}

    interface AtlasColumnRef extends ParameterReference<String> {}

    interface AtlasRef extends ParameterReference<Object> {}

    interface LabelsRef extends ParameterReference<Object> {}

    interface LabelColumnsRef extends ParameterReference<String> {}

    interface FirstLabelRef extends ParameterReference<Optional<Integer>> {}

    interface SpheresRef extends ParameterReference<Object> {}

    private RegionRefs() {}
}
