package org.roishape.roi.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.PointLayout.Part;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.imagefile.internal.formats.MeshFile;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.SurfaceMesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** The meshes that the user gave to measure on, each with its hemisphere. There may be none. */
public final class Surfaces {
    public static final Surfaces NONE = new Surfaces(List.of(), false);

    private static final String REMEDY = " Give the midthickness, white or pial mesh (--surface).";

    /** A mesh's area over that of a ball of its volume is above 2 for a human cortex, and near 1.2 if that is inflated. */
    private static final double LEAST_FOLDING = 1.45;

    /** A hemisphere's middle lies about 30 mm from the midline. */
    private static final double OFF_MIDLINE = 15;

    private final Map<String, MeshFile> meshes = new LinkedHashMap<>();
    private final boolean coarsen;
    private final List<String> warnings = new ArrayList<>();

    public Surfaces(List<MeshFile> given, boolean coarsen) {
        this.coarsen = coarsen;
        for (MeshFile file : given) {
            requireAnatomical(file);
            String side = side(file);
            if (side.equals(PointLayout.EITHER) && given.size() == 2) {
                side = meshes.containsKey(PointLayout.LEFT) ? PointLayout.RIGHT : PointLayout.LEFT;
                warnings.add(WarningKind.CAUTION.of(
                        Choice.name(file.path()) + " does not say which hemisphere it is, and" + " was taken as the "
                                + SurfaceNames.word(side) + " one by its place in the list (--surface)."));
            }
            MeshFile other = meshes.put(side, file);
            if (other != null) {
                throw new InputException(file.path() + ": is the same hemisphere as " + Choice.name(other.path())
                        + ". Give one mesh for the left and one for the right (--surface).");
            }
        }
        if (List.copyOf(meshes.keySet()).equals(List.of(PointLayout.RIGHT, PointLayout.LEFT))) {
            warnings.add(WarningKind.CAUTION.of("The meshes were given with the hemispheres swapped, right before left."
                    + " Each was used for the hemisphere that it holds."));
        }
    }

    public static Surfaces read(Values values) {
        return new Surfaces(
                values.get(SurfaceOptions.SURFACE).stream()
                        .flatMap(given -> SurfaceNames.listed(given).stream())
                        .map(MeshFile::read)
                        .toList(),
                values.get(SurfaceOptions.COARSEN));
    }

    private void requireAnatomical(MeshFile file) {
        Mesh mesh = file.mesh().mesh();
        String stated = file.geometry().toLowerCase(Locale.ROOT);
        boolean closed = file.mesh().isClosed();
        Vec middle = mesh.low().plus(mesh.high()).times(0.5);
        DoubleSummaryStatistics radii = Arrays.stream(mesh.vertices)
                .mapToDouble(at -> at.minus(middle).length())
                .summaryStatistics();
        boolean smooth = closed && mesh.area() < LEAST_FOLDING * Math.cbrt(36 * Math.PI * Math.pow(mesh.volume(), 2));
        String form = "";
        if (stated.matches(".*(spher|ellips).*") || (closed && radii.getMin() > 0.98 * radii.getMax())) {
            form = "a sphere";
        } else if (stated.matches(".*(inflated|hull).*") || (smooth && !stated.equals("anatomical"))) {
            form = "an inflated mesh";
        } else if (stated.equals("flat")) {
            form = "a flat map";
        }
        if (!form.isEmpty()) {
            throw new InputException(
                    file.path() + ": is " + form + ", on which areas and distances are not the brain's." + REMEDY);
        }
        Vec extent = mesh.high().minus(mesh.low());
        if (smooth || extent.x() * extent.y() * extent.z() == 0) {
            warnings.add(WarningKind.DOUBT.of(Choice.name(file.path()) + " has hardly any folds, so areas and distances"
                    + " may be wrong: it looks inflated or flattened." + REMEDY));
        }
    }

    /** As the file states it, or else as it lies. */
    private static String side(MeshFile file) {
        Mesh mesh = file.mesh().mesh();
        double middle = (mesh.low().x() + mesh.high().x()) / 2;
        if (!file.mesh().isClosed() || Math.abs(middle) < OFF_MIDLINE || Math.abs(middle) > 3 * OFF_MIDLINE) {
            return file.structure();
        }
        String lies = middle < 0 ? PointLayout.LEFT : PointLayout.RIGHT;
        if (file.structure().equals(middle < 0 ? PointLayout.RIGHT : PointLayout.LEFT)) {
            throw new InputException(file.path() + ": is marked as the " + SurfaceNames.word(file.structure())
                    + " hemisphere, but lies on the " + SurfaceNames.word(lies) + ". Check whether the hemispheres were"
                    + " swapped, or the mesh mirrored.");
        }
        return file.structure().equals(PointLayout.EITHER) ? lies : file.structure();
    }

    public List<Path> files() {
        return meshes.values().stream().map(MeshFile::path).toList();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<Choice> choices() {
        List<Choice> choices = new ArrayList<>();
        meshes.forEach((side, file) -> choices.add(Choice.Topic.SPACE.choice(
                Choice.name(file.path()) + " is the mesh of " + new Part(side, 1, new int[0]).phrase() + ", with "
                        + file.mesh().size() + " vertices and "
                        + Math.round(file.mesh().mesh().area() / 100) + " cm²."
                        + (coarsen ? " Finer maps and atlases were taken at its vertices." : ""),
                SurfaceOptions.SURFACE)));
        return choices;
    }

    /** The points of a map, with the meshes that belong to them. */
    public Domain domain(ImageInput map) {
        if (map.layout().isEmpty() && !meshes.isEmpty()) {
            throw new InputException(
                    map.place() + ": is a volume, so a mesh (--surface) has no meaning for it. Leave the"
                            + " mesh out, or give maps that were projected onto it.");
        }
        return map.layout().map(layout -> domain(layout, map.place())).orElseGet(() -> Domain.of(map.grid()));
    }

    /** Likewise, for a map that messages name by this place. */
    public Domain domain(PointLayout layout, String place) {
        List<Part> parts = new ArrayList<>();
        Map<String, SurfaceMesh> found = new LinkedHashMap<>();
        for (Part part : layout.parts()) {
            String side = part.isSurface() ? sideFor(part, layout, place) : "";
            MeshFile file = meshes.get(side);
            if (file == null) {
                parts.add(part);
                continue;
            }
            int size = file.mesh().size();
            Domain.requireSameMesh(place, part, size, "the mesh " + Choice.name(file.path()), coarsen);
            String structure = side.equals(PointLayout.EITHER) ? part.structure() : side;
            parts.add(new Part(
                    structure,
                    size,
                    IntStream.of(part.indices()).filter(n -> n < size).toArray()));
            found.put(structure, file.mesh());
        }
        if (found.isEmpty() && layout.hasSurface() && !meshes.isEmpty()) {
            Map.Entry<String, MeshFile> first = meshes.entrySet().iterator().next();
            throw new InputException(
                    place + ": lies on " + layout.surfaces().get(0).phrase() + ", but "
                            + Choice.name(first.getValue().path()) + " is the mesh of "
                            + new Part(first.getKey(), 1, new int[0]).phrase()
                            + ". Check whether the hemispheres were swapped (--surface).");
        }
        return Domain.of(PointLayout.of(parts, layout.volume().orElse(null), layout.isCifti()), found, coarsen);
    }

    /** The key of the mesh for a part, which may be absent. */
    private String sideFor(Part part, PointLayout layout, String place) {
        if (part.structure().equals(PointLayout.EITHER) && meshes.size() > 1) {
            throw new InputException(place + ": does not say which hemisphere it lies on. Give only that one's mesh"
                    + " (--surface), or put lh or rh in the file's name.");
        }
        boolean unstated = part.structure().equals(PointLayout.EITHER) || meshes.containsKey(PointLayout.EITHER);
        return unstated && meshes.size() == 1 && layout.surfaces().size() == 1
                ? meshes.keySet().iterator().next()
                : part.structure();
    }
}
