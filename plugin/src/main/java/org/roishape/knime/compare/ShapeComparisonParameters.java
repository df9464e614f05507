package org.roishape.knime.compare;

import java.util.List;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.roishape.compare.internal.CompareOptions;
import org.roishape.inference.internal.TestOptions;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.mask.RegionParameters;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.DesignParameters;
import org.roishape.knime.node.FamilyWiseChoice;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Limits;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.knime.node.SurfaceControls;
import org.roishape.study.internal.RowOptions;
import org.roishape.table.internal.Reading;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
class ShapeComparisonParameters extends RegionParameters {
    enum Weights {
        @Label(value = "Focal", description = "The ROI's highest voxels. Best for a distinct blob.")
        FOCAL,
        @Label(value = "Broad", description = "The pattern across the ROI. Best for diffuse activation.")
        BROAD
    }

    enum Zero {
        @Label(value = "Missing", description = "For t, z and contrast maps.")
        MISSING,
        @Label(value = "Data", description = "For binary, thresholded and probability maps.")
        DATA
    }

    /** A group of its own, since a class can inherit only the regions' controls or the design's. */
    @LoadDefaultsForAbsentFields
    static final class StudyDesign extends DesignParameters {
        @Override
        public OptionSet options() {
            return DesignOptions.ALL;
        }
    }

    static final class MostResamples extends Limits.Most {
        MostResamples() {
            super(CompareOptions.RESAMPLES);
        }
    }

    static final class MostShrinkage extends Limits.Most {
        MostShrinkage() {
            super(TestOptions.SHRINKAGE);
        }
    }

    @Before(Input.class)
    interface Question {}

    @Section(title = "Shape")
    @After(Input.class)
    @Advanced
    interface Shape {}

    @Section(title = "Resampling")
    @After(Shape.class)
    @Advanced
    interface Resampling {}

    @Section(title = SurfaceControls.SECTION)
    @After(Resampling.class)
    @Advanced
    interface OnSurface {}

    @Widget(
            title = "Image column",
            description =
                    "The t, z or contrast maps. For thresholded ones, set <i>Zeros</i>. Left to the node: the column <i>z</i> or <i>image</i>, else the last image column.")
    @ChoicesProvider(Choices.Images.class)
    @Layout(Input.class)
    String imageColumn = Header.AUTO;

    @Widget(
            title = "Zeros",
            description =
                    "With missing, a voxel of 0 lies outside the map's mask. Choose data for binary, thresholded and probability maps: 0 then counts in amplitude and pattern, and weighs nothing in position and shape.",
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
            description = "Note an unreadable file and go on, instead of stopping. Its row is left out of the tests.",
            advanced = true)
    @Layout(Input.class)
    boolean skipUnreadable;

    @Layout(Question.class)
    StudyDesign design = new StudyDesign();

    @Widget(
            title = "Weights",
            description =
                    "What position and shape describe: with focal, the ROI's highest voxels; with broad, the pattern across the ROI. Choose before you see the results.")
    @ValueSwitchWidget
    @Layout(Shape.class)
    Weights weights = Weights.FOCAL;

    @Widget(
            title = "Resamples",
            description = "The number of random sign flips; if no more than that exist, all are tried.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = MostResamples.class)
    @Layout(Resampling.class)
    int permutations = Values.DEFAULTS.get(CompareOptions.RESAMPLES);

    @Widget(
            title = "Family-wise correction",
            description =
                    "How an effect's p_fwer is found: max-statistic, or min-p as in release 1.1, which can miss large effects. The papers' test always uses min-p.")
    @Layout(Resampling.class)
    FamilyWiseChoice familyWiseCorrection = FamilyWiseChoice.MAX_STATISTIC;

    @Widget(
            title = "Shrinkage",
            description = "From 0, plain LDA, to 1, uncorrelated features. A little keeps small samples defined.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = MostShrinkage.class)
    @Layout(Resampling.class)
    double shrinkage = Values.DEFAULTS.get(TestOptions.SHRINKAGE);

    @Widget(title = "Seed", description = "The same seed gives the same p-values, on any number of cores.")
    @Layout(Resampling.class)
    long seed = Values.DEFAULTS.get(TestOptions.SEED);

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

    @Widget(
            title = "Atlas for CIFTI's voxels",
            description = "A label image for the voxels of CIFTI maps, beside a surface atlas that has none.")
    @Chooser(Chooser.Of.IMAGE)
    @Layout(OnSurface.class)
    FileChoice voxelAtlas = FileChoice.NONE;

    @Widget(
            title = "Atlas's map",
            description =
                    "The map to use of a surface atlas that has several: its number, counted from 1, or its name.")
    @Layout(OnSurface.class)
    String atlasMap = "";

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;

    @Override
    public OptionSet options() {
        return OptionSet.of(CompareOptions.ALL, RowOptions.SKIPPING, Reading.OPTIONS)
                .without(DesignOptions.ALL.list().toArray(Option<?>[]::new));
    }

    @Override
    protected List<FileChoice> furtherAtlases() {
        return List.of(rightAtlas, voxelAtlas);
    }

    @Override
    protected String atlasMap() {
        return atlasMap;
    }

    /** With the design's, and without the files. */
    Values values(Header input) {
        Values all = Fields.read(this);
        Values chosen = design.withDesign(Fields.read(design), input);
        for (Option<?> option : DesignOptions.ALL.list()) {
            all = chosen.isSet(option) ? all.withParsed(option, chosen.get(option)) : all;
        }
        return all;
    }
}
