package org.roishape.knime.cmrep;

import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The CM-Rep Morphometry node. */
public final class MorphometryNodeFactory extends DefaultNodeFactory {
    public MorphometryNodeFactory() {
        super(new NodeFrame<>("CM-Rep Morphometry", "cmrep-morphometry", MorphometryParameters.class)
                .describe(
                        "Tests where fitted structures are thinner, displaced or asymmetric, with family-wise p.", """
                        <p>Takes the models of CM-Rep Fit and tests an effect at every point of each structure and side:
                        on its thickness, and on how far each of its two faces lies outside the cohort's mean surface.
                        With asymmetry, it tests left minus mirrored right. The p-values are corrected over all
                        structures, sides, faces and measures together.</p>
                        <p>Of two levels, the effect is the one whose name sorts first minus the other. Larger heads have
                        larger structures, so name intracranial volume as a covariate.</p>
                        <p>Rows without a model are left out, with a warning. The node needs all subjects at once: do not
                        put it inside a chunk loop.</p>
                        """)
                .type(NodeFactory.NodeType.Learner)
                .cites(Paper.YUSHKEVICH, Paper.NICHOLS)
                .keywords("shape analysis", "vertex-wise", "thickness", "atrophy", "asymmetry", "subcortical", "GIfTI")
                .input("Fits", "A row per model, with any effect, subject and covariate columns.")
                .output("Peaks", "A row per patch, with its structure, side, face, effect in mm and p-values.")
                .output("Maps", "A row per structure, side and measure, with its least corrected p.")
                .figure("Strongest map", "The statistic of the most significant map, laid flat.")
                .view("The verdict, each map on the mean surface in 3D, the peaks and a methods paragraph.")
                .build(TestShapes::new));
    }
}
