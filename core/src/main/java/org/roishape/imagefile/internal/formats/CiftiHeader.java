package org.roishape.imagefile.internal.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.Statistic;
import org.roishape.task.InputException;

/** The XML of a CIFTI-2 file with maps, labels or a time series on vertices and voxels. Faults do not name the file. */
final class CiftiHeader {
    static final int EXTENSION = 32;

    private static final String POINTS = "BRAIN_MODELS";

    final Extent extent;
    final Contents contents;

    /** Between the maps of a series, or NaN. */
    final double seconds;

    /** When a series starts. */
    final double start;

    /** How many points of one map are stored before the next map has its turn. */
    final int stretch;

    CiftiHeader(RawHeader raw, byte[] extension) {
        Xml root = parse(extension);
        if (root.attribute("Version").startsWith("1")) {
            throw new InputException("is a CIFTI-1 file, and only CIFTI-2 is read. Convert it with"
                    + " 'wb_command -file-convert -cifti-version-convert IN 2 OUT'.");
        }
        Xml first = dimension(root, 0);
        Xml second = dimension(root, 1);
        if (type(first).equals("PARCELS") || type(second).equals("PARCELS")) {
            throw new InputException("is a parcellated CIFTI file, whose one value for each parcel has no shape. Give"
                    + " the dense file (.dscalar.nii or .dtseries.nii) that it was made from.");
        }
        boolean usual = type(second).equals(POINTS);
        if (usual == type(first).equals(POINTS) || raw.dim(0) < 6 || (raw.dim(0) > 6 && raw.dim(7) > 1)) {
            throw new InputException(
                    "is a CIFTI file of connectivity or of another kind than maps. Give a .dscalar.nii,"
                            + " .dtseries.nii or .dlabel.nii file.");
        }
        Xml maps = usual ? first : second;
        extent = Extent.ofPoints((double) raw.dim(usual ? 6 : 5), (double) raw.dim(usual ? 5 : 6));
        stretch = usual ? 1 : extent.voxels();
        boolean series = type(maps).equals("SERIES");
        List<Xml> named = maps.all("NamedMap");
        if ((series ? maps.whole("NumberOfSeriesPoints") : named.size()) != extent.volumes()) {
            throw maps.fault("lists another number of maps than the header");
        }
        boolean timed = series && maps.attribute("SeriesUnit").equals("SECOND") && extent.volumes() > 1;
        double unit = timed ? Math.pow(10, maps.number("SeriesExponent")) : Double.NaN;
        seconds = timed ? HeaderChecks.positiveDecimal((float) (unit * maps.number("SeriesStep"))) : Double.NaN;
        start = timed ? unit * maps.number("SeriesStart") : 0;
        List<String> names = series
                ? List.of()
                : named.stream()
                        .map(map -> map.find("MapName").map(Xml::text).orElse(""))
                        .toList();
        List<Map<Integer, String>> labels =
                type(maps).equals("LABELS") ? named.stream().map(Xml::labels).toList() : List.of();
        contents =
                new Contents(Statistic.NONE, names, List.of(), labels, layout(usual ? second : first, extent.voxels()));
    }

    /** Some writers leave the intent at 0. */
    static boolean isCifti(RawHeader raw) {
        return (raw.intent() >= 3000 && raw.intent() < 3100)
                || (raw.size() == RawHeader.NIFTI2_BYTES
                        && raw.dim(0) >= 6
                        && raw.dim(1) == 1
                        && raw.dim(2) == 1
                        && raw.dim(3) == 1
                        && raw.dim(4) == 1);
    }

    private static Xml parse(byte[] extension) {
        int end = extension.length;
        while (end > 0 && extension[end - 1] == 0) {
            end--;
        }
        try {
            return Xml.read(new ByteArrayInputStream(extension, 0, end), array -> true, array -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Xml dimension(Xml root, int number) {
        return root.one("Matrix").all("MatrixIndicesMap").stream()
                .filter(map -> Arrays.asList(
                                map.attribute("AppliesToMatrixDimension").split("[, ]+", 0))
                        .contains(Integer.toString(number)))
                .findFirst()
                .orElseThrow(() -> root.fault("does not describe dimension " + number));
    }

    private static String type(Xml dimension) {
        return dimension.attribute("IndicesMapToDataType").replace("CIFTI_INDEX_TYPE_", "");
    }

    private static PointLayout layout(Xml dimension, int points) {
        Grid grid = dimension.find("Volume").map(CiftiHeader::grid).orElse(null);
        List<Xml> models = new ArrayList<>(dimension.all("BrainModel"));
        models.sort(Comparator.comparingInt(model -> model.whole("IndexOffset")));
        List<PointLayout.Part> parts = new ArrayList<>();
        int next = 0;
        for (Xml model : models) {
            int count = model.whole("IndexCount");
            if (model.whole("IndexOffset") != next || count < 1 || count > points - next) {
                throw model.fault("leaves a gap, or overlaps another or the end of the values");
            }
            next += count;
            parts.add(part(model, count, grid));
        }
        if (next != points) {
            throw dimension.fault("lists " + next + " points where the header has " + points);
        }
        return PointLayout.of(parts, grid, true);
    }

    private static PointLayout.Part part(Xml model, int count, @Nullable Grid volume) {
        String structure = model.attribute("BrainStructure").replace("CIFTI_STRUCTURE_", "");
        if (!structure.matches("\\w{1,64}")) {
            throw model.fault("names no brain structure");
        }
        if (model.attribute("ModelType").endsWith("SURFACE") && model.whole("SurfaceNumberOfVertices") > 0) {
            return new PointLayout.Part(
                    structure,
                    model.whole("SurfaceNumberOfVertices"),
                    model.one("VertexIndices").indices(count));
        }
        if (volume == null) {
            throw model.fault("has neither a mesh nor a grid");
        }
        Grid grid = Objects.requireNonNull(volume);
        int[] at = model.one("VoxelIndicesIJK").indices(3L * count);
        int[] voxels = new int[count];
        Arrays.setAll(
                voxels,
                n -> grid.contains(at[3 * n], at[3 * n + 1], at[3 * n + 2])
                        ? grid.index(at[3 * n], at[3 * n + 1], at[3 * n + 2])
                        : -1);
        return new PointLayout.Part(structure, 0, voxels);
    }

    private static Grid grid(Xml volume) {
        String lengths = volume.attribute("VolumeDimensions");
        if (!lengths.matches("[0-9]{1,9}( *, *[0-9]{1,9}){2}")) {
            throw volume.fault("has no three dimensions");
        }
        Xml matrix = volume.one("TransformationMatrixVoxelIndicesIJKtoXYZ");
        double millimetres = Math.pow(10, matrix.number("MeterExponent") + 3);
        Affine affine = Affine.of(Arrays.stream(matrix.numbers(16), 0, 12)
                .map(number -> number * millimetres)
                .toArray());
        return Extent.of(Arrays.stream(lengths.split(",", 0))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .grid(HeaderGeometry.usable(affine, "transformation matrix"));
    }
}
