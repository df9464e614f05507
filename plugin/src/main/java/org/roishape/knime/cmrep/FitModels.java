package org.roishape.knime.cmrep;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.internal.ModelFit;
import org.roishape.cmrep.internal.analysis.FitAnalysis;
import org.roishape.cmrep.internal.analysis.FitOptions;
import org.roishape.cmrep.internal.analysis.FitReport;
import org.roishape.cmrep.internal.analysis.TemplateAnalysis;
import org.roishape.cmrep.internal.anatomy.SiteLabels;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.cell.ModelCell;
import org.roishape.knime.cell.RoiCell;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Fits each row, and then learns a template from the cohort if asked. */
final class FitModels implements NodeJob {
    private static final OutputColumns TEMPLATE =
            OutputColumns.of(List.of()).add("template", ModelCell.TYPE).add(TemplateAnalysis.COLUMNS.list());

    private final CmrepFitParameters parameters;
    private final boolean named;
    private final int masks;
    private final int templates;
    private final OutputColumns columns;

    private record Fitted(String owner, ModelFit fit, List<@Nullable Object> cells) {}

    FitModels(CmrepFitParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        Values values =
                FitOptions.check(Fields.read(parameters).with(FitOptions.STRUCTURES, parameters.structureNames()));
        named = !FitOptions.structures(values).isEmpty();
        masks = inputs.at(0).pick(parameters.maskColumn, Kind.REGION, "roi_mask", "mask", "image");
        templates = inputs.isConnected(1) ? inputs.at(1).pick(Header.AUTO, Kind.MODEL, "template") : -1;
        if (named) {
            inputs.expect(parameters.labelList);
        }
        if (templates < 0) {
            inputs.expect(parameters.template);
        }
        columns = OutputColumns.after(inputs.at(0))
                .add(FitAnalysis.MODEL.name(), ModelCell.TYPE)
                .add(FitAnalysis.FITTED_MASK.name(), ImageCell.TYPE)
                .add(FitAnalysis.columns(values));
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(columns, TEMPLATE);
    }

    @Override
    public void execute(Run run) {
        Option<?>[] unused = Stream.of(named ? null : FitOptions.LABEL_LIST, templates < 0 ? null : FitOptions.TEMPLATE)
                .filter(Objects::nonNull)
                .toArray(Option<?>[]::new);
        Values values = run.values(parameters, unused).with(FitOptions.STRUCTURES, parameters.structureNames());
        FitAnalysis analysis = templates < 0
                ? new FitAnalysis(values, null, run)
                : new FitAnalysis(
                        values,
                        run.input(1).only("a template", row -> ((ModelCell) row.cell(templates)).template()),
                        run);
        FitReport report = new FitReport(run);
        TemplateAnalysis cohort = new TemplateAnalysis(run);
        Output output = run.output(columns);
        run.input(0)
                .rowWise("Fitting")
                .skipUnreadable(parameters.skipUnreadable)
                .part(0, 0.95)
                .measure(
                        row -> fit(row, analysis, run),
                        (row, fits) -> {
                            for (int n = 0; n < fits.size(); n++) {
                                Fitted fitted = fits.get(n);
                                if (named) {
                                    output.add(row, n, fitted.cells);
                                } else {
                                    output.add(row, fitted.cells);
                                }
                                report.add(fitted.owner, fitted.fit);
                                if (parameters.learnTemplate) {
                                    fitted.fit.model().ifPresent(model -> cohort.add(fitted.owner, model));
                                }
                            }
                        },
                        named
                                ? output::addNumberedFailure
                                : (row, reason) -> output.add(
                                        row,
                                        Output.values(null, null, ModelFit.COLUMNS.values(ModelFit.failed(reason)))));
        report.finish(analysis.methods(), parameters.skipUnreadable);
        Output template = run.output(TEMPLATE);
        if (parameters.learnTemplate) {
            learn(cohort, template, run);
        }
    }

    private List<Fitted> fit(Row row, FitAnalysis analysis, Run run) {
        if (row.cell(masks) instanceof RoiCell) {
            String name = row.text(masks);
            String owner = row.nameOr(name) + (row.nameOr(name).equals(name) ? "" : ", " + name);
            return List.of(fitted(owner, analysis.measure(row.roi(masks), name), run));
        }
        ImageInput image = row.image(masks);
        String owner = row.nameOr(image.name());
        List<Fitted> fits = analysis.measure(image, image.name(), row::warn, result -> fitted(owner, result, run));
        if (!named
                && parameters.labels.isBlank()
                && image.volumes() == 1
                && fits.get(0).fit.model().isEmpty()
                && isWholeHead(image.readMap())) {
            throw new InputException(image.name() + ": labels many structures, which cannot be fitted as one. Tick the"
                    + " structures to fit, or give the numbers of one as 'Labels'.");
        }
        return fits;
    }

    /** Whether some structure is there on both sides, under FreeSurfer's numbers. */
    private static boolean isWholeHead(Image labels) {
        Set<Integer> present = Arrays.stream(labels.values())
                .distinct()
                .mapToObj(value -> (int) Math.rint(value))
                .collect(Collectors.toSet());
        return Stream.of(Structure.values())
                .anyMatch(structure -> Site.of(List.of(structure)).stream()
                        .allMatch(site ->
                                SiteLabels.FREESURFER.numbers(site).stream().anyMatch(present::contains)));
    }

    private static Fitted fitted(String owner, FitAnalysis.Result result, Run run) {
        ModelCell cell = result.fit()
                .model()
                .map(model -> ModelCell.of(run.context(), result.stem(), model))
                .orElse(null);
        return new Fitted(
                owner + (result.site() == null ? "" : ", " + result.site()),
                result.fit(),
                Output.values(cell, result.fittedMask(), result.cells()));
    }

    private static void learn(TemplateAnalysis cohort, Output output, Run run) {
        CmRepTemplate template;
        try {
            template = cohort.learn(run.progress().part(0.95, 1));
        } catch (InputException e) {
            run.warn(WarningKind.CAUTION.of("No template was learned: " + e.getMessage()));
            return;
        }
        output.add(Output.values(
                ModelCell.of(run.context(), "cohort", template), TemplateAnalysis.COLUMNS.values(template)));
    }
}
