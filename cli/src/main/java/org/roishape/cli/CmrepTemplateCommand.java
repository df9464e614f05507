package org.roishape.cli;

import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.internal.analysis.FitAnalysis;
import org.roishape.cmrep.internal.analysis.TemplateAnalysis;
import org.roishape.table.Table;
import org.roishape.table.TableReader;

/** Learns a template from a cohort's models. */
final class CmrepTemplateCommand extends Analysis {
    @Override
    Usage usage() {
        return new Usage(
                "Learn a mean shape and a shape prior from fitted models, for cmrep-fit --template.",
                Usage.Operand.one("FITS", "The fits.tsv that cmrep-fit wrote. Rows without a model are passed over."),
                "cmrep-template fits/fits.tsv --out cohort");
    }

    @Override
    String title() {
        return "Cm-rep template";
    }

    @Override
    void inspect(CommandRun run) {
        Table fits = TableReader.read(path(), run.inputs().reading(), FitAnalysis.MODEL.name());
        fits.require(FitAnalysis.MODEL.name());
        run.inputs().warn(fits.warnings());
        run.inputs().record(fits.choices());
    }

    @Override
    void analyse(CommandRun run) {
        String name = "cohort" + CmRepTemplate.SUFFIX;
        CmRepTemplate template = TemplateAnalysis.learnFrom(path(), run);
        run.write(name, template.toBytes());
        String structures = template.parts().isEmpty() ? "" : " --structures all";
        run.report().paragraph("Use it with: roishape cmrep-fit STUDY" + structures + " --template " + name);
    }
}
