package org.roishape.knime.cpsm;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.roishape.cpsm.internal.CpsmAnalysis;
import org.roishape.cpsm.internal.CpsmOptions;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Connected;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.study.internal.RowOptions;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
class CpsmCompareParameters implements Declared {
    enum Reference {
        @Label(value = "Mean", description = "The mean of all maps.")
        MEAN,
        @Label(value = "Leave-one-out", description = "The mean of the other maps.")
        LEAVE_ONE_OUT,
        @Label(value = "Image", description = "An image from elsewhere.")
        IMAGE,
        @Label(value = "All pairs", description = "Every other map in turn.")
        PAIRS
    }

    enum Primary {
        @Label(value = "Most overlap", description = "The one with most voxels inside the reference's cluster.")
        OVERLAP,
        @Label(value = "Largest", description = "The largest, even if it lies in the other hemisphere.")
        LARGEST
    }

    interface ReferenceRef extends ParameterReference<Reference> {}

    static final class NeedsImage implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(ReferenceRef.class)
                    .isOneOf(Reference.IMAGE)
                    .and(is.getPredicate(Connected.Second.class).negate());
        }
    }

    static final class IsOutside implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(ReferenceRef.class).isOneOf(Reference.IMAGE).or(is.getPredicate(Connected.Second.class));
        }
    }

    @Section(title = "Maps")
    interface Input {}

    @Section(title = "Compared with")
    @After(Input.class)
    interface Against {}

    @Section(title = "Clusters")
    @After(Against.class)
    interface Clusters {}

    @Section(title = "Failures")
    @After(Clusters.class)
    @Advanced
    interface Failures {}

    @Widget(
            title = "Image column",
            description =
                    "The maps. Left to the node: the column <i>z</i> or <i>image</i>, else the last image column.")
    @ChoicesProvider(Choices.Images.class)
    @Layout(Input.class)
    String imageColumn = Header.AUTO;

    @Widget(
            title = "Volume",
            description =
                    "The volume to use of files that have several: its number, counted from 1, or its AFNI label.",
            advanced = true)
    @Layout(Input.class)
    String mapVolume = "";

    @Widget(
            title = "Zeros are no data",
            description =
                    "Take an exact 0 for a voxel outside the field of view, as FSL and AFNI write it. Leave it off for masks and thresholded maps.",
            advanced = true)
    @Layout(Input.class)
    boolean zerosAreMissing;

    @Widget(title = "Reference", description = "What each map is compared with, unless the second input is connected.")
    @ValueReference(ReferenceRef.class)
    @Effect(predicate = Connected.Second.class, type = Effect.EffectType.HIDE)
    @Layout(Against.class)
    Reference reference = Reference.MEAN;

    @Widget(title = "Reference image", description = "A map in the same space as the others.")
    @Chooser(Chooser.Of.IMAGE)
    @Effect(predicate = NeedsImage.class, type = Effect.EffectType.SHOW)
    @Layout(Against.class)
    FileChoice referenceImage = FileChoice.NONE;

    @Widget(title = "Within groups of", description = "Take means and pairs within this column's groups.")
    @ChoicesProvider(Choices.PlainOrNone.class)
    @Effect(predicate = IsOutside.class, type = Effect.EffectType.HIDE)
    @Layout(Against.class)
    String groupColumn = Header.NONE;

    @Widget(
            title = "Threshold",
            description = "Voxels at or above this value are active. At 0, a background of zeros would be.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Clusters.class)
    double threshold = Values.DEFAULTS.get(CpsmOptions.THRESHOLD);

    @Widget(
            title = "Primary cluster",
            description =
                    "Which of a map's clusters is compared with the reference's largest: overlap (most voxels inside it) or largest.",
            advanced = true)
    @ValueSwitchWidget
    @Layout(Clusters.class)
    Primary primary = Primary.OVERLAP;

    @Widget(title = "Skip unreadable files", description = "Note an unreadable file and go on, instead of stopping.")
    @Layout(Failures.class)
    boolean skipUnreadable;

    @Widget(
            title = "Underlay",
            description = "An optional anatomical image in the maps' space, to show under them in the report.",
            advanced = true)
    @Chooser(Chooser.Of.IMAGE)
    @Layout(Input.class)
    FileChoice underlay = FileChoice.NONE;

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;

    @Override
    public OptionSet options() {
        return OptionSet.of(CpsmAnalysis.OPTIONS, RowOptions.ALL).without(RowOptions.IMAGE_COLUMN, RowOptions.WHERE);
    }
}
