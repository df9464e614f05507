package org.roishape.knime.moments;

import java.util.Optional;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persistor;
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
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Limits;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.knime.node.OptionalNumber;
import org.roishape.moments.internal.MomentOptions;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.study.internal.RowOptions;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
class MomentInvariantsParameters implements Declared {
    enum Weights {
        @Label(value = "Value", description = "The paper's method, for t or z maps. It also senses amplitude.")
        VALUE,
        @Label(value = "Focal", description = "By rank: the ROI's highest voxels.")
        FOCAL,
        @Label(value = "Broad", description = "By rank: the pattern across the ROI.")
        BROAD
    }

    interface WeightsRef extends ParameterReference<Weights> {}

    static final class ByValue implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(WeightsRef.class).isOneOf(Weights.VALUE);
        }
    }

    /** Version 1.0 had only the paper's weights. */
    static final class AsReleased implements DefaultProvider<Weights> {
        @Override
        public Weights getDefault() {
            return Weights.VALUE;
        }
    }

    static final class MostPercent extends Limits.Most {
        MostPercent() {
            super(MomentOptions.TOP_PERCENT);
        }
    }

    static final class TopPercent extends OptionalNumber<Double> {
        TopPercent() {
            super(MomentOptions.TOP_PERCENT, 10.0);
        }
    }

    @Section(title = "Maps and regions")
    interface Input {}

    @Section(title = "Shape")
    @After(Input.class)
    interface Shape {}

    @Section(title = "Figures and failures")
    @After(Shape.class)
    @Advanced
    interface Rest {}

    @Widget(
            title = "Image column",
            description =
                    "The activation maps. Left to the node: the column <i>z</i> or <i>image</i>, else the last image column.")
    @ChoicesProvider(Choices.Images.class)
    @Layout(Input.class)
    String imageColumn = Header.AUTO;

    @Widget(
            title = "ROI column",
            description = "The regions. Left to the node: the last ROI column. With none, the whole image is measured.")
    @ChoicesProvider(Choices.Rois.class)
    @Layout(Input.class)
    String roiColumn = Header.AUTO;

    @Widget(
            title = "Volume",
            description =
                    "The volume to use of files that have several: its number, counted from 1, or its AFNI label.",
            advanced = true)
    @Layout(Input.class)
    @Migration(VolumeNumber.class)
    String mapVolume = "";

    @Persistor(VolumeNumber.class)
    Integer volume = 0;

    @Widget(
            title = "Weights",
            description =
                    "What a voxel weighs. With value, the paper's, its value if above the threshold. With focal or broad, its rank in the ROI, as in compare: these need no threshold, and take zero as no data.")
    @ValueSwitchWidget
    @ValueReference(WeightsRef.class)
    @Migration(AsReleased.class)
    @Layout(Shape.class)
    Weights weights = Weights.FOCAL;

    @Widget(
            title = "Threshold",
            description =
                    "Voxels above this value are active. For deactivation, also measure negative values. With weights by rank, only the amplitude measures use it.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Shape.class)
    double threshold = Values.DEFAULTS.get(MomentOptions.THRESHOLD);

    @Widget(
            title = "Top percent",
            description =
                    "Take the shape from this share of each ROI's highest voxels, weighted by their excess over the cut, so that no row is missing.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = MostPercent.class)
    @OptionalWidget(defaultProvider = TopPercent.class)
    @Migration(TopPercent.class)
    @Effect(predicate = ByValue.class, type = Effect.EffectType.SHOW)
    @Layout(Shape.class)
    Optional<Double> topPercent = Optional.empty();

    @Widget(
            title = "Normalise weights",
            description = "Divide the weights by their mean, so that scaling the active values changes no invariant.")
    @Effect(predicate = ByValue.class, type = Effect.EffectType.SHOW)
    @Layout(Shape.class)
    boolean normaliseWeights;

    @Widget(
            title = "Zeros are no data",
            description =
                    "Take an exact 0 for a voxel outside the field of view, as FSL and AFNI write it. Leave it off for masks and thresholded maps.")
    @Effect(predicate = ByValue.class, type = Effect.EffectType.SHOW)
    @Layout(Shape.class)
    boolean zerosAreMissing;

    @Widget(
            title = "Also measure negative values",
            description = "Adds seven more features, neg_J1 to neg_B6, from the negated map.")
    @Layout(Shape.class)
    boolean negatives;

    @Widget(
            title = "RowID to show",
            description = "The row in the figures. If empty, the one with the most active voxels.")
    @Layout(Rest.class)
    String shownRow = "";

    @Widget(
            title = "Underlay",
            description = "An optional anatomical image in the maps' space, to show under them in the report.")
    @Chooser(Chooser.Of.IMAGE)
    @Layout(Rest.class)
    FileChoice underlay = FileChoice.NONE;

    @Widget(
            title = "Skip unreadable files",
            description = "Note an unreadable file and go on, instead of stopping. Its row gets missing cells.")
    @Layout(Rest.class)
    boolean skipUnreadable;

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;

    @Override
    public OptionSet options() {
        return OptionSet.of(MomentOptions.ALL, VolumeChoice.ALL, Underlay.OPTIONS, RowOptions.SKIPPING);
    }

    /** Without those of hidden controls. */
    Values values() {
        Values all = Fields.read(this);
        return weights == Weights.VALUE
                ? all
                : all.with(MomentOptions.TOP_PERCENT, null).with(MomentOptions.NORMALISE_WEIGHTS, null);
    }
}
