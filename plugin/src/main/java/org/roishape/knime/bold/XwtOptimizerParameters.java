package org.roishape.knime.bold;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.roishape.events.internal.runs.RunStudyOptions;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Connected;
import org.roishape.knime.node.FirstLabel;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Limits;
import org.roishape.knime.node.OptionalNumber;
import org.roishape.table.internal.Reading;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.wavelet.internal.XwtAnalysis;
import org.roishape.wavelet.internal.XwtOptions;

@LoadDefaultsForAbsentFields
class XwtOptimizerParameters extends TaskRunParameters {
    interface HeldOutRef extends ParameterReference<String> {}

    interface SameEventsRef extends ParameterReference<Boolean> {}

    static final class HasHeldOut implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getString(HeldOutRef.class).isEqualTo(Header.NONE).negate();
        }
    }

    static final class HasOwnEvents implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getPredicate(HasHeldOut.class)
                    .and(is.getBoolean(SameEventsRef.class).isTrue().negate());
        }
    }

    @Widget(
            title = "Starts file",
            description = "For all runs: a table of peaks with x, y and z in millimetres, or a label image.")
    @Chooser({Chooser.Of.IMAGE, Chooser.Of.TABLE})
    @Layout(RunSections.Start.class)
    @Effect(predicate = Connected.Third.class, type = Effect.EffectType.HIDE)
    FileChoice starts = FileChoice.NONE;

    @Widget(title = "Label list", description = "Optional names for a label image's regions.", advanced = true)
    @Chooser(Chooser.Of.LABELS)
    @Layout(RunSections.Start.class)
    FileChoice labels = FileChoice.NONE;

    @Widget(
            title = "Label list's columns",
            description =
                    "The label list's column of voxel values, or one for each side, and its column of names. Without a header, count the columns from 1.",
            advanced = true)
    @Layout(RunSections.Start.class)
    String labelColumns = "";

    @Widget(
            title = "First label",
            description =
                    "The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its regions from 0.",
            advanced = true)
    @Layout(RunSections.Start.class)
    @OptionalWidget(defaultProvider = FirstLabel.class)
    Optional<Integer> firstLabel = Optional.empty();

    @Widget(title = "Limit the number of ROIs", description = "Use only so many of each run's peaks or regions.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(RunSections.Start.class)
    @OptionalWidget(defaultProvider = First.class)
    @Migration(First.class)
    Optional<Integer> first = Optional.empty();

    static final class First extends OptionalNumber<Integer> {
        First() {
            super(XwtOptions.FIRST, 4);
        }
    }

    @Widget(
            title = "Start radius (voxels)",
            description = "The ball around each peak from which its ROI starts.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = MostStartRadius.class)
    @Layout(RunSections.Start.class)
    double startRadius = Values.DEFAULTS.get(XwtOptions.START_RADIUS);

    static final class MostStartRadius extends Limits.Most {
        MostStartRadius() {
            super(XwtOptions.START_RADIUS);
        }
    }

    @Widget(
            title = "Grey matter file",
            description =
                    "A mask or probability map within which ROIs stay. It serves all runs, in place of the column.")
    @Chooser(Chooser.Of.IMAGE)
    @Layout(RunSections.Start.class)
    FileChoice greyMatter = FileChoice.NONE;

    @Widget(
            title = "Grey matter column",
            description =
                    "Each run's mask or probability map, within which ROIs stay. Left to the node: the column <i>grey_matter</i>, if present, else what BIDS rules give.")
    @ChoicesProvider(Choices.RegionsOrNone.class)
    @Layout(RunSections.Start.class)
    String greyMatterColumn = Header.AUTO;

    @Widget(
            title = "Grey matter threshold",
            description = "Grey matter is where its image is at least this share of its highest value.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = MostGreyThreshold.class)
    @Layout(RunSections.Start.class)
    double greyThreshold = Values.DEFAULTS.get(XwtOptions.GREY_THRESHOLD);

    static final class MostGreyThreshold extends Limits.Most {
        MostGreyThreshold() {
            super(XwtOptions.GREY_THRESHOLD);
        }
    }

    @Widget(
            title = "Held-out run column",
            description = "A second run of the same subject in the same space, on which the result is only measured.")
    @ChoicesProvider(Choices.OptionalImages.class)
    @ValueReference(HeldOutRef.class)
    @Layout(RunSections.Runs.class)
    String heldOutColumn = Header.NONE;

    @Widget(
            title = "Held-out events column",
            description = "The second run's events as a path. Left to the node: the column <i>held_out_events</i>.")
    @ChoicesProvider(Choices.Paths.class)
    @Layout(RunSections.Runs.class)
    @Effect(predicate = HasOwnEvents.class, type = Effect.EffectType.SHOW)
    String heldOutEventsColumn = Header.AUTO;

    @Widget(
            title = "Both runs have the same events",
            description = "Use the first run's events for the held-out run too, in place of that column.")
    @ValueReference(SameEventsRef.class)
    @Layout(RunSections.Runs.class)
    @Effect(predicate = HasHeldOut.class, type = Effect.EffectType.SHOW)
    boolean sameEvents;

    @Widget(title = "Shifted paradigms", description = "How many time-shifted paradigms give the chance gain.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = MostShifts.class)
    @Layout(RunSections.Checks.class)
    @OptionalWidget(defaultProvider = Shifts.class)
    @Migration(Shifts.class)
    Optional<Integer> shifts = Optional.of(Values.DEFAULTS.get(XwtOptions.SHIFTS));

    static final class Shifts extends OptionalNumber<Integer> {
        Shifts() {
            super(XwtOptions.SHIFTS, Values.DEFAULTS.get(XwtOptions.SHIFTS));
        }
    }

    static final class MostShifts extends Limits.Most {
        MostShifts() {
            super(XwtOptions.SHIFTS);
        }
    }

    @Widget(title = "Seed", description = "Seeds the shifts.", advanced = true)
    @Layout(RunSections.Checks.class)
    long seed = Values.DEFAULTS.get(XwtOptions.SEED);

    @Widget(
            title = "Contrast",
            description =
                    "For the check of mean z, such as <i>face - house</i>. If empty, all conditions against rest.",
            advanced = true)
    @TextInputWidget(placeholder = "Such as face - house")
    @Layout(RunSections.Checks.class)
    String contrast = Values.DEFAULTS.get(XwtOptions.CONTRAST);

    @Widget(
            title = "Merge gap (s)",
            description = "Trials of one condition that are at most this far apart form one block.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = MostMergeGap.class)
    @Layout(RunSections.Wavelets.class)
    double mergeGap = Values.DEFAULTS.get(XwtOptions.MERGE_GAP);

    static final class MostMergeGap extends Limits.Most {
        MostMergeGap() {
            super(XwtOptions.MERGE_GAP);
        }
    }

    enum Noise {
        @Label(
                value = "Raw series",
                description = "As in the paper. A strong response counts as noise, so ROIs may leave it.")
        RAW,
        @Label(
                value = "GLM residuals",
                description = "Our variant, and the better of the two on the runs that we tried.")
        RESIDUAL
    }

    interface NoiseRef extends ParameterReference<Noise> {}

    static final class IsResidual implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(NoiseRef.class).isOneOf(Noise.RESIDUAL);
        }
    }

    @Widget(
            title = "Fit red noise to",
            description =
                    "The raw series, as in the paper, or the residual of a GLM, which is our variant, keeps ROIs on the activation and has a band of 37 scales.")
    @ValueSwitchWidget
    @ValueReference(NoiseRef.class)
    @Layout(RunSections.Start.class)
    Noise noise = Noise.RAW;

    @Widget(
            title = "Vote width",
            description = "In standard deviations of the votes. Smaller keeps only voxels with higher votes.")
    @NumberInputWidget(minValidation = LeastVoteWidth.class, maxValidation = MostVoteWidth.class)
    @Layout(RunSections.Optimisation.class)
    double voteWidth = Values.DEFAULTS.get(XwtOptions.VOTE_WIDTH);

    static final class LeastVoteWidth extends Limits.Least {
        LeastVoteWidth() {
            super(XwtOptions.VOTE_WIDTH);
        }
    }

    static final class MostVoteWidth extends Limits.Most {
        MostVoteWidth() {
            super(XwtOptions.VOTE_WIDTH);
        }
    }

    @Widget(title = "Size width (voxels)", description = "Smaller keeps ROIs smaller.")
    @NumberInputWidget(minValidation = LeastSizeWidth.class, maxValidation = MostSizeWidth.class)
    @Layout(RunSections.Optimisation.class)
    double sizeWidth = Values.DEFAULTS.get(XwtOptions.SIZE_WIDTH);

    static final class LeastSizeWidth extends Limits.Least {
        LeastSizeWidth() {
            super(XwtOptions.SIZE_WIDTH);
        }
    }

    static final class MostSizeWidth extends Limits.Most {
        MostSizeWidth() {
            super(XwtOptions.SIZE_WIDTH);
        }
    }

    @Widget(title = "Movement width (voxels)", description = "Smaller keeps ROIs nearer their starts.")
    @NumberInputWidget(minValidation = LeastMovementWidth.class, maxValidation = MostMovementWidth.class)
    @Layout(RunSections.Optimisation.class)
    double movementWidth = Values.DEFAULTS.get(XwtOptions.MOVEMENT_WIDTH);

    static final class LeastMovementWidth extends Limits.Least {
        LeastMovementWidth() {
            super(XwtOptions.MOVEMENT_WIDTH);
        }
    }

    static final class MostMovementWidth extends Limits.Most {
        MostMovementWidth() {
            super(XwtOptions.MOVEMENT_WIDTH);
        }
    }

    @Widget(
            title = "Scales in the band",
            description = "How many of the finest scales, at 12 to the octave, make up the high-frequency band.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = MostBandScales.class)
    @Layout(RunSections.Wavelets.class)
    @Effect(predicate = IsResidual.class, type = Effect.EffectType.HIDE)
    int bandScales = Values.DEFAULTS.get(XwtOptions.BAND_SCALES);

    @Widget(
            title = "Scales with residual noise",
            description = "How many of the finest scales, at 12 to the octave, make up the high-frequency band.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = MostBandScales.class)
    @Layout(RunSections.Wavelets.class)
    @Effect(predicate = IsResidual.class, type = Effect.EffectType.SHOW)
    int residualBandScales = Values.DEFAULTS.get(XwtOptions.RESIDUAL_BAND_SCALES);

    static final class MostBandScales extends Limits.Most {
        MostBandScales() {
            super(XwtOptions.BAND_SCALES);
        }
    }

    @Widget(title = "Detrend", description = "Remove each series' linear trend.")
    @Layout(RunSections.Wavelets.class)
    boolean detrend = Values.DEFAULTS.get(XwtOptions.DETREND);

    @Widget(title = "Most rounds", description = "Of growing and trimming; 0 only measures the starting ROIs.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = MostRounds.class)
    @Layout(RunSections.Optimisation.class)
    int maxRounds = Values.DEFAULTS.get(XwtOptions.MAX_ROUNDS);

    static final class MostRounds extends Limits.Most {
        MostRounds() {
            super(XwtOptions.MAX_ROUNDS);
        }
    }

    @Override
    public OptionSet options() {
        return OptionSet.of(XwtAnalysis.OPTIONS, RunStudyOptions.ALL, Reading.OPTIONS);
    }
}
