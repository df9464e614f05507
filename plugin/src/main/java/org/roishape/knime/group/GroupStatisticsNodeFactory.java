package org.roishape.knime.group;

import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The Group Statistics node. */
public final class GroupStatisticsNodeFactory extends DefaultNodeFactory {
    public GroupStatisticsNodeFactory() {
        super(new NodeFrame<>("Group Statistics", "group-statistics", GroupStatisticsParameters.class)
                .describe(
                        "Tests a cohort's maps or shape samples point by point, with family-wise p by permutation.",
                        """
                        <p>Tests an effect at every point of images that share one grid: voxel maps in a common space, or
                        the samples of CM-Rep Sample. The effect may be a slope, two or more levels or an interaction,
                        between or within subjects. Without one, the mean is tested against 0. Covariates may be columns,
                        or an image per subject such as thickness. Family-wise p-values come from resampling, by the
                        maximum statistic, by cluster mass and, if chosen, by TFCE.</p>
                        <p>Of two levels, the effect is the one whose name sorts first minus the other. More levels give
                        an F in place of t. Points that were not tested are NaN. Peaks are named from an atlas or, in
                        shape coordinates, as head, body or tail and medial or lateral. CM-Rep Project takes the t-map
                        back into a subject. Samples of named structures are tested by structure and side, and corrected
                        over all of them.</p>
                        <p>For CIFTI, GIfTI and FreeSurfer maps, choose the meshes under <i>Surface maps</i> in the advanced
                        settings. Clusters then run along the cortex, and are corrected over both hemispheres and the voxels together.</p>
                        <p>Rows without an image are left out, with a warning. The node needs all subjects at once: do not
                        put it inside a chunk loop.</p>
                        """)
                .type(NodeFactory.NodeType.Learner)
                .cites(Paper.NICHOLS, Paper.WINKLER)
                .keywords(
                        "t-test",
                        "random effects",
                        "second level",
                        "permutation",
                        "cluster",
                        "TFCE",
                        "ANOVA",
                        "regression")
                .input("Images", "A row per image, with any effect, subject and covariate columns.")
                .optionalInput(
                        "Mask",
                        "ROI cells, or one row with a mask image; only points inside are tested. It replaces the mask file.")
                .output(
                        "Maps",
                        "One row with the images <i>t</i>, <i>effect</i>, <i>p_fwer</i> and <i>p_cluster</i>, and the degrees of freedom. An effect adds <i>f</i>, and of <i>t</i> and <i>f</i> one is missing. TFCE adds <i>tfce</i> and <i>p_tfce</i>. Named structures give a row for each structure and side.")
                .output("Peaks", "A row per peak, with its region, t or F, effect and p-values.")
                .figure("t-map", "The t-map in slices, on the inflated cortex or, in shape coordinates, laid flat.")
                .figure("Null distributions", "The resampled maxima of the statistic, cluster mass and TFCE.")
                .view("A summary, the t-map, the null distributions, the peaks and a methods paragraph.")
                .build(TestImages::new));
    }
}
