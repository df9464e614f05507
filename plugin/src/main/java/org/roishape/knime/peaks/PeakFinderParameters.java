package org.roishape.knime.peaks;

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
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.FirstLabel;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.knime.node.OptionalNumber;
import org.roishape.peaks.internal.PeakAnalysis;
import org.roishape.peaks.internal.PeakOptions;
import org.roishape.table.internal.Reading;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
class PeakFinderParameters implements Declared {
    enum Sign {
        @Label(value = "Positive", description = "Values above the threshold.")
        POSITIVE,
        @Label(value = "Negative", description = "Values below minus the threshold.")
        NEGATIVE,
        @Label(value = "Both", description = "Either.")
        BOTH
    }

    @Section(title = "Maps")
    interface Input {}

    @Section(title = "Peaks")
    @After(Input.class)
    interface Search {}

    @Section(title = "Anatomy")
    @After(Search.class)
    interface Names {}

    @Section(title = "Failures")
    @After(Names.class)
    @Advanced
    interface Failures {}

    @Widget(
            title = "Image column",
            description =
                    "The maps. Left to the node: the column <i>z</i>, <i>t</i> or <i>image</i>, else the last image column.")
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

    @Widget(
            title = "Threshold",
            description = "Clusters are made of values beyond it. A z of 3.09 is one-tailed p = 0.001.")
    @Layout(Search.class)
    double threshold = Values.DEFAULTS.get(PeakOptions.THRESHOLD);

    @Widget(
            title = "Sign",
            description = "Which extremes to look for: positive, negative (below minus the threshold) or both.")
    @ValueSwitchWidget
    @Layout(Search.class)
    Sign sign = Sign.POSITIVE;

    @Widget(
            title = "Least distance (mm)",
            description = "Of two peaks that are nearer, the weaker is dropped.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Search.class)
    double minDistance = Values.DEFAULTS.get(PeakOptions.MIN_DISTANCE);

    @Widget(title = "Least cluster size", description = "Clusters of fewer voxels are dropped.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(Search.class)
    int minClusterVoxels = Values.DEFAULTS.get(PeakOptions.MIN_CLUSTER_VOXELS);

    @Widget(title = "Limit the number of peaks", description = "Keep only so many of each map's strongest peaks.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(Search.class)
    @OptionalWidget(defaultProvider = MaxPeaks.class)
    @Migration(MaxPeaks.class)
    Optional<Integer> maxPeaks = Optional.empty();

    static final class MaxPeaks extends OptionalNumber<Integer> {
        MaxPeaks() {
            super(PeakOptions.MAX_PEAKS, 10);
        }
    }

    @Widget(title = "Atlas", description = "An optional label image whose regions name the peaks.")
    @Chooser(Chooser.Of.IMAGE)
    @Layout(Names.class)
    FileChoice atlas = FileChoice.NONE;

    @Widget(title = "Label list", description = "Optional names for the atlas's labels.")
    @Chooser(Chooser.Of.LABELS)
    @Layout(Names.class)
    FileChoice labels = FileChoice.NONE;

    @Widget(
            title = "Label list's columns",
            description =
                    "The label list's column of voxel values, or one for each side, and its column of names. Without a header, count the columns from 1.",
            advanced = true)
    @Layout(Names.class)
    String labelColumns = "";

    @Widget(
            title = "First label",
            description =
                    "The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its regions from 0.",
            advanced = true)
    @Layout(Names.class)
    @OptionalWidget(defaultProvider = FirstLabel.class)
    Optional<Integer> firstLabel = Optional.empty();

    @Widget(
            title = "Code page of tables",
            description =
                    "For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows' own, with a warning.",
            advanced = true)
    @Layout(Names.class)
    String encoding = "";

    @Widget(
            title = "Underlay",
            description = "An optional anatomical image in the maps' space, to show under them in the report.",
            advanced = true)
    @Chooser(Chooser.Of.IMAGE)
    @Layout(Names.class)
    FileChoice underlay = FileChoice.NONE;

    @Widget(
            title = "Skip unreadable files",
            description = "Give a row whose image cannot be used a note, and go on. Otherwise the node fails.")
    @Layout(Failures.class)
    boolean skipUnreadable;

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;

    @Override
    public OptionSet options() {
        return OptionSet.of(PeakAnalysis.OPTIONS, Reading.OPTIONS);
    }
}
