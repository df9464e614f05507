package org.roishape.knime.bold;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.roishape.events.internal.runs.RunStudyOptions;
import org.roishape.glm.internal.GlmAnalysis;
import org.roishape.glm.internal.GlmOptions;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Limits;
import org.roishape.knime.node.Notice;
import org.roishape.knime.node.OptionalNumber;
import org.roishape.knime.node.Run;
import org.roishape.knime.node.SurfaceControls;
import org.roishape.table.internal.Reading;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
class ActivationMapParameters extends TaskRunParameters {
    enum Noise {
        @Label(value = "AR(1)", description = "Corrected for the bias of its estimate.")
        AR1,
        @Label(value = "AR(1), uncorrected", description = "For comparisons with nipy; p-values are too small.")
        AR1_UNCORRECTED,
        @Label(value = "White", description = "For comparisons; p-values are too small.")
        WHITE
    }

    @Widget(
            title = "Contrast",
            description =
                    "What to test, such as <i>face - house</i> or <i>(face + cat)/2 - house</i>. There may be several, and in a study each may be named, as in <i>faces = face - house</i>. Write one on each line. If empty, the mean of all conditions against rest.")
    @TextAreaWidget(rows = 2)
    @ValueReference(ContrastRef.class)
    @Layout(RunSections.Model.class)
    String contrast = "";

    @TextMessage(ContrastExample.class)
    @Layout(RunSections.Model.class)
    @Nullable
    Void example;

    interface ContrastRef extends ParameterReference<String> {}

    /** A text area has no placeholder. */
    static final class ContrastExample extends Notice {
        private Supplier<String> contrast = () -> "";

        @Override
        protected void follow(StateProviderInitializer settings) {
            contrast = settings.computeFromValueSupplier(ContrastRef.class);
        }

        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            return contrast.get().isBlank()
                    ? info(
                            "Such as: face - house",
                            "Write a contrast on each line. With none, all conditions are tested against rest.")
                    : Optional.empty();
        }
    }

    @Widget(
            title = "High-pass period (s)",
            description = "Drifts slower than this are modelled. Give 10 or more.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(RunSections.Model.class)
    @OptionalWidget(defaultProvider = HighPass.class)
    @Migration(HighPass.class)
    Optional<Double> highPass = Optional.of(Values.DEFAULTS.get(GlmOptions.HIGH_PASS));

    static final class HighPass extends OptionalNumber<Double> {
        HighPass() {
            super(GlmOptions.HIGH_PASS, Values.DEFAULTS.get(GlmOptions.HIGH_PASS));
        }
    }

    @Widget(title = "Smoothing (mm)", description = "The full width at half maximum of Gaussian smoothing.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = MostSmoothing.class)
    @Layout(RunSections.Model.class)
    @OptionalWidget(defaultProvider = Smoothing.class)
    @Migration(Smoothing.class)
    Optional<Double> smoothing = Optional.empty();

    static final class Smoothing extends OptionalNumber<Double> {
        Smoothing() {
            super(GlmOptions.SMOOTHING, 6.0);
        }
    }

    static final class MostSmoothing extends Limits.Most {
        MostSmoothing() {
            super(GlmOptions.SMOOTHING);
        }
    }

    @Widget(
            title = "Confounds column",
            description =
                    "Each run's nuisance regressors as a path: fMRIPrep's table or a motion file. Left to the node: the column <i>confounds</i>, if present, else what BIDS rules give.")
    @ChoicesProvider(Choices.OptionalPaths.class)
    @Layout(RunSections.Runs.class)
    String confoundsColumn = Header.AUTO;

    @Widget(
            title = "Confounds file",
            description =
                    "A single run's nuisance regressors, a row per volume: fMRIPrep's table or a motion file. It takes the place of the column.",
            advanced = true)
    @Chooser
    @Layout(RunSections.Confounds.class)
    FileChoice confounds = FileChoice.NONE;

    @Widget(
            title = "Confounds to use",
            description =
                    "Their names, separated by commas; a name may end in *. If not given, all of them, or the six motion parameters of fMRIPrep's table.",
            advanced = true)
    @Layout(RunSections.Confounds.class)
    String confoundNames = "";

    @Widget(
            title = "Mask column",
            description =
                    "Fit only within this mask, label image or ROI. If none is chosen and files are found by BIDS rules, within the path column <i>mask</i> or the run's brain mask.",
            advanced = true)
    @ChoicesProvider(Choices.OptionalRegions.class)
    @Layout(RunSections.Model.class)
    String maskColumn = Header.NONE;

    @Widget(
            title = "Noise model",
            description =
                    "How noise depends on that of the volume before: ar1, or for comparisons ar1-uncorrected (as nipy) or white, whose p-values are too small.",
            advanced = true)
    @Layout(RunSections.Model.class)
    Noise noise = Noise.AR1;

    @Widget(
            title = "Effects in percent",
            description = "Give effects in percent of each run's mean signal, so that runs and subjects share a unit.",
            advanced = true)
    @Layout(RunSections.Model.class)
    boolean percent;

    @Widget(
            title = "Leave out non-steady volumes",
            description =
                    "Give each volume that the confounds flag as non_steady_state_outlier a regressor of its own, whichever other confounds are used.",
            advanced = true)
    @Layout(RunSections.Model.class)
    boolean steadyOnly = true;

    @Widget(title = SurfaceControls.LEFT, description = SurfaceControls.LEFT_HELP)
    @Chooser(Chooser.Of.MESH)
    @Layout(RunSections.OnSurface.class)
    FileChoice leftMesh = FileChoice.NONE;

    @Widget(title = SurfaceControls.RIGHT, description = SurfaceControls.RIGHT_HELP)
    @Chooser(Chooser.Of.MESH)
    @Layout(RunSections.OnSurface.class)
    FileChoice rightMesh = FileChoice.NONE;

    @Widget(title = SurfaceControls.COARSEN, description = SurfaceControls.COARSEN_HELP)
    @Layout(RunSections.OnSurface.class)
    boolean coarsen;

    /** With the files. */
    Values values(Run run) {
        return SurfaceControls.withMeshes(run.values(this), leftMesh, rightMesh, coarsen);
    }

    @Override
    public OptionSet options() {
        return OptionSet.of(GlmAnalysis.OPTIONS, RunStudyOptions.ALL, Reading.OPTIONS);
    }
}
