package org.roishape.knime.cpsm;

import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The CPSM Compare node. */
public final class CpsmCompareNodeFactory extends DefaultNodeFactory {
    public CpsmCompareNodeFactory() {
        super(new NodeFrame<>("CPSM Compare", "cpsm-compare", CpsmCompareParameters.class)
                .describe("Measures how the shape of each map's main cluster differs from a reference.", """
                        <p>Compares the outline of each map's primary cluster with the reference's, slice by slice, by the
                        centroid-based polar shape metric (CPSM; Khullar et al. 2011). It also gives the distance between
                        the clusters' centres (DCM) and the ratio of activation outside them (SPR). Maps on another grid
                        are resampled to the reference's.</p>
                        <p><b>CPSM alone misleads.</b> It sums over the slices that both clusters occupy and is rescaled
                        for each pair, so a cluster that barely meets its reference can score best. Read it beside Dice
                        and the surface distances; the view lists the rows where they disagree.</p>
                        <p>The first output can go to LDA + Permutation, but comparisons with a shared mean, and pairs, are
                        not independent: for a test, use a reference image from other data. Only with such an image does a
                        chunk loop give the same results.</p>
                        """)
                .cites(Paper.KHULLAR)
                .keywords("shape", "Dice", "overlap", "Hausdorff", "outlier", "variability")
                .input("Maps", "A row per map.")
                .optionalInput(
                        "Reference",
                        "One row with a reference image. If connected, it replaces the choice in the dialog.")
                .optionalInput("Regions", "ROI cells, as from ROI Mask. Maps are compared within each in turn.")
                .output(
                        "Comparisons",
                        "A row per comparison: the input's columns, CPSM, DCM, SPR, Dice, surface distances and a note.")
                .output("Slices", "A row per comparison and slice, with CPSM's four features.")
                .figure("Orbital graph", "Each comparison as a disc: its orbit is CPSM, its size DCM.")
                .figure("CPSM and SPR", "Both measures by map.")
                .figure("Overlaid slices", "The best and the worst comparison.")
                .figure("CPSM against Dice", "Where the two disagree.")
                .figure("Pairs heat map", "For all pairs: CPSM between each two maps.")
                .figure("Pairs bars", "For all pairs in a small cohort: each map's CPSM values, stacked.")
                .view(
                        "The figures, the comparisons in which CPSM misleads, the first comparisons, and a methods paragraph.")
                .build(CompareMaps::new));
    }
}
