package org.roishape.knime.cmrep;

import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The CM-Rep Sample node. */
public final class CmrepSampleNodeFactory extends DefaultNodeFactory {
    public CmrepSampleNodeFactory() {
        super(new NodeFrame<>("CM-Rep Sample", "cmrep-sample", CmrepSampleParameters.class)
                .describe("Samples each image into the shape coordinates of its cm-rep model.", """
                        <p>Reads each image at the points of a regular grid inside its model: u1 from tail to head, u2
                        from medial to lateral, and xi from the lower face through the medial sheet to the upper face. All
                        subjects then share one grid, and Group Statistics can compare them point by point. Points outside
                        the structure are NaN.</p>
                        <p>The image must lie in the same world space as the segmentation that the model was fitted to,
                        on any grid. Each row uses its own model. For maps in a common space, such as MNI, connect one
                        model to the second input.</p>
                        <p>Smoothing here runs inside the structure, so it mixes in no neighbouring tissue.</p>
                        """)
                .cites(Paper.YUSHKEVICH)
                .keywords("hippocampus", "shape coordinates", "normalisation", "thickness")
                .input(
                        "Images and models",
                        "A table with an image column and, unless the second input is connected, a model column.")
                .optionalInput("Common model", "One row with the model for all images.")
                .output(
                        "Samples",
                        "The input with the images <i>sample</i>, <i>thickness</i>, <i>depth</i> and <i>volume_element</i>, the sample's coverage and mean, and a note.")
                .figure("Mean sample", "The mean of the samples as a flat map.")
                .figure("Mean thickness", "The models' mean thickness as a flat map.")
                .view("Flat maps of the mean sample and the mean thickness, and a methods paragraph.")
                .build(SampleImages::new));
    }
}
