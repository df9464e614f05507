package org.roishape.knime.example;

import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;

/** The Example Study node. */
public final class ExampleStudyNodeFactory extends DefaultNodeFactory {
    public ExampleStudyNodeFactory() {
        super(new NodeFrame<>("Example Study", "example-study", ExampleStudyParameters.class)
                .describe("Makes a simulated study with a known truth, for trying the other nodes without data.", """
                        <p>Everything that this node gives is simulated, and the same for the same seed.</p>
                        <p><b>Two groups of maps</b>, for Shape Comparison, ROI Mask, Moment Invariants, LDA + Permutation
                        and Group Statistics. In the region <i>reshaped</i>, group B's activation is drawn out without changing its
                        values, so only shape can tell. In <i>stronger</i> it is higher. Two more regions do not
                        differ.</p>
                        <p><b>Hippocampi with maps</b>, for CM-Rep Fit, Sample and Project. Each subject has a mask of its
                        own shape, and a map that is active at the same two places of that anatomy.</p>
                        <p><b>Subcortical segmentations</b>, for CM-Rep Fit by structure and CM-Rep Morphometry. Each head
                        has seven structures on each side, as bent ellipsoids with FreeSurfer's label numbers. In patients,
                        the right putamen has a dent, 2 mm deep, in the middle of its lateral face.</p>
                        <p><b>One activation, some outliers</b>, for CPSM Compare. In every twelve subjects, one has the
                        activation drawn out, one has it displaced and one has further clusters; the column <i>truth</i>
                        says which.</p>
                        <p><b>BOLD runs</b>, for Activation Map (contrast <i>face - house</i>), Peak Finder and the XWT
                        Coherence Optimizer. Each subject has two runs with the same blocks. Four planted regions respond
                        more to faces and oscillate briefly at each change of block, far more than real runs do.</p>
                        <p><b>BOLD runs with fibres</b>, for the XWT Coherence Optimizer and Fibre Consistency. Fibres from
                        a planted region take the same course in everyone. The streamlines are written as files into
                        <i>simulated-fibres</i> in the workflow's data folder.</p>
                        <p><b>Localiser runs</b>, for Functional ROIs. Each subject has maps of faces, bodies and objects from
                        two runs, and a blob at a place of its own in two of three parcels.</p>
                        """)
                .type(NodeFactory.NodeType.Source)
                .keywords("simulated", "demo", "sample data")
                .output("Simulated study", "A row per simulated subject or run, with its images.")
                .output(
                        "Simulated truth",
                        "For two groups, the regions to give Shape Comparison or ROI Mask. For one activation, a reference without noise. For BOLD runs, the planted ROIs; with fibres, peaks near them. For localiser runs, the parcels. Otherwise empty.")
                .output("Simulated events", "The blocks of the BOLD runs; empty for the other studies.")
                .build(ExampleStudies::plan));
    }
}
