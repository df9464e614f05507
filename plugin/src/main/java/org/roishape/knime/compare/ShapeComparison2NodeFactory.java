package org.roishape.knime.compare;

import java.util.List;
import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.roishape.compare.internal.Answer;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The Shape Comparison node. */
public final class ShapeComparison2NodeFactory extends DefaultNodeFactory {
    static final String TESTS =
            "A row per region and aspect, with each test by itself. Its position and shape need not be confirmed by the pattern.";
    static final String FEATURES = "A row per map and region: the input's columns and what was measured.";

    private static final List<CompareShapes.Part> PARTS = List.of(
            CompareShapes.Part.FINDINGS,
            CompareShapes.Part.TESTS,
            CompareShapes.Part.effects(Answer.STANDARDISED_EFFECT_COLUMNS),
            CompareShapes.Part.CONTRASTS);

    public ShapeComparison2NodeFactory() {
        super(frame().output(
                        "Findings",
                        "A row per region: what differs, the corrected p-values, and the sizes. The verdict speaks from this table.")
                .output("Tests", TESTS)
                .output(
                        "Effects",
                        "A row per region, measure and contrast, with the estimate, plain and standardised, and its 95% interval.")
                .output(
                        "Contrasts",
                        "For more than two levels: a row per pair of levels in each region that has a finding.")
                .output("Features", FEATURES)
                .showReportPort()
                .build((parameters, inputs) -> new CompareShapes(parameters, inputs, PARTS)));
    }

    /** All but the table outputs. */
    static NodeFrame<ShapeComparisonParameters> frame() {
        return new NodeFrame<>("Shape Comparison", "shape-comparison", ShapeComparisonParameters.class)
                .describe("Tests whether amplitude, pattern, position and shape of activation differ in each ROI.", """
                        <p>Takes a t, z or contrast map in each row, with no threshold to choose, and asks of each region
                        whether the effect changes its mean, and whether it changes its pattern beyond making it stronger or
                        weaker. If the pattern differs, the node says how: whether the centre moves, and whether the shape
                        changes. The effect may be groups, conditions, a score or an interaction, with covariates.</p>
                        <p>Start with the view's verdict. It speaks from the findings, whose p-values are corrected over all
                        regions and aspects together.</p>
                        <p>NaN is no data, and so is zero unless you say otherwise. All maps are measured on the voxels that
                        they have in common, and a map that would cost too many of them is named and left out of that region.
                        A difference in smoothness cannot be adjusted away, so it is tested and warned of.</p>
                        <p>Give each map one row: connect NIfTI Reader directly, not ROI Mask. The node needs all subjects
                        at once, so do not put it inside a chunk loop. The measures of shape are those of Ng et al.; the
                        weights by rank and the test of pattern are RoiShape's own.</p>
                        """)
                .type(NodeFactory.NodeType.Learner)
                .cites(Paper.NG, Paper.WESTFALL)
                .keywords("compare", "ROI", "groups", "moment invariants", "amplitude", "position", "pattern")
                .input("Maps", "A row per map, with the columns of the design.")
                .optionalInput(
                        "Regions",
                        "ROI cells, one atlas image, several mask images, or coordinates in millimetres. If connected, it replaces the choice in the dialog.")
                .figure("Mean maps", "Each level's mean map in the region with the strongest result.")
                .figure("ROI over a map", "That region over a map, to check that both are in the same space.")
                .view(
                        "The verdict, a brain coloured by result, what changed in each region, every map's quality, and a methods paragraph.");
    }
}
