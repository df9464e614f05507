package org.roishape.knime.node;

import java.util.function.Supplier;
import org.roishape.report.internal.Host;
import org.roishape.study.internal.Outcome;

/** What going through an input's rows needs of the node's execution. */
interface RowHost extends Host {
    void warn(String message);

    void warnIfSkipped(Outcome<?> outcome);

    void takeWarnings(Row row);

    <T> T inContext(Supplier<T> work);
}
