package org.roishape.knime.writer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.knime.location.Location;
import org.roishape.knime.location.Saving;
import org.roishape.knime.node.ColumnTypes;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.ReportPort;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.study.FileNames;
import org.roishape.table.Column;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** Writes each report's page and warnings, all or none. */
final class WriteReports implements NodeJob {
    private final ReportWriterParameters parameters;
    private final boolean beside;
    private final Location place;
    private final List<Source> sources;
    private final OutputColumns columns;

    /** The columns of one input; without one for names, the RowID stands in. */
    private record Source(int port, int names, int pages, int warnings) {}

    WriteReports(ReportWriterParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        beside = parameters.place == ReportWriterParameters.Place.BESIDE;
        place = beside
                ? Location.require(parameters.beside, "result file")
                : Location.require(parameters.folder, "folder");
        sources = IntStream.range(0, inputs.count())
                .mapToObj(port -> source(inputs.at(port), port))
                .toList();
        columns = OutputColumns.of(List.of(Column.text("name")))
                .addFiles("report_file", ColumnTypes.TYPED, place)
                .addFiles("warnings_file", ColumnTypes.TYPED, place);
    }

    private Source source(Header input, int port) {
        int pages = input.findNamed(Header.AUTO, Kind.PLAIN, ReportPort.HTML);
        int warnings = input.findNamed(Header.AUTO, Kind.PLAIN, ReportPort.WARNINGS);
        if (pages < 0 || warnings < 0) {
            throw new InputException(
                    "Input " + (port + 1) + " holds no reports. Add the output port 'Report' to the node"
                            + " before it, and connect that one.");
        }
        return new Source(port, input.findNamed(parameters.nameColumn, Kind.PLAIN, ReportPort.NODE), pages, warnings);
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(columns);
    }

    /** One empty input must not cost the reports of the others. */
    @Override
    public boolean needsRows() {
        return sources.size() == 1;
    }

    @Override
    public void execute(Run run) {
        Path chosen = place.open();
        Path folder = beside ? chosen.toAbsolutePath().resolveSibling("") : chosen;
        String start = beside ? String.valueOf(chosen.getFileName()).replaceFirst("\\.[^.]*$", "") : "";
        Output output = run.output(columns);
        Map<String, byte[]> files = new LinkedHashMap<>();
        FileNames distinct = new FileNames();
        for (Source source : sources) {
            if (run.input(source.port).size() == 0) {
                run.warn(WarningKind.LOSS.of("Input " + (source.port + 1) + " has no rows."));
            }
            run.input(source.port).forEach(row -> {
                if (row.isMissing(source.pages)) {
                    run.warn(WarningKind.LOSS.of("Rows without a report have no file."));
                    return;
                }
                String name = distinct.next(name(start, row, source));
                String page = name + ".html";
                String warnings = name + "_warnings.txt";
                files.put(page, row.text(source.pages).getBytes(StandardCharsets.UTF_8));
                files.put(warnings, lines(row.text(source.warnings)));
                output.add(List.of(
                        name,
                        place.near(folder.resolve(page)).toCell(),
                        place.near(folder.resolve(warnings)).toCell()));
            });
        }
        Saving.all(files, folder, parameters.ifExists == IfExists.OVERWRITE);
    }

    private String name(String start, Row row, Source source) {
        String own = source.names < 0 || row.isMissing(source.names) ? row.id() : row.text(source.names);
        if (!Header.isNamed(parameters.nameColumn)) {
            own = own.toLowerCase(Locale.ROOT).replaceAll("[ +]+", "-");
        }
        return Stream.of(parameters.prefix.strip(), start, own)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("_"));
    }

    private static byte[] lines(String text) {
        return (text.isEmpty() ? "" : text + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
