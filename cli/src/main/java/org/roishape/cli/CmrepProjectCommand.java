package org.roishape.cli;

import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.analysis.ProjectAnalysis;
import org.roishape.cmrep.internal.analysis.ProjectOptions;
import org.roishape.cmrep.internal.analysis.Sources;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Projects an image in shape coordinates into one subject's space. */
final class CmrepProjectCommand extends Analysis {
    @Override
    OptionSet options() {
        return ProjectOptions.ALL;
    }

    @Override
    Usage usage() {
        return new Usage(
                "Project an image in shape coordinates into one subject's space.",
                Usage.Operand.one("IMAGE", "An image in shape coordinates, such as a group's t-map."),
                "cmrep-project group/t.nii.gz --model fits/models/01.cmrep --like 01_T1w.nii.gz");
    }

    @Override
    String title() {
        return "Cm-rep projection";
    }

    @Override
    void analyse(CommandRun run) {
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
