package org.roishape.knime.node;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.location.Location;
import org.roishape.roi.internal.SurfaceOptions;
import org.roishape.task.internal.Values;

/** A chooser takes one file, so what a flag lists for two hemispheres has a chooser for each. */
public final class SurfaceControls {
    public static final String SECTION = "Surface maps";
    public static final String LEFT = "Left mesh";
    public static final String LEFT_HELP =
            "For surface maps, the left hemisphere's midthickness, white or pial mesh, as GIfTI or from"
                    + " FreeSurfer. Areas and distances are measured on it, and the view inflates it.";
    public static final String RIGHT = "Right mesh";
    public static final String RIGHT_HELP = "The same for the right hemisphere.";
    public static final String COARSEN = "Coarsen to the mesh";
    public static final String COARSEN_HELP =
            "Take maps and atlases on a finer fsaverage mesh at the vertices of the given one, which are its first.";
    public static final String RIGHT_ATLAS = "Right hemisphere's atlas";
    public static final String RIGHT_ATLAS_HELP =
            "The second file of an atlas that has one for each hemisphere, such as a .label.gii or .annot file.";

    private SurfaceControls() {}

    /** Adds the meshes, which can only be found while executing. */
    public static Values withMeshes(Values values, FileChoice left, FileChoice right, boolean coarsen) {
        List<Path> meshes = resolved(left, right);
        return values.with(SurfaceOptions.SURFACE, meshes.isEmpty() ? null : meshes)
                .with(SurfaceOptions.COARSEN, coarsen ? true : null);
    }

    /** Says only whether there are meshes, for declaring columns before executing. */
    public static Values withAnyMesh(Values values, FileChoice left, FileChoice right) {
        boolean any = Location.of(left).or(() -> Location.of(right)).isPresent();
        return values.with(SurfaceOptions.SURFACE, any ? List.of(Path.of("mesh")) : null);
    }

    /** The chosen files as a flag lists them; null if there is none. */
    public static @Nullable Path listed(FileChoice... choices) {
        List<Path> files = resolved(choices);
        if (files.size() < 2) {
            return files.isEmpty() ? null : files.get(0);
        }
        return Path.of(files.stream().map(Path::toString).collect(Collectors.joining(",")));
    }

    /** Those that are chosen. */
    public static List<Path> resolved(FileChoice... choices) {
        return Stream.of(choices)
                .flatMap(choice -> Location.of(choice).stream())
                .map(Location::resolve)
                .toList();
    }
}
