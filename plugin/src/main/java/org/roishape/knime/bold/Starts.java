package org.roishape.knime.bold;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.knime.core.data.DataCell;
import org.roishape.events.internal.RowsByRun;
import org.roishape.knime.location.Location;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.InputTable;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.nifti.ImageNames;
import org.roishape.roi.Spheres;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.wavelet.internal.XwtAnalysis;
import org.roishape.wavelet.internal.XwtStarts;

/** Where each run's ROIs start: in the third input, or in a file. */
final class Starts {
    private static final int PORT = 2;

    private final XwtOptimizerParameters parameters;
    private final Inputs inputs;
    private final int bold;

    Starts(XwtOptimizerParameters parameters, Inputs inputs, int bold) {
        this.bold = bold;
        this.parameters = parameters;
        this.inputs = inputs;
        if (!inputs.isConnected(PORT) && Location.of(parameters.starts).isEmpty()) {
            throw new InputException(
                    "There are no starting points. Connect peaks or ROIs to the third input, or choose a file.");
        }
        if (!inputs.isConnected(PORT)) {
            inputs.expect(parameters.starts);
        }
    }

    /** Reads what all rows share, and returns how to get one row's starts. */
    Function<Row, XwtStarts> open(Run run, XwtAnalysis analysis) {
        if (inputs.isConnected(PORT)) {
            return fromInput(run.input(PORT), analysis);
        }
        Path file = Location.require(parameters.starts, "starts file").resolve();
        XwtStarts common = ImageNames.isImage(file.toString()) ? analysis.regions(file) : analysis.peaks(file);
        return row -> common;
    }

    private Function<Row, XwtStarts> fromInput(InputTable input, XwtAnalysis analysis) {
        Table table = input.toTable();
        RowsByRun byRun = new RowsByRun("starts", table, inputs.at(0).empty(), Study.PATH);
        int rois = input.header().find(Header.AUTO, Kind.ROI);
        int images = input.header().find(Header.AUTO, Kind.IMAGE);
        List<Row> all = input.rows();
        int origins = table.find(inputs.at(0).name(bold));
        boolean peaks = rois < 0 && (images < 0 || input.header().hasCoordinates());
        // In a table of label images, a column with the runs' name holds those images, not their origin.
        int origin = !peaks && rois < 0 && origins == images ? -1 : origins;
        return run -> {
            List<Integer> own = fromOneRun(byRun.numbers(run), all, origin, run);
            if (peaks) {
                return XwtStarts.atPeaks(Spheres.of(table.where(Set.copyOf(own)::contains), Spheres.DEFAULT_RADIUS));
            }
            if (rois >= 0) {
                return XwtStarts.of(own.stream().map(n -> all.get(n).roi(rois)).toList());
            }
            if (own.size() > 1) {
                throw new InputException("Input 3 has " + own.size() + " label images for this run. Keep one.");
            }
            return analysis.regions(all.get(own.get(0)).image(images));
        };
    }

    /** Where the matched starts still carry several BOLD runs, keeps those that came from this one. */
    private List<Integer> fromOneRun(List<Integer> matched, List<Row> all, int origin, Row run) {
        if (origin < 0) {
            return matched;
        }
        Map<DataCell, List<Integer>> byOrigin = matched.stream()
                .filter(n -> !all.get(n).isMissing(origin))
                .collect(Collectors.groupingBy(n -> all.get(n).cell(origin)));
        List<Integer> own = byOrigin.size() <= 1 ? matched : byOrigin.get(run.cell(bold));
        if (own == null) {
            throw new InputException("The starts come from " + byOrigin.size()
                    + " other runs. Give both inputs a subject column, and keep one run's starts for each subject.");
        }
        return own;
    }
}
