package org.roishape.knime.froi;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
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
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.roishape.froi.internal.FroiOptions;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.mask.RegionParameters;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Connected;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.Limits;
import org.roishape.knime.node.OptionalNumber;
import org.roishape.knime.node.SurfaceControls;
import org.roishape.study.internal.RowOptions;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
class FunctionalRoisParameters extends RegionParameters {
    enum Rule {
        @Label(value = "Percent", description = "A share of each parcel's voxels.")
        PERCENT,
        @Label(value = "Count", description = "The same number of voxels in each parcel.")
        COUNT,
        @Label(value = "Threshold", description = "All voxels above a value. Some subjects may have none.")
        THRESHOLD
    }

    enum Zero {
        @Label(value = "Missing", description = "For t, z and contrast maps.")
        MISSING,
        @Label(value = "Data", description = "For maps in which 0 is a value.")
        DATA
    }

    enum ParcelRuns {
        @Label(value = "First", description = "Sets a run aside, and keeps responses unbiased.")
        FIRST,
        @Label(value = "All", description = "Uses all data, and biases responses upwards.")
        ALL
    }

    interface RuleRef extends ParameterReference<Rule> {}

    interface GroupRef extends ParameterReference<Boolean> {}

    static final class IsPercent implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(RuleRef.class).isOneOf(Rule.PERCENT);
        }
    }

    static final class IsCount implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(RuleRef.class).isOneOf(Rule.COUNT);
        }
    }

    static final class IsThreshold implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(RuleRef.class).isOneOf(Rule.THRESHOLD);
        }
    }

    static final class MakesParcels implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getBoolean(GroupRef.class)
                    .isTrue()
                    .and(is.getPredicate(Connected.Second.class).negate());
        }
    }

    static final class MostPercent extends Limits.Most {
        MostPercent() {
            super(FroiOptions.TOP_PERCENT);
        }
    }

    static final class MostSmoothing extends Limits.Most {
        MostSmoothing() {
            super(FroiOptions.PARCEL_SMOOTHING);
        }
    }

    static final class ActivePercent extends OptionalNumber<Double> {
        ActivePercent() {
            super(FroiOptions.PARCEL_PERCENT, 10.0);
        }
    }

    @Section(title = "Localiser")
    @Before(Input.class)
    interface Localiser {}

    @Section(title = "Parcels from the group")
    @After(Input.class)
    @Effect(predicate = MakesParcels.class, type = Effect.EffectType.SHOW)
    interface FromGroup {}

    @Section(title = SurfaceControls.SECTION)
    @After(FromGroup.class)
    @Advanced
    interface OnSurface {}

    @Widget(
            title = "Conditions",
            description =
                    "The column that says what each map shows. Left to the node: <i>condition</i> or <i>contrast</i>. With none, every map is a localiser.")
    @ChoicesProvider(Choices.PlainOrAuto.class)
    @Layout(Localiser.class)
    String conditionColumn = Header.AUTO;

    @Widget(
            title = "Localiser",
            description =
                    "The condition that chooses the ROIs, or a difference of two, with spaces around the minus sign.")
    @TextInputWidget(placeholder = "Such as faces, or faces - objects")
    @Layout(Localiser.class)
    String localiserCondition = "";

    @Widget(
            title = "Runs",
            description =
                    "The column that tells a subject's independent runs apart; by default run, if present. With none, the localiser is independent of the other maps.")
    @ChoicesProvider(Choices.PlainOrAuto.class)
    @Layout(Localiser.class)
    String runsColumn = Header.AUTO;

    @Widget(
            title = "Choose voxels by",
            description = "Which of the localiser's highest voxels make up an ROI. Choose before you see the results.",
            advanced = true)
    @ValueSwitchWidget
    @ValueReference(RuleRef.class)
    @Layout(Localiser.class)
    Rule rule = Rule.PERCENT;

    @Widget(
            title = "Top percent",
            description = "Choose this percentage of each parcel's voxels with data, rounded up.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = MostPercent.class)
    @Effect(predicate = IsPercent.class, type = Effect.EffectType.SHOW)
    @Layout(Localiser.class)
    double topPercent = Values.DEFAULTS.get(FroiOptions.TOP_PERCENT);

    @Widget(title = "Top count", description = "Choose so many voxels in each parcel.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Effect(predicate = IsCount.class, type = Effect.EffectType.SHOW)
    @Layout(Localiser.class)
    int topCount = 50;

    @Widget(
            title = "Threshold",
            description = "Choose the voxels where the mean of the localiser maps is above this value.")
    @Effect(predicate = IsThreshold.class, type = Effect.EffectType.SHOW)
    @Layout(Localiser.class)
    double threshold = Values.DEFAULTS.get(FroiOptions.PARCEL_THRESHOLD);

    @Widget(
            title = "Choose by the images in",
            description = "Another column of images to choose by, such as t where effects are measured.",
            advanced = true)
    @ChoicesProvider(Choices.OptionalImages.class)
    @Layout(Localiser.class)
    String localiserColumn = Header.NONE;

    @Widget(
            title = "Keep apart by",
            description =
                    "Columns, such as session, for each value of which a subject gets ROIs and responses of its own.",
            advanced = true)
    @ChoicesProvider(Choices.Plain.class)
    @Layout(Localiser.class)
    String[] separate = {};

    @Widget(
            title = "Image column",
            description =
                    "The maps to measure. Left to the node: the column <i>effect</i> or <i>image</i>, else the last image column.",
            advanced = true)
    @ChoicesProvider(Choices.Images.class)
    @Layout(Input.class)
    String imageColumn = Header.AUTO;

    @Widget(
            title = "Make parcels from the group",
            description =
                    "Make parcels from the overlap of the subjects' localisers. Any regions that are chosen below are then not used.")
    @ValueReference(GroupRef.class)
    @Effect(predicate = Connected.Second.class, type = Effect.EffectType.HIDE)
    @Layout(Input.class)
    boolean groupParcels;

    @Widget(
            title = "Zeros",
            description = "With missing, a voxel of 0 lies outside the map's mask. With data, it is a value.",
            advanced = true)
    @ValueSwitchWidget
    @Layout(Input.class)
    Zero zeros = Zero.MISSING;

    @Widget(
            title = "Volume",
            description =
                    "The volume to use of files that have several: its number, counted from 1, or its AFNI label.",
            advanced = true)
    @Layout(Input.class)
    String mapVolume = "";

    @Widget(
            title = "Underlay",
            description = "An optional anatomical image in the maps' space, to show under them in the report.",
            advanced = true)
    @Chooser(Chooser.Of.IMAGE)
    @Layout(Input.class)
    FileChoice underlay = FileChoice.NONE;

    @Widget(
            title = "Skip unreadable files",
            description = "Note an unreadable file and go on, instead of stopping.",
            advanced = true)
    @Layout(Input.class)
    boolean skipUnreadable;

    @Widget(
            title = "Active above",
            description =
                    "For parcels from the group: a subject is active where the localiser is above this value, which suits z-maps.")
    @Layout(FromGroup.class)
    double parcelThreshold = Values.DEFAULTS.get(FroiOptions.PARCEL_THRESHOLD);

    @Widget(
            title = "Active in the top percent",
            description =
                    "If set, a subject is active in this percentage of its voxels instead, whatever the maps' unit.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = MostPercent.class)
    @OptionalWidget(defaultProvider = ActivePercent.class)
    @Layout(FromGroup.class)
    Optional<Double> parcelPercent = Optional.empty();

    @Widget(
            title = "Smoothing of the overlap (mm)",
            description = "The full width at half maximum with which the subjects' overlap is smoothed.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = MostSmoothing.class)
    @Layout(FromGroup.class)
    double parcelSmoothing = Values.DEFAULTS.get(FroiOptions.PARCEL_SMOOTHING);

    @Widget(
            title = "Least overlap (percent)",
            description = "Parcels reach as far as the smoothed overlap is at least this percentage of the subjects.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = MostPercent.class)
    @Layout(FromGroup.class)
    double parcelOverlap = Values.DEFAULTS.get(FroiOptions.PARCEL_OVERLAP);

    @Widget(
            title = "Fewest active subjects (percent)",
            description = "A parcel is kept if at least this percentage of the subjects is active somewhere in it.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = MostPercent.class)
    @Layout(FromGroup.class)
    double parcelSubjects = Values.DEFAULTS.get(FroiOptions.PARCEL_SUBJECTS);

    @Widget(
            title = "Runs for the parcels",
            description =
                    "With first, each subject's first localiser run makes the parcels and is not measured. With all, no run is set aside, and responses are biased upwards.",
            advanced = true)
    @ValueSwitchWidget
    @Layout(FromGroup.class)
    ParcelRuns parcelRuns = ParcelRuns.FIRST;

    @Widget(title = SurfaceControls.LEFT, description = SurfaceControls.LEFT_HELP)
    @Chooser(Chooser.Of.MESH)
    @Layout(OnSurface.class)
    FileChoice leftMesh = FileChoice.NONE;

    @Widget(title = SurfaceControls.RIGHT, description = SurfaceControls.RIGHT_HELP)
    @Chooser(Chooser.Of.MESH)
    @Layout(OnSurface.class)
    FileChoice rightMesh = FileChoice.NONE;

    @Widget(title = SurfaceControls.RIGHT_ATLAS, description = SurfaceControls.RIGHT_ATLAS_HELP)
    @Chooser(Chooser.Of.IMAGE)
    @Layout(OnSurface.class)
    FileChoice rightAtlas = FileChoice.NONE;

    @Widget(title = SurfaceControls.COARSEN, description = SurfaceControls.COARSEN_HELP)
    @Layout(OnSurface.class)
    boolean coarsen;

    @Override
    protected List<FileChoice> furtherAtlases() {
        return List.of(rightAtlas);
    }

    @Override
    public OptionSet options() {
        return OptionSet.of(FroiOptions.ALL, RowOptions.SKIPPING, Reading.OPTIONS);
    }

    /** With the columns checked against the input, and without the files. */
    Values values(Header input) {
        input.findNamed(localiserColumn, Kind.IMAGE);
        Stream.concat(Stream.of(runsColumn), Stream.of(separate)).forEach(input::nameOrEmpty);
        Values values = Fields.read(this)
                .with(FroiOptions.TOP_COUNT, rule == Rule.COUNT ? topCount : null)
                .with(FroiOptions.THRESHOLD, rule == Rule.THRESHOLD ? threshold : null)
                .with(FroiOptions.TOP_PERCENT, rule == Rule.PERCENT ? topPercent : null);
        return (runsColumn.equals(Header.NONE) ? values.with(FroiOptions.RUNS, FroiOptions.INDEPENDENT) : values)
                .with(FroiOptions.LOCALISER, localiser(input));
    }

    private @Nullable String localiser(Header input) {
        int column = input.findNamed(conditionColumn, Kind.PLAIN, "condition", "contrast");
        if (column >= 0 && localiserCondition.isBlank()) {
            throw new InputException("No localiser is named. In the dialog, type the value of '" + input.name(column)
                    + "' that chooses the ROIs.");
        }
        if (column < 0 && !localiserCondition.isBlank()) {
            throw new InputException(
                    "There is no column of conditions in which to find the localiser. Choose one in the dialog.");
        }
        return column < 0 ? null : input.name(column) + "=" + localiserCondition;
    }
}
