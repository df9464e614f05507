package org.roishape.knime.writer;

import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.roishape.knime.node.NodeFrame;

/** The Report Writer node. */
public final class ReportWriterNodeFactory extends DefaultNodeFactory {
    public ReportWriterNodeFactory() {
        super(new NodeFrame<>("Report Writer", "report-writer", ReportWriterParameters.class)
                .describe("Saves the reports and warnings of other nodes as files.", """
                        <p>A run without a desktop has nobody to open its views. This node saves each as <i>NAME.html</i>,
                        which holds the verdict, the figures, the methods and the settings, and opens in any browser. The
                        warnings also go into <i>NAME_warnings.txt</i>, a line each, which is empty if there are none.</p>
                        <p>Connect the <i>Report</i> output of an analysis. Shape Comparison has one from the start; any
                        other RoiShape node with a view gets one when you add its output port. Add an input here for each
                        further report. The reader's is worth keeping, since it names skipped files.</p>
                        <p>The place may be local, relative to the workflow, in a Hub space, or on the file system at the
                        optional port. The files appear together when all are written.</p>
                        """)
                .type(NodeFactory.NodeType.Sink)
                .keywords("HTML", "export", "save", "warnings", "scheduled")
                .input("Reports", "A row per report, from a Report output or from a loop that has collected several.")
                .moreInputs("The reports of a further node.")
                .fileSystem("The file system to write to, such as a Hub space or a bucket.")
                .output("Files", "A row per report, with its name and the paths of its page and its warnings.")
                .build(WriteReports::new));
    }
}
