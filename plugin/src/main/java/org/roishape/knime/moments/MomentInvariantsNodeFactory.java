package org.roishape.knime.moments;

import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The Moment Invariants node. */
public final class MomentInvariantsNodeFactory extends DefaultNodeFactory {
    public MomentInvariantsNodeFactory() {
        super(new NodeFrame<>("Moment Invariants", "moment-invariants", MomentInvariantsParameters.class)
                .describe("Measures the 3D shape of activation within each ROI as seven invariants.", """
                        <p>Treats an ROI's voxels as point masses and gives seven numbers that do not change when the
                        activation is moved, turned or mirrored: J1 to J3 from its second moments, and B3 to B6 from its
                        third to sixth (after Ng et al. 2006). The two usual amplitude measures, mean of the active values
                        and percent active, stand beside them.</p>
                        <p>Voxels weigh by their rank in the ROI or, as in the paper, by their value above a threshold.
                        The paper's weights leave an ROI with fewer than four active voxels without invariants. With any
                        weights, a stronger activation or a smaller field of view changes the invariants. To test shape
                        apart from those, use Shape Comparison.</p>
                        <p>Rows usually come from ROI Mask or the XWT Coherence Optimizer, and go on to
                        LDA + Permutation.</p>
                        """)
                .cites(Paper.NG)
                .keywords("shape", "ROI", "features", "3DMI")
                .input("ROIs", "A table with an image column and an ROI column.")
                .output(
                        "Invariants",
                        "The input with voxel counts, amplitude measures, the invariants, coverage and a note.")
                .figure("ROI over the map", "One row's ROI over its map, in three planes.")
                .figure(
                        "Activation surface",
                        "That row's active voxels on their first two principal axes, with value as height.")
                .view("One row's ROI and activation surface, every map's values and quality, and a methods paragraph.")
                .build(MeasureMoments::new));
    }
}
