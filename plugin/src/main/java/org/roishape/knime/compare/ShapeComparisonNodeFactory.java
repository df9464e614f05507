package org.roishape.knime.compare;

import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The Shape Comparison node. */
public final class ShapeComparisonNodeFactory extends DefaultNodeFactory {
    public ShapeComparisonNodeFactory() {
        super(new NodeFrame<>("Shape Comparison", "shape-comparison", ShapeComparisonParameters.class)
                .describe("Tests whether amplitude, position and shape of activation differ in each ROI.", """
                        <p>Takes a t, z or contrast map in each row, with no threshold to choose, and asks three questions
                        of each region: does the effect change its mean, move its centre, or change its shape? The effect
                        may be groups, conditions, a score or an interaction, with covariates. Read <i>p_fwer</i>, which is
                        corrected over the regions within each aspect, and the effect sizes beside it.</p>
                        <p>Zero and NaN are no data. All maps are measured on the voxels that they have in common, and a
                        map that would cost too many of them is named and left out of that region. Shape is adjusted for
                        the strength of the peak. A difference in smoothness cannot be adjusted away, so it is tested and
                        warned of.</p>
                        <p>Give each map one row: connect NIfTI Reader directly, not ROI Mask. The node needs all subjects
                        at once, so do not put it inside a chunk loop.</p>
                        """)
                .type(NodeFactory.NodeType.Learner)
                .cites(Paper.NG, Paper.WESTFALL)
                .keywords("compare", "ROI", "groups", "moment invariants", "amplitude", "position")
                .input("Maps", "A row per map, with the columns of the design.")
                .optionalInput(
                        "Regions",
                        "ROI cells, one atlas image, several mask images, or coordinates in millimetres. If connected, it replaces the choice in the dialog.")
                .output("Tests", "A row per region and aspect, with p-values and effect sizes.")
                .output("Effects", "A row per region, measure and contrast, with the estimate and its 95% interval.")
                .output("Features", "A row per map and region: the input's columns and what was measured.")
                .figure("Mean maps", "Each level's mean map in the region with the strongest result.")
                .figure("ROI over a map", "That region over a map, to check that both are in the same space.")
                .view(
                        "The verdict, a brain coloured by result, what changed in each region, every map's quality, and a methods paragraph.")
                .build(CompareShapes::new));
    }
}
