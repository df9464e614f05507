package org.roishape.driver;

import org.knime.core.node.BufferedDataContainer;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** A node that hands on its input's columns without any row, as a filter does that nothing passes. */
public final class NoRows extends DefaultNodeFactory {
    public NoRows() {
        super(DefaultNode.create()
                .name("No Rows")
                .icon("")
                .shortDescription("Removes every row.")
                .fullDescription("")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Rows", "").addOutputTable("No rows", ""))
                .model(model -> model.withoutParameters()
                        .configure((in, out) -> out.setOutSpec(0, in.getInTableSpec(0)))
                        .execute((in, out) -> {
                            BufferedDataContainer none = in.getExecutionContext()
                                    .createDataContainer(in.getInTable(0).getDataTableSpec());
                            none.close();
                            out.setOutData(0, none.getTable());
                        })));
    }
}
