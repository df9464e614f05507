package org.roishape.knime.mask;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.location.Location;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.Run;
import org.roishape.knime.node.SurfaceControls;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.mask.internal.Regions;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.SurfaceOptions;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

/** Finds the regions in a column, on the second input or in the file that the dialog's switch chooses. */
public final class RegionInput {
    private final RegionParameters parameters;
    private final Inputs inputs;
    private final int images;

    /** The column of label images, or -1 if all rows share their regions. */
    private final int ownAtlas;

    public RegionInput(RegionParameters parameters, Inputs inputs, int images) {
        this.parameters = parameters;
        this.inputs = inputs;
        this.images = images;
        boolean connected = inputs.isConnected(1);
        ownAtlas = !connected && parameters.source == RegionRefs.Source.COLUMN
                ? inputs.at(0).pick(parameters.atlasColumn, Kind.IMAGE)
                : -1;
        if (ownAtlas == images && !Header.isNamed(parameters.atlasColumn)) {
            throw new InputException(
                    "There is no second image column with label images. Choose the column in the dialog.");
        }
        if (!connected && ownAtlas < 0) {
            file();
            inputs.expect(hasSpheres() ? parameters.spheres : parameters.atlas);
        }
        if (!connected && !hasSpheres()) {
            inputs.expect(parameters.labels);
        }
    }

    /** Whether each row has regions of its own. */
    public boolean areOwn() {
        return ownAtlas >= 0;
    }

    /** Reads what all rows share. The function may be called from any thread. */
    public Function<StudyRow, RoiSource> open(Run run) {
        // A radius that is not used may be anything.
        Values typed = (inputs.isConnected(1) ? inputs.at(1).hasCoordinates() : hasSpheres())
                ? run.values(parameters, RegionOptions.ATLAS, RegionOptions.SPHERES)
                : run.values(parameters, RegionOptions.ATLAS, RegionOptions.SPHERES, RegionOptions.RADIUS);
        Values chosen = typed.with(
                        SurfaceOptions.ATLAS_MAP, parameters.atlasMap().isBlank() ? null : parameters.atlasMap())
                .with(
                        RegionOptions.ROIS,
                        Stream.concat(Stream.of(parameters.regions), typed.get(RegionOptions.ROIS).stream())
                                .toList());
        run.inputs().readTablesAs(Reading.of(chosen));
        if (ownAtlas >= 0) {
            Regions regions = new Regions(chosen, run.inputs());
            return row -> regions.own(row, ownAtlas, () -> images);
        }
        boolean connected = inputs.isConnected(1);
        Regions regions = new Regions(
                connected
                        ? chosen
                        : chosen.with(hasSpheres() ? RegionOptions.SPHERES : RegionOptions.ATLAS, file().resolve()),
                run.inputs());
        RoiSource shared = connected ? PortRegions.fromInput(regions, run.input(1)) : fromFiles(regions, run);
        run.report().warn(shared.warnings());
        return regions.byRow(shared, () -> images);
    }

    private RoiSource fromFiles(Regions regions, Run run) {
        List<Path> further = hasSpheres()
                ? List.of()
                : SurfaceControls.resolved(parameters.furtherAtlases().toArray(FileChoice[]::new));
        return further.isEmpty()
                ? regions.shared()
                : regions.noted(regions.sharedAtlas(Stream.concat(Stream.of(file().resolve()), further.stream())
                        .map(file -> ImageInput.of(run.inputs().image(file)))
                        .toList()));
    }

    private boolean hasSpheres() {
        return parameters.source == RegionRefs.Source.SPHERES;
    }

    private Location file() {
        return hasSpheres()
                ? Location.require(parameters.spheres, "coordinate file")
                : Location.require(parameters.atlas, "atlas");
    }
}
