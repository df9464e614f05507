package org.roishape.knime.reader;

import org.knime.node.DefaultNodeFactory;

/** The NIfTI Reader of releases 1.0 and 1.1, which saved workflows keep. */
public final class NiftiReaderNodeFactory extends DefaultNodeFactory {
    public NiftiReaderNodeFactory() {
        super(NiftiReader2NodeFactory.frame(NiftiReaderParameters.class)
                .superseded("This one always adds the twelve facts of each header as columns.")
                .build(ReadImages::plan));
    }
}
