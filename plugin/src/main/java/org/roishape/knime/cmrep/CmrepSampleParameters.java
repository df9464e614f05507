package org.roishape.knime.cmrep;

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
import org.roishape.cmrep.internal.sampling.SampleOptions;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.knime.node.OptionalNumber;
import org.roishape.task.internal.OptionSet;

@LoadDefaultsForAbsentFields
final class CmrepSampleParameters implements Declared {
    @Section(title = "Images and models")
    interface Input {}

    @Section(title = "Sampling")
    @After(Input.class)
    interface Sampling {}

    @Section(title = "Failures")
    @After(Sampling.class)
    @Advanced
    interface Failures {}

    @Widget(
            title = "Image column",
            description =
                    "The images to sample. Left to the node: the column <i>map</i>, <i>z</i> or <i>image</i>, else the last image column.")
    @ChoicesProvider(Choices.Images.class)
    @Layout(Input.class)
    String imageColumn = Header.AUTO;

    @Widget(
            title = "Model column",
            description =
                    "Model cells, or paths of .cmrep files; of the second input if that is connected. Left to the node: the column <i>model</i>, else the last model column.")
    @ChoicesProvider(Choices.CommonModels.class)
    @Layout(Input.class)
    String modelColumn = Header.AUTO;

    @Widget(
            title = "Nearest voxel",
            description = "Take the nearest voxel's value, as labels need, and do not interpolate.",
            advanced = true)
    @Layout(Sampling.class)
    boolean nearest;

    @Widget(
            title = "Smoothing along (mm)",
            description = "Smoothing along the structure, as a full width at half maximum.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Sampling.class)
    @OptionalWidget(defaultProvider = SmoothAlong.class)
    @Migration(SmoothAlong.class)
    Optional<Double> smoothAlong = Optional.empty();

    static final class SmoothAlong extends OptionalNumber<Double> {
        SmoothAlong() {
            super(SampleOptions.SMOOTH_ALONG, 4.0);
        }
    }

    @Widget(
            title = "Smoothing across (mm)",
            description = "Smoothing from face to face, as a full width at half maximum.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Sampling.class)
    @OptionalWidget(defaultProvider = SmoothAcross.class)
    @Migration(SmoothAcross.class)
    Optional<Double> smoothAcross = Optional.empty();

    static final class SmoothAcross extends OptionalNumber<Double> {
        SmoothAcross() {
            super(SampleOptions.SMOOTH_ACROSS, 2.0);
        }
    }

    @Widget(
            title = "Volume",
            description =
                    "The volume to use of files that have several: its number, counted from 1, or its AFNI label.",
            advanced = true)
    @Layout(Input.class)
    String mapVolume = "";

    @Widget(
            title = "Skip unreadable files",
            description = "Give a row whose image or model cannot be used a note, and go on. Otherwise the node fails.")
    @Layout(Failures.class)
    boolean skipUnreadable;

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;

    @Override
    public OptionSet options() {
        return SampleOptions.ALL;
    }
}
