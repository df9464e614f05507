package org.roishape.roi.internal;

import java.nio.file.Path;
import java.util.List;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;

/** The options of every analysis that takes surface maps. */
public final class SurfaceOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<List<Path>> SURFACE = Option.files("surface", "Meshes")
            .label("MESH[,MESH]")
            .commandOnly("Left mesh, Right mesh")
            .help("For surface maps, each hemisphere's midthickness, white or pial mesh, as GIfTI or from FreeSurfer."
                    + " Areas and distances are measured on it.")
            .in(ALL);

    public static final Option<Boolean> COARSEN = Option.toggle("coarsen", "Coarsen to the mesh")
            .commandOnly("Coarsen to the mesh")
            .help(
                    "Take maps and atlases on a finer fsaverage mesh at the vertices of the given one, which are its first.")
            .in(ALL);

    /** For an analysis that also takes an atlas. */
    public static final OptionSet WITH_ATLAS = OptionSet.of(ALL);

    public static final Option<String> ATLAS_MAP = Option.text("atlasMap", "Atlas's map")
            .label("MAP")
            .commandOnly("Atlas's map")
            .help("The map to use of a surface atlas that has several: its number, counted from 1, or its name.")
            .in(WITH_ATLAS);

    private SurfaceOptions() {}
}
