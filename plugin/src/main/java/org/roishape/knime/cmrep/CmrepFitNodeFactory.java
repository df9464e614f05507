package org.roishape.knime.cmrep;

import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The CM-Rep Fit node. */
public final class CmrepFitNodeFactory extends DefaultNodeFactory {
    public CmrepFitNodeFactory() {
        super(new NodeFrame<>("CM-Rep Fit", "cmrep-fit", CmrepFitParameters.class)
                .describe(
                        "Fits a continuous medial model to each segmentation of a structure such as the hippocampus.",
                        """
                        <p>A cm-rep (after Yushkevich et al.) describes a structure by one medial sheet and a radius. It
                        gives every point inside the structure shape coordinates that mean the same place in every
                        subject, with left and right mirrored into one frame. No template is needed.</p>
                        <p>For a FreeSurfer or FIRST segmentation, or any label image with a label list, tick the
                        structures to fit. Each image then gives a row per
                        structure and side, oriented by anatomy and fitted from a built-in template.</p>
                        <p>Only valid models are given: closed, without folds or self-intersection. An empty, tiny,
                        multi-piece or branching mask, or a poor fit, gets a note on its row. Check <i>dice</i> and
                        <i>note</i> before going on to CM-Rep Sample.</p>
                        <p>Each row is fitted by itself, so a chunk loop gives the same models. The node can also learn a
                        template from the whole cohort, for a second CM-Rep Fit to start from. The NIfTI Writer saves
                        templates, and models with their surfaces as GIfTI and VTK.</p>
                        """)
                .type(NodeFactory.NodeType.Learner)
                .cites(Paper.YUSHKEVICH)
                .keywords(
                        "hippocampus",
                        "subcortical",
                        "FreeSurfer",
                        "FIRST",
                        "medial",
                        "skeleton",
                        "segmentation",
                        "shape")
                .input("Segmentations", "A table with a column of label images or ROIs.")
                .optionalInput(
                        "Starting template",
                        "One row with a template from another CM-Rep Fit. It replaces the template file.")
                .output(
                        "Models",
                        "The input with <i>model</i>, <i>fitted_mask</i>, the fit's quality, volume, thickness and a note.")
                .output("Cohort template", "One row with the learned template, if that is switched on; else no rows.")
                .figure("Outline", "The worst fit's outline over its mask.")
                .figure("Boundary", "That model's shaded boundary, coloured by thickness.")
                .figure("Mean thickness", "The cohort's mean thickness as a flat map.")
                .view("The worst fit, the cohort's mean thickness and a methods paragraph.")
                .build(FitModels::new));
    }
}
