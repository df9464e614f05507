package org.roishape.knime.reader;

import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;

/** The NIfTI Reader node. */
public final class NiftiReader2NodeFactory extends DefaultNodeFactory {
    public NiftiReader2NodeFactory() {
        super(frame(NiftiReader2Parameters.class).build(ReadImages::plan));
    }

    static <P extends NiftiReaderParameters> NodeFrame<P> frame(Class<P> parameters) {
        return new NodeFrame<>("NIfTI Reader", "nifti-reader", parameters)
                .describe("Reads brain images from a file, a study table, a folder or a column of paths.", """
                        <p>Reads maps, masks, atlases and BOLD runs into image cells, with their BIDS
                        entities. It takes NIfTI, Analyze, FreeSurfer's MGH and MGZ, NRRD, and AFNI's HEAD and BRIK. Every file
                        is read to its end once, so a damaged one is found here.</p>
                        <p>It also reads surface maps: CIFTI, GIfTI and FreeSurfer's. The files of a left and a right hemisphere
                        become one cell.</p>
                        <p>Without an input table, choose an image, a folder or a study table. A study table (CSV, TSV or
                        .xlsx) has a row per image and a column of paths relative to the table; its other columns are
                        kept. With an input table, a Path, URI or string column names the files.</p>
                        <p>Choose files relative to the workflow if it is to move between machines. They may also be in
                        a Hub space, or on any file system that a connector node gives to the optional port. Such files are
                        copied into the workflow, and the output's columns are known only after executing.</p>
                        """)
                .type(NodeFactory.NodeType.Source)
                .keywords("nii", "MGZ", "NRRD", "AFNI", "Analyze", "BIDS", "import")
                .optionalInput(
                        "Paths",
                        "A table with a column of paths. If connected, it replaces the choice of file or folder.")
                .fileSystem("The file system to read from, such as a Hub space or a bucket.")
                .output(
                        "Images",
                        "A row per file: the study's columns, the image and, if asked for, the facts of its header.")
                .view("The first image in three planes, the header facts of the images, and any skipped files.");
    }
}
