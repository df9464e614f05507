package org.roishape.job.internal;

import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.internal.analysis.FitAnalysis;
import org.roishape.cmrep.internal.analysis.TemplateAnalysis;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.internal.OptionSet;

/** Learns a template from a cohort's models. */
public final class CmrepTemplateJob extends Job {

    public CmrepTemplateJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public OptionSet options() {
        return OptionSet.of();
    }

    @Override
    public String title() {
        return "Cm-rep template";
    }

    @Override
    public void inspect(JobRun run) {
        Table fits = TableReader.read(path(), run.inputs().reading(), FitAnalysis.MODEL.name());
        fits.require(FitAnalysis.MODEL.name());
        run.inputs().warn(fits.warnings());
        run.inputs().record(fits.choices());
    }

    @Override
    public void analyse(JobRun run) {
        String name = "cohort" + CmRepTemplate.SUFFIX;
        CmRepTemplate template = TemplateAnalysis.learnFrom(path(), run);
        run.write(name, template.toBytes());
        String structures = template.parts().isEmpty() ? "" : " --structures all";
        run.report().paragraph("Use it with: roishape cmrep-fit STUDY" + structures + " --template " + name);
    }
}
