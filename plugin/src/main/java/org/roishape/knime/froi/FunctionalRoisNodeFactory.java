package org.roishape.knime.froi;

import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The Functional ROIs node. */
public final class FunctionalRoisNodeFactory extends DefaultNodeFactory {
    public FunctionalRoisNodeFactory() {
        super(new NodeFrame<>("Functional ROIs", "functional-rois", FunctionalRoisParameters.class)
                .describe("Chooses each subject's own ROIs by a localiser, and measures them in the other runs.", """
                        <p>Takes a map for each subject, run and condition. In each parcel it chooses the voxels where the
                        localiser is highest in the subject's other runs, and measures every condition in the run that
                        was left out. So no map is measured in an ROI that it chose, which would inflate its response.
                        The node stops if two runs turn out to hold the same map.</p>
                        <p>To get such rows from BOLD runs, use Activation Map with a contrast for each condition, and
                        leave <i>Take a subject's runs together</i> unticked. The responses go into LDA + Permutation as
                        they are.</p>
                        <p>Parcels are an atlas, masks or spheres. Without any, the node can make them from the overlap
                        of the subjects' localisers. It needs all subjects at once, so do not put it inside a chunk
                        loop.</p>
                        """)
                .cites(Paper.FEDORENKO)
                .keywords("fROI", "localiser", "localizer", "parcel", "cross-validation", "subject-specific")
                .input("Run maps", "A row per subject, run and condition.")
                .optionalInput(
                        "Regions",
                        "The parcels: ROI cells, one atlas image, several mask images, or coordinates in millimetres. If connected, it replaces the choice in the dialog.")
                .output("Responses", "A row per subject, parcel and condition, with the held-out response.")
                .output(
                        "ROIs",
                        "A row per subject and parcel: the ROI's size, centre and peak, its distance from the group's, and its overlap between runs.")
                .output("Parcels", "A row per parcel, with the reliability of position and response.")
                .output(
                        "Label images",
                        "A row per subject. <i>rois</i> was chosen by all its localiser runs, and is for use with other data.")
                .output(
                        "Maps",
                        "The input's measured rows, each with the label image <i>rois</i> that its run had no part in. Give it to Shape Comparison or ROI Mask, with a label image per row.")
                .figure("Profiles", "The mean response to each condition in the first twelve parcels.")
                .view(
                        "Each parcel's response profile, every subject's ROIs, their reliability, and a methods paragraph.")
                .showReportPort()
                .build(ChooseRois::new));
    }
}
