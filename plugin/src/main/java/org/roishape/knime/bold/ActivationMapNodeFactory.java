package org.roishape.knime.bold;

import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The Activation Map node. */
public final class ActivationMapNodeFactory extends DefaultNodeFactory {
    public ActivationMapNodeFactory() {
        super(new NodeFrame<>("Activation Map", "activation-map", ActivationMapParameters.class)
                .describe(
                        "Fits a first-level GLM to each BOLD run and gives the t, z and effect maps of a contrast.",
                        """
                        <p>Models each voxel of a preprocessed run by its events, convolved with the canonical
                        double-gamma response, with cosine drift terms, optional confounds and AR(1) noise. The node does
                        no motion correction, slice timing or normalisation.</p>
                        <p>Threshold the <i>z</i> map, which allows for each voxel's degrees of freedom; Peak Finder, ROI
                        Mask and Moment Invariants pick it by themselves. Give <i>effect</i> to Group Statistics. Voxels
                        without a model are NaN.</p>
                        <p>For a whole study, let the NIfTI Reader list the <i>BOLD runs</i> of an fMRIPrep folder. This node
                        finds each run's events, confounds and mask by BIDS rules, fits all contrasts in one pass, and can
                        combine a subject's runs by fixed effects.</p>
                        <p>A run may also be a CIFTI or GIfTI series. To smooth it along the cortex, and to see its maps, choose
                        the meshes under <i>Surface maps</i> in the advanced settings.</p>
                        <p>Runs are read volume by volume, one run after another, so a run may be larger than KNIME's
                        memory. Let the NIfTI Reader link to such files.</p>
                        """)
                .cites(Paper.FRISTON, Paper.WORSLEY)
                .keywords("GLM", "BOLD", "contrast", "first level", "z-map")
                .input("Runs", "A row per BOLD run.")
                .optionalInput("Events", TaskRuns.EVENTS_PORT)
                .output(
                        "Maps",
                        "The input with the images <i>t</i>, <i>effect</i> and <i>z</i>, facts about the model and a note. A row per run, or per subject if runs are taken together, and per contrast.")
                .output("Design", "Each run's design matrix, a row per volume and regressor.")
                .figure("z-map", "The first run's z-map through its peak.")
                .figure("Design matrix", "The first run's design matrix.")
                .view("The first run's z-map and design matrix, and a methods paragraph.")
                .build(FitRuns::of));
    }
}
