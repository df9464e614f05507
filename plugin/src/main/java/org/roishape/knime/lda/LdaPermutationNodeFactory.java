package org.roishape.knime.lda;

import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The LDA + Permutation node. */
public final class LdaPermutationNodeFactory extends DefaultNodeFactory {
    public LdaPermutationNodeFactory() {
        super(new NodeFrame<>("LDA + Permutation", "lda-permutation", LdaPermutationParameters.class)
                .describe(
                        "Tests in each ROI whether features differ between groups or conditions, or follow a score.",
                        """
                        <p>Takes any table of features, such as that of Moment Invariants or CPSM Compare. Features that
                        are all positive are log-transformed, and all are standardised. The effect may be
                        levels, a slope or an interaction, with covariates and repeated rows. Its p-value comes from a
                        wild bootstrap, which allows for unequal spread.</p>
                        <p>With a group column, equal variance and no covariates, the test is that of the papers: the
                        linear discriminant is fitted anew for every relabelling of the subjects. If there are no more
                        labellings than requested, all are tried and the test is exact.</p>
                        <p>Across ROIs, report <i>p_fwer</i> (family-wise, by step-down minimum p) or <i>p_fdr</i>
                        (Benjamini-Hochberg). The tests of mean activation and percent active stand beside each p, to
                        show what amplitude alone would find. Rows with missing features are left out and counted.</p>
                        <p>The scores come from a discriminant fitted to the same rows, so they look better separated than
                        new data would. The node needs all subjects at once: do not put it inside a chunk loop.</p>
                        """)
                .type(NodeFactory.NodeType.Learner)
                .cites(Paper.NG, Paper.WESTFALL, Paper.BENJAMINI)
                .keywords("discriminant", "p-value", "statistics", "group difference")
                .input("Features", "A row per subject and ROI, with the columns of the design.")
                .output("Tests", "A row per ROI with group sizes, the statistic and its p-values.")
                .output("Scores", "The input with each row's discriminant score.")
                .output(
                        "Weights",
                        "A row per ROI and feature with its weight in the discriminant and, under a design, its estimate.")
                .figure("Shape against amplitude", "The p-values of shape and of both amplitude measures, by ROI.")
                .figure("Scores by group", "The discriminant scores in the best ROIs.")
                .figure("Null histogram", "The resampled statistics and the observed one, in the best ROIs.")
                .view("The three figures, all tests and a methods paragraph.")
                .build(TestFeatures::new));
    }
}
