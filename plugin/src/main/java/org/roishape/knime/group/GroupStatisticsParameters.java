package org.roishape.knime.group;

import java.util.Optional;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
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
import org.roishape.group.internal.GroupAnalysis;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Connected;
import org.roishape.knime.node.EvenOdds;
import org.roishape.knime.node.FirstLabel;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.SurfaceControls;
import org.roishape.peaks.internal.PeakNames;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
class GroupStatisticsParameters extends CorrectionParameters {

    @Section(title = "Points and regions")
    @After(Correction.class)
    @Advanced
    interface Points {}

    @Section(title = SurfaceControls.SECTION)
    @After(Points.class)
    @Advanced
    interface OnSurface {}

    interface GroupRef extends ParameterReference<String> {}

    /** An effect does all that a group column does, so only workflows that have one show it. */
    static final class NoGroup implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getString(GroupRef.class).isEqualTo(Header.NONE);
        }
    }

    enum Direction {
        @Label(value = "Automatic", description = "Positive for one sample, both for a comparison.")
        AUTO,
        @Label(value = "Positive", description = "Above 0, or the first group higher.")
        POSITIVE,
        @Label(value = "Negative", description = "Below 0, or the second group higher.")
        NEGATIVE,
        @Label(value = "Both", description = "Two-tailed.")
        BOTH
    }

    @Widget(
            title = "Group column",
            description =
                    "Two groups or conditions, in place of an effect. Their variance is pooled unless unequal variance is chosen.")
    @ValueReference(GroupRef.class)
    @Effect(predicate = NoGroup.class, type = Effect.EffectType.HIDE)
    @ChoicesProvider(Choices.PlainOrNone.class)
    @Layout(Design.Tested.class)
    String groupColumn = Header.NONE;

    @Widget(
            title = "Image covariate",
            description = "A column of images, such as <i>thickness</i>, to adjust for point by point.",
            advanced = true)
    @ChoicesProvider(Choices.OptionalImages.class)
    @Layout(Design.Rest.class)
    String imageCovariate = Header.NONE;

    @Widget(
            title = "Tail",
            description =
                    "The direction of the test: positive, negative, both, or auto, which is positive for one sample and both for a comparison.")
    @Layout(Design.Rest.class)
    Direction tail = Direction.AUTO;

    @Widget(
            title = "Image column",
            description =
                    "The images to test. Left to the node: the column <i>sample</i>, <i>effect</i> or <i>image</i>, else the last image column.")
    @ChoicesProvider(Choices.Images.class)
    @Layout(Design.Rest.class)
    String imageColumn = Header.AUTO;

    @Widget(
            title = "Zeros are data",
            description = "Count an exact 0 as a value. Otherwise it marks a point outside that image's brain.")
    @Layout(Points.class)
    boolean zerosAreData;

    @Widget(
            title = "Resample to the first grid",
            description = "Interpolate images that lie on another grid than the first. They must be in the same space.")
    @Layout(Points.class)
    boolean resample;

    @Widget(
            title = "Volume",
            description =
                    "The volume to use of files that have several: its number, counted from 1, or its AFNI label.")
    @Layout(Points.class)
    String mapVolume = "";

    @Widget(title = "Mask file", description = "An optional mask, on any grid; only points inside it are tested.")
    @Chooser(Chooser.Of.IMAGE)
    @Layout(Points.class)
    @Effect(predicate = Connected.Second.class, type = Effect.EffectType.HIDE)
    FileChoice mask = FileChoice.NONE;

    @Widget(
            title = "Mask threshold",
            description = "If set, the mask is a probability map, used at or above this value.")
    @Layout(Points.class)
    @OptionalWidget(defaultProvider = EvenOdds.class)
    Optional<Double> maskThreshold = Optional.empty();

    @Widget(title = "Atlas", description = "An optional label image whose regions name the peaks.")
    @Chooser(Chooser.Of.IMAGE)
    @Layout(Points.class)
    FileChoice atlas = FileChoice.NONE;

    @Widget(title = "Label list", description = "Optional names for the atlas's labels.")
    @Chooser(Chooser.Of.LABELS)
    @Layout(Points.class)
    FileChoice labels = FileChoice.NONE;

    @Widget(
            title = "Label list's columns",
            description =
                    "The label list's column of voxel values, or one for each side, and its column of names. Without a header, count the columns from 1.",
            advanced = true)
    @Layout(Points.class)
    String labelColumns = "";

    @Widget(
            title = "First label",
            description =
                    "The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its regions from 0.",
            advanced = true)
    @Layout(Points.class)
    @OptionalWidget(defaultProvider = FirstLabel.class)
    Optional<Integer> firstLabel = Optional.empty();

    @Widget(
            title = "Underlay",
            description = "An optional anatomical image in the maps' space, to show under them in the report.")
    @Chooser(Chooser.Of.IMAGE)
    @Layout(Points.class)
    FileChoice underlay = FileChoice.NONE;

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

    /** Adds the meshes and both hemispheres' atlases. */
    Values onSurface(Values values) {
        return SurfaceControls.withMeshes(values, leftMesh, rightMesh, coarsen)
                .with(PeakNames.ATLAS, SurfaceControls.listed(atlas, rightAtlas));
    }

    @Override
    public OptionSet options() {
        return GroupAnalysis.OPTIONS;
    }
}
