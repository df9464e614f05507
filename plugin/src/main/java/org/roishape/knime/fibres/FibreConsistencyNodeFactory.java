package org.roishape.knime.fibres;

import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The Fibre Consistency node. */
public final class FibreConsistencyNodeFactory extends DefaultNodeFactory {
    public FibreConsistencyNodeFactory() {
        super(new NodeFrame<>("Fibre Consistency", "fibre-consistency", FibreConsistencyParameters.class)
                .describe(
                        "Measures how alike the fibres through each ROI are across subjects, before and after optimisation.",
                        """
                        <p>Sums up which ways the streamlines through an ROI run, as a trace map, and gives the mean distance
                        between two subjects' maps. A <i>change</i> below 0 means that the subjects became more alike.</p>
                        <p><b>Smaller ROIs hold fewer fibres,</b> which alone changes the distance. So read <i>change</i> beside
                        <i>chance_change</i>, which random ROIs of the new size give.</p>
                        <p>Connect either of the first two outputs of the XWT Coherence Optimizer, with a column of
                        streamline files. A name must mean the same region in every subject, and each subject's ROIs and
                        streamlines must lie in one space.</p>
                        """)
                .cites(Paper.DENG)
                .keywords("tractography", "streamlines", "fibers", "DTI", "trace map")
                .input(
                        "ROIs and streamlines",
                        "A row per subject with label images, or per subject and ROI with ROI cells.")
                .output(
                        "Consistency",
                        "A row per ROI, with the distance before and after, its change and that of random ROIs.")
                .output("Subjects", "A row per subject and ROI, with its fibres and its distance from the others.")
                .output("Trace maps", "A row per subject, ROI and direction.")
                .figure("Fibres", "The first subjects' fibres through the ROI that gained most clearly.")
                .figure("Spheres", "Their trace maps.")
                .view("The verdict, tables, figures and a methods paragraph.")
                .build(TraceFibres::new));
    }
}
