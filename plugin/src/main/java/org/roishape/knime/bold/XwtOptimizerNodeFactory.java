package org.roishape.knime.bold;

import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The XWT Coherence Optimizer node. */
public final class XwtOptimizerNodeFactory extends DefaultNodeFactory {
    public XwtOptimizerNodeFactory() {
        super(new NodeFrame<>("XWT Coherence Optimizer", "xwt-optimizer", XwtOptimizerParameters.class)
                .describe(
                        "Moves and reshapes a run's ROIs for their cross-wavelet coherence with a block paradigm.", """
                        <p>Counts at how many of the paradigm's transitions two voxels share significant high-frequency
                        cross-wavelet power. All ROIs of a run are then grown and trimmed together, within grey matter and
                        near their starts, to raise that coherence. It needs a block design and at least two ROIs.</p>
                        <p><b>Selection alone raises coherence,</b> and on real data it is near chance. So compare
                        <i>gain</i> with <i>chance_gain</i>, which the same optimisation reaches on time-shifted
                        paradigms, and best with <i>held_out_gain</i> on a second run. The view states the verdict.</p>
                        <p>With the paper's noise model, ROIs can leave a plain activation. Fitting the noise to GLM
                        residuals, which is our variant, keeps them on it. On the real runs that we tried, simply keeping
                        the voxels of highest t did better than either, so the node gives those too, as
                        <i>labels_highest_t</i>.</p>
                        <p>Start from the peaks of Peak Finder, from ROI cells or from a label image. Runs are taken one
                        after another, and only voxels near the ROIs are held in memory. If the input comes from
                        Activation Map, the first output can go straight to Moment Invariants.</p>
                        """)
                .type(NodeFactory.NodeType.Learner)
                .cites(Paper.DENG, Paper.GRINSTED)
                .keywords("wavelet", "connectivity", "network", "ROI", "BOLD")
                .input("Runs", "A row per BOLD run.")
                .optionalInput("Events", TaskRuns.EVENTS_PORT)
                .optionalInput(
                        "Starts",
                        "Peaks in the columns x, y and z, ROI cells, or a label image. They are matched to runs like the events, and also by path. If connected, it replaces the file in the dialog.")
                .output(
                        "ROIs",
                        "A row per run and ROI, with the checks before and after, and the ROI cells <i>roi_start</i> and <i>roi_mask</i>.")
                .output(
                        "Networks",
                        "A row per run with coherence, the gains, the verdict, and images of labels and votes.")
                .output("Votes", "A row per voxel of each ROI, with its vote before and after.")
                .output("Pairs", "The ROI-pair matrix, a row per pair, with coherence and Pearson correlation.")
                .output("Time series", "Each ROI's mean signal in each volume.")
                .figure("Before and after", "The first run's ROIs and their movement.")
                .figure("Interaction map", "Its mean interaction map under the paradigm.")
                .figure("Coherence by round", "Its network's coherence as the optimisation goes.")
                .figure("Pair matrix", "Its coherence between each two ROIs.")
                .view("The first run's verdict, figures and ROIs, and a methods paragraph.")
                .build(OptimiseRuns::new));
    }
}
