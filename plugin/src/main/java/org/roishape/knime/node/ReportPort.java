package org.roishape.knime.node;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.BufferedDataTable;
import org.roishape.report.internal.Summary;
import org.roishape.table.Column;

/** The output on which a node hands on its report and its warnings, as a table of one row. */
public final class ReportPort {
    public static final String NODE = "node";
    public static final String WARNINGS = "warnings";
    public static final String HTML = "html";

    static final String NAME = "Report";
    static final String DESCRIPTION =
            "One row with the verdict, every warning, the methods and the view's page, for the Report Writer.";
    static final OutputColumns COLUMNS = OutputColumns.of(List.of(Column.text(NODE), Column.text("verdict")))
            .add("warning_count", IntCell.TYPE)
            .add(Stream.of(WARNINGS, "methods", HTML).map(Column::text).toList());

    private ReportPort() {}

    static BufferedDataTable table(String node, Run run, String html, UnaryOperator<String> spell) {
        Summary summary = run.report().summary();
        return Output.single(
                run.context(),
                COLUMNS,
                List.of(
                        node,
                        String.join("\n", summary.verdict()),
                        summary.warnings().size(),
                        spell.apply(String.join("\n", summary.warnings())),
                        String.join("\n", summary.methods()),
                        html));
    }
}
