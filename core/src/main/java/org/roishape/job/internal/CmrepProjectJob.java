package org.roishape.job.internal;

import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.analysis.ProjectAnalysis;
import org.roishape.cmrep.internal.analysis.ProjectOptions;
import org.roishape.cmrep.internal.analysis.Sources;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Projects an image in shape coordinates into one subject's space. */
public final class CmrepProjectJob extends Job {
    public CmrepProjectJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public OptionSet options() {
        return ProjectOptions.ALL;
    }

    @Override
    public String title() {
        return "Cm-rep projection";
    }

    @Override
    public void analyse(JobRun run) {
        Values values = values();
        ImageInput image = VolumeChoice.orAll(ImageInput.of(run.inputs().image(path())), values, run.inputs()::warn);
        ProjectAnalysis.Source read = ProjectAnalysis.Source.read(image);
        CmRepModel model = Sources.model(values.get(ProjectOptions.MODEL), run.inputs());
        ImageInput like = ImageInput.of(run.inputs().image(values.get(ProjectOptions.LIKE)));
        ProjectAnalysis analysis = new ProjectAnalysis(values, run);
        ProjectAnalysis.Result result = analysis.measure(read, model, like, run.progress());
        run.store("projected", result.projected());
        analysis.report(image.name(), like.name(), result);
    }
}
