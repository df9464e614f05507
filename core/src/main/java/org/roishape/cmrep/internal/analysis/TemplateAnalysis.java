package org.roishape.cmrep.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.internal.fitting.TemplateLearner;
import org.roishape.report.Report;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.surface.ShapeMap;
import org.roishape.report.internal.surface.SurfaceViewer;
import org.roishape.shapespace.internal.Correspondence;
import org.roishape.shapespace.internal.Site;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;

/** Gathers a cohort's models, learns their template and reports on it. */
public final class TemplateAnalysis {
    /** The columns that describe a template. */
    public static final Columns<CmRepTemplate> COLUMNS = Columns.<CmRepTemplate>of()
            .text("template_id", "What the fits that start from it carry", CmRepTemplate::id)
            .integer("subjects", "The models that it was learned from", CmRepTemplate::subjects)
            .integer("modes", "The modes of variation in its shape prior", CmRepTemplate::modes);

    private static final double READING_SHARE = 0.7;

    /** A cohort with a larger share of models that lie another way is refused. */
    private static final double MOST_LEFT_OUT = 0.2;

    private final Host host;
    private final List<String> names = new ArrayList<>();
    private final List<CmRepModel> models = new ArrayList<>();

    public TemplateAnalysis(Host host) {
        this.host = host;
    }

    /** Learns from the model files in a table of fits, passing over rows without one. */
    public static CmRepTemplate learnFrom(Path fits, Host host) {
        Table all = TableReader.read(fits, FitAnalysis.MODEL.name());
        host.inputs().note(fits);
        host.inputs().warn(all.warnings());
        int column = all.require(FitAnalysis.MODEL.name());
        Table table = all.where(row -> !all.text(row, column).isEmpty());
        TemplateAnalysis cohort = new TemplateAnalysis(host);
        Parallel.forEach(
                table.size(),
                "Reading models",
                host.progress().part(0, READING_SHARE),
                row -> CmRepModel.read(table.path(row, column)),
                (model, row) -> {
                    cohort.add(String.valueOf(table.path(row, column).getFileName()), model);
                    host.inputs().note(table.path(row, column));
                });
        return Sources.about(fits.toString(), () -> cohort.learn(host.progress().part(READING_SHARE, 1)));
    }

    public void add(String name, CmRepModel model) {
        names.add(name);
        models.add(model);
    }

    /** Throws {@link InputException} if there are fewer than three models, or they do not correspond. */
    public CmRepTemplate learn(Progress progress) {
        leaveOutTurned();
        CmRepTemplate.Learned learned = CmRepTemplate.learn(models, progress);
        CmRepTemplate template = learned.template();
        Report report = host.report();
        for (int position : learned.leftOut()) {
            report.warn(List.of(WarningKind.LOSS.of(
                    names.get(position) + " lies the other way round from the rest and was left out of the"
                            + " template. Fit it again from the template.")));
        }
        report.warn(models.stream()
                .flatMap(model -> model.site().stream().map(Site::structure))
                .distinct()
                .filter(structure -> !template.parts().containsKey(structure))
                .map(structure -> WarningKind.LOSS.of(
                        "The " + structure.label() + " has fewer than three models, and is not in the template."))
                .toList());
        report.verdict(
                Verdict.summary("Template " + template.id() + " was learned from " + template.subjects() + " models"
                                + (template.parts().isEmpty()
                                        ? " and has " + template.modes() + " modes of variation."
                                        : ", with a part for each structure."))
                        .note(template.parts().isEmpty() ? "" : "Left and right share it, so that they correspond."));
        List<ShapeMap> means = new ArrayList<>();
        if (template.parts().isEmpty()) {
            means.add(ShapeViews.thickness("The mean shape", template.meanShape()));
        }
        template.parts()
                .forEach((structure, part) -> means.add(ShapeViews.thickness(
                        "The mean of " + part.subjects() + " models of the " + structure.label(),
                        template.meanShape(structure))));
        report.add(new SurfaceViewer("The template", "Shapes are scaled to 3,375 mm³.", means));
        report.methods("A cm-rep template was made by averaging the models' coefficients after removing position,"
                + " rotation, size and side. The principal components of their non-affine variation formed the"
                + " shape prior.");
        return template;
    }

    /** Models that lie another way than the rest would blur the mean, unless their own shape vouches for their axes. */
    private void leaveOutTurned() {
        Correspondence correspondence = new Correspondence();
        for (int n = 0; n < models.size(); n++) {
            correspondence.add(names.get(n), models.get(n).tag());
        }
        List<Integer> doubtful = correspondence.turned().stream()
                .filter(n -> !TemplateLearner.orientsItself(models.get(n).placed()))
                .toList();
        if (doubtful.size() > MOST_LEFT_OUT * models.size()) {
            throw new InputException(correspondence.aboutTurned());
        }
        host.report().warn(correspondence.warnings());
        for (int n = doubtful.size() - 1; n >= 0; n--) {
            int position = doubtful.get(n);
            models.remove(position);
            host.report()
                    .warn(List.of(WarningKind.LOSS.of(
                            names.remove(position) + " was left out of the template, as it lies another way.")));
        }
    }
}
