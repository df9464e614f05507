package org.roishape.knime.mask;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.roishape.knime.chooser.OpenChoice;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.location.Location;
import org.roishape.knime.node.EmptyInput;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.InputTable;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.Run;
import org.roishape.knime.node.Settings;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.mask.internal.Regions;
import org.roishape.report.internal.InputLog;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.LabelOptions;
import org.roishape.study.internal.Unmeasurable;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

/** The names of the regions that the dialog's files, or the executed inputs, hold. */
final class RegionChoices implements StringChoicesProvider {
    private Supplier<RegionRefs.Source> source = () -> RegionRefs.Source.ATLAS;
    private Supplier<String> atlasColumn = () -> Header.AUTO;
    private Supplier<FileChoice> atlas = () -> FileChoice.NONE;
    private Supplier<FileChoice> labels = () -> FileChoice.NONE;
    private Supplier<String> labelColumns = () -> "";
    private Supplier<Optional<Integer>> firstLabel = Optional::empty;
    private Supplier<FileChoice> spheres = () -> FileChoice.NONE;

    @Override
    public void init(StateProvider.StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        source = initializer.computeFromValueSupplier(RegionRefs.SourceRef.class);
        atlasColumn = initializer.computeFromValueSupplier(RegionRefs.AtlasColumnRef.class);
        atlas = OpenChoice.follow(initializer, RegionRefs.AtlasRef.class);
        labels = OpenChoice.follow(initializer, RegionRefs.LabelsRef.class);
        labelColumns = initializer.computeFromValueSupplier(RegionRefs.LabelColumnsRef.class);
        firstLabel = initializer.computeFromValueSupplier(RegionRefs.FirstLabelRef.class);
        spheres = OpenChoice.follow(initializer, RegionRefs.SpheresRef.class);
    }

    @Override
    public List<String> choices(NodeParametersInput input) {
        try {
            return Run.preview(input, run -> Regions.names(regions(input, run)));
        } catch (InputException | Unmeasurable | EmptyInput notYet) {
            // A path may be half typed, or an input not executed. Executing the node gives the reason.
            return List.of();
        }
    }

    private RoiSource regions(NodeParametersInput input, Run preview) {
        Values values = Values.DEFAULTS
                .with(
                        RegionOptions.LABELS,
                        Location.of(labels.get()).map(Location::resolve).orElse(null))
                .with(LabelOptions.COLUMNS, Settings.list(labelColumns.get()))
                .with(LabelOptions.FIRST, firstLabel.get().orElse(null));
        if (input.getInPortSpec(1).isPresent()) {
            return PortRegions.fromInput(new Regions(values, new InputLog()), preview.input(1));
        }
        return switch (source.get()) {
            case ATLAS -> new Regions(values.with(RegionOptions.ATLAS, path(atlas)), new InputLog()).shared();
            case SPHERES ->
                new Regions(Values.DEFAULTS.with(RegionOptions.SPHERES, path(spheres)), new InputLog()).shared();
            case COLUMN -> {
                InputTable table = preview.input(0);
                int column = table.header().pick(atlasColumn.get(), Kind.IMAGE);
                yield new Regions(values, new InputLog()).own(table.first(), column);
            }
        };
    }

    private static Path path(Supplier<FileChoice> chooser) {
        return Location.require(chooser.get(), "file").resolve();
    }
}
