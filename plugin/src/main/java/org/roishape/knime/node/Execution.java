package org.roishape.knime.node;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.filehandling.core.port.FileSystemPortObject;
import org.knime.filehandling.core.port.FileSystemPortObjectSpec;
import org.knime.node.DefaultModel;
import org.knime.node.parameters.NodeParameters;
import org.roishape.knime.chooser.Choosers;
import org.roishape.knime.location.Transfers;
import org.roishape.task.InputException;
import org.roishape.task.internal.Face;
import org.roishape.task.internal.WarningKind;

/**
 * Joins a node's {@link NodeJob} to KNIME's two steps, configuring and executing.
 *
 * @param tables how many table outputs come before the figures
 * @param <P> the node's settings
 */
record Execution<P extends NodeParameters>(
        String name,
        Class<P> parameters,
        BiFunction<P, Inputs, NodeJob> planner,
        int tables,
        int figures,
        boolean hasView) {
    void configure(DefaultModel.ConfigureInput in, DefaultModel.ConfigureOutput out) throws InvalidSettingsException {
        PortObjectSpec[] specs = in.getInPortSpecs();
        FileSystemPortObjectSpec port = last(specs) instanceof FileSystemPortObjectSpec system ? system : null;
        P settings = settings(in.getParameters(), port);
        Inputs ports = new Inputs(
                Arrays.copyOf(specs, specs.length - (port == null ? 0 : 1), DataTableSpec[].class),
                Fields.keepsNames(settings));
        try {
            List<OutputColumns> layouts = planner.apply(settings, ports).outputs();
            for (int table = 0; table < layouts.size(); table++) {
                out.setOutSpec(table, layouts.get(table).spec());
            }
        } catch (InputException e) {
            throw new InvalidSettingsException(Fields.face(settings).word(String.valueOf(e.getMessage())), e);
        }
        for (int figure = 0; figure < figures; figure++) {
            out.setOutSpec(tables + figure, pngSpec());
        }
        if (hasReportPort(in.getOutPortTypes())) {
            out.setOutSpec(tables + figures, ReportPort.COLUMNS.spec());
        }
        Choosers.alwaysRead(parameters, settings).forEach(ports::expect);
        List<String> warnings = ports.picks().earlyWarnings();
        if (!warnings.isEmpty()) {
            out.setWarningMessage(String.join("\n", warnings));
        }
    }

    void execute(DefaultModel.ExecuteInput in, DefaultModel.ExecuteOutput out)
            throws CanceledExecutionException, KNIMEException {
        PortObject[] data = in.getInPortObjects();
        FileSystemPortObjectSpec port = last(data) instanceof FileSystemPortObject system ? system.getSpec() : null;
        P settings = settings(in.getParameters(), port);
        Face face = Fields.face(settings);
        Run run = new Run(
                name,
                in.getExecutionContext(),
                Arrays.copyOf(data, data.length - (port == null ? 0 : 1), BufferedDataTable[].class),
                Fields.keepsNames(settings),
                face);
        Transfers transfers = Transfers.open(port, run.progress());
        try (transfers) {
            perform(planner.apply(settings, run.ports()), run);
            run.inputs().listIn(run.report(), file -> transfers.spell(file.toString()));
            deliver(run, out);
            if (hasView) {
                ReportView.finish(run, parameters, settings);
                String html = run.report().html();
                out.setInternalData(ReportView.store(run, html));
                if (hasReportPort(in.getOutPortTypes())) {
                    out.setOutData(tables + figures, ReportPort.table(name, run, html, transfers::spell));
                }
            }
            run.warningMessage().map(transfers::spell).ifPresent(out::setWarningMessage);
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (InputException e) {
            // Cancelling interrupts the thread, which makes a running read fail.
            in.getExecutionContext().checkCanceled();
            throw new KNIMEException(transfers.spell(face.word(String.valueOf(e.getMessage()))), e);
        }
    }

    private static void perform(NodeJob job, Run run) {
        Inputs ports = run.ports();
        run.report().warn(ports.picks().warnings());
        try {
            if (job.needsRows() && ports.count() > 0 && ports.isConnected(0)) {
                run.input(0).requireRows();
            }
            job.execute(run);
        } catch (EmptyInput empty) {
            run.warn(WarningKind.LOSS.of(String.valueOf(empty.getMessage())));
            run.emptyOutputs(job.outputs());
        }
        // Names are settled when an output is opened.
        run.report().warn(ports.picks().warnings());
    }

    private void deliver(Run run, DefaultModel.ExecuteOutput out) {
        List<BufferedDataTable> results = run.closeOutputs();
        for (int table = 0; table < results.size(); table++) {
            out.setOutData(table, results.get(table));
        }
        for (int figure = 0; figure < figures; figure++) {
            out.setOutData(tables + figure, new ImagePortObject(new PNGImageContent(run.png(figure)), pngSpec()));
        }
    }

    private boolean hasReportPort(PortType[] outputs) {
        return outputs.length > tables + figures;
    }

    /** A file system is connected to the last input, if to any. */
    private static @Nullable Object last(@Nullable Object[] inputs) {
        return inputs.length == 0 ? null : inputs[inputs.length - 1];
    }

    private P settings(NodeParameters shown, @Nullable FileSystemPortObjectSpec port) {
        return Choosers.read(parameters, shown, port == null ? null : port.getFSLocationSpec());
    }

    private static ImagePortObjectSpec pngSpec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }
}
