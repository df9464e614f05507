package org.roishape.knime.node;

import java.util.function.Supplier;
import org.knime.core.node.workflow.NodeContext;

/** Lets work on another thread resolve workflow-relative locations. */
final class NodeContexts {
    private NodeContexts() {}

    static <T> T in(NodeContext node, Supplier<T> work) {
        NodeContext.pushContext(node);
        try {
            return work.get();
        } finally {
            NodeContext.removeLastContext();
        }
    }
}
