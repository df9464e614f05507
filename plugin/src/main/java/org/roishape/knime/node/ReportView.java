package org.roishape.knime.node;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.DefaultView;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.roishape.table.Column;

/** The view of every node: its report, kept with the executed workflow and shown by one page. */
final class ReportView {
    private static final String NOT_EXECUTED = "<p>Execute the node to see its results.</p>";

    private ReportView() {}

    static DefaultView define(DefaultView.RequireViewParameters start, String description) {
        return start.withoutParameters()
                .description(description)
                .page(ViewPage::build)
                .initialData(data -> data.data(ReportView::html));
    }

    /** Ends the report with the node's settings, and with what it settled by itself. */
    static void finish(Run run, Class<?> type, NodeParameters settings) {
        listSettings(type, settings, run);
        run.ports().picks().remarks().forEach(run.report()::paragraph);
    }

    /** The page as a table of one cell, which KNIME saves with the node. */
    static BufferedDataTable store(Run run, String html) {
        return Output.single(run.context(), OutputColumns.of(List.of(Column.text("report"))), List.of(html));
    }

    private static void listSettings(Class<?> type, NodeParameters settings, Run run) {
        if (type.getSuperclass() != null) {
            listSettings(type.getSuperclass(), settings, run);
        }
        for (Field field : type.getDeclaredFields()) {
            Widget widget = field.getAnnotation(Widget.class);
            try {
                field.setAccessible(true);
                Object value = field.get(settings);
                if (value instanceof NodeParameters group) {
                    listSettings(group.getClass(), group, run);
                } else if (widget != null) {
                    run.report().setting(widget.title(), text(field, value, run.ports()));
                }
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private static String text(Field field, @Nullable Object setting, Inputs inputs) {
        if (setting instanceof ColumnFilter filter) {
            return String.join(", ", inputs.at(0).names(filter, ColumnLists.kind(field)));
        }
        if (setting instanceof Optional<?> optional) {
            return optional.map(Object::toString).orElse("off");
        }
        return setting instanceof String[] list ? String.join(", ", list) : String.valueOf(setting);
    }

    private static String html(DefaultView.ViewInput input) {
        // The input gives the data of the factory's newest node, which after copying a node is the copy.
        NodeContext context = NodeContext.getContext();
        PortObject[] held = context != null
                        && context.getNodeContainer() instanceof NativeNodeContainer node
                        && node.getNodeModel() instanceof PortObjectHolder own
                ? own.getInternalPortObjects()
                : input.getInternalPortObjects();
        if (held == null || held.length == 0) {
            return NOT_EXECUTED;
        }
        try (CloseableRowIterator rows = ((BufferedDataTable) held[0]).iterator()) {
            return Cells.text(rows.next().getCell(0));
        }
    }
}
