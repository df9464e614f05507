package org.roishape.knime.cmrep;

import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;
import org.roishape.knime.node.Paper;

/** The CM-Rep Project node. */
public final class CmrepProjectNodeFactory extends DefaultNodeFactory {
    public CmrepProjectNodeFactory() {
        super(new NodeFrame<>("CM-Rep Project", "cmrep-project", CmrepProjectParameters.class)
                .describe("Projects an image in shape coordinates back into each subject's own space.", """
                        <p>The reverse of CM-Rep Sample: each voxel inside a row's model gets the value at its shape
                        coordinates, and voxels outside are NaN. The usual use is to show a group's t-map in one subject's
                        anatomy: connect the subjects to the first input and the maps of Group Statistics to the
                        second.</p>
                        <p>Without the second input, each row's own image in shape coordinates is projected.</p>
                        """)
                .cites(Paper.YUSHKEVICH)
                .keywords("hippocampus", "shape coordinates", "back-projection")
                .input("Subjects", "A table with a model column and an image column that gives each subject's grid.")
                .optionalInput(
                        "Common image",
                        "One row with the image in shape coordinates for all subjects, or one for each structure and side.")
                .output("Projections", "The input with the image <i>projected</i> and a note.")
                .figure("In the subject", "The first projection in slices through its largest value.")
                .figure("On the boundary", "The image on the first subject's boundary.")
                .figure("Flat map", "The image in shape coordinates.")
                .view("The image in the first subject's space, on its boundary and laid flat.")
                .build(ProjectImages::new));
    }
}
