package org.roishape.knime.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.workflow.NodeContext;

/**
 * The columns that a node announced when it was configured. KNIME takes other ones at execution for a fault of the node's,
 * and has no public way to take an announcement back. So its methods are called by name. Should they go, the node still
 * gives the new columns, under KNIME's message.
 */
final class Announcement {
    private static final int FIRST_TABLE = 1;

    private Announcement() {}

    /** Only before the node has made a table. */
    static void withdrawUnless(DataTableSpec actual, NodeContext context) {
        try {
            Object container = context.getNodeContainer();
            Object node = container.getClass().getMethod("getNode").invoke(container);
            if (node.getClass().getMethod("getOutputSpec", int.class).invoke(node, FIRST_TABLE)
                            instanceof DataTableSpec announced
                    && !actual.equalStructure(announced)) {
                node.getClass().getMethod("cleanOutPorts", boolean.class).invoke(node, false);
            }
        } catch (ReflectiveOperationException e) {
            NodeLogger.getLogger(Announcement.class).warn("The announced columns could not be taken back.", e);
        }
    }
}
