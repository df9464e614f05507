package org.roishape.knime.viewer;

import java.util.Optional;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.FirstLabel;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.OptionalNumber;
import org.roishape.knime.node.SurfaceControls;
import org.roishape.peaks.internal.PeakNames;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.viewer.internal.Gallery;

@LoadDefaultsForAbsentFields
class ImageViewerParameters implements Declared {
    @Section(title = "What to show")
    interface Input {}

    @Section(title = "Anatomy")
    @After(Input.class)
    interface Anatomy {}

    @Section(title = SurfaceControls.SECTION)
    @After(Anatomy.class)
    @Advanced
    interface OnSurface {}

    @Widget(
            title = "Column",
            description =
                    "The images, ROIs or models. Left to the node: the column <i>z</i> or <i>t</i>, else the last such column.")
    @ChoicesProvider(Choices.Stored.class)
    @Layout(Input.class)
    String column = Header.AUTO;

    @Widget(
            title = "Threshold",
            description = "Values of a smaller magnitude start out hidden. It can be changed in the view.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Input.class)
    @OptionalWidget(defaultProvider = Threshold.class)
    @Migration(Threshold.class)
    Optional<Double> threshold = Optional.empty();

    static final class Threshold extends OptionalNumber<Double> {
        Threshold() {
            super(Gallery.THRESHOLD, 3.09);
        }
    }

    @Widget(
            title = "Volume",
            description =
                    "The volume to use of files that have several: its number, counted from 1, or its AFNI label. If not given, the first.",
            advanced = true)
    @Layout(Input.class)
    String mapVolume = "";

    @Widget(
            title = "Underlay",
            description = "An optional anatomical image in the maps' space, to show under them in the report.")
    @Chooser(Chooser.Of.IMAGE)
    @Layout(Anatomy.class)
    FileChoice underlay = FileChoice.NONE;

    @Widget(
            title = "Atlas",
            description =
                    "An optional label image whose regions name the peaks. Here they are outlined, and named at the cursor.")
    @Chooser(Chooser.Of.IMAGE)
    @Layout(Anatomy.class)
    FileChoice atlas = FileChoice.NONE;

    @Widget(title = "Label list", description = "Optional names for the atlas's labels.")
    @Chooser(Chooser.Of.LABELS)
    @Layout(Anatomy.class)
    FileChoice labels = FileChoice.NONE;

    @Widget(
            title = "Label list's columns",
            description =
                    "The label list's column of voxel values, or one for each side, and its column of names. Without a header, count the columns from 1.",
            advanced = true)
    @Layout(Anatomy.class)
    String labelColumns = "";

    @Widget(
            title = "First label",
            description =
                    "The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its regions from 0.",
            advanced = true)
    @Layout(Anatomy.class)
    @OptionalWidget(defaultProvider = FirstLabel.class)
    Optional<Integer> firstLabel = Optional.empty();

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
        return Gallery.OPTIONS;
    }
}
