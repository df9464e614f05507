package org.roishape.imagefile.internal.formats;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.image.Affine;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** Which axes of an NRRD file span space, and where they lie. Further axes count the volumes. */
final class NrrdAxes {
    private static final String DIRECTIONS = "space directions";
    private static final String SPACE_UNITS = "space units";

    final Extent extent;

    /** How many voxels of one volume follow each other in the file. */
    final int stretch;

    /** To RAS, in the file's units. */
    final Affine fileAffine;

    final Affine affine;
    final double seconds;

    private final NrrdFields fields;
    private final int rank;

    /** Of the world: 2, 3, or 4 with time. */
    private final int worldRank;

    private final List<String> kinds;

    NrrdAxes(NrrdFields fields, List<String> warnings) {
        this.fields = fields;
        rank = (int) fields.whole("dimension", 2, NrrdFields.MAX_ITEMS);
        worldRank = worldRank();
        double[] sizes = fields.numbers("sizes", rank);
        kinds = fields.has("kinds") ? fields.items("kinds", rank) : Collections.nCopies(rank, "domain");
        if (kinds.stream().anyMatch(kind -> kind.contains("color") || kind.equals("complex"))) {
            throw new InputException("its voxels are colours or complex numbers. Save the map as real numbers.");
        }
        int[] spatial = spatialAxes();
        int[] others = IntStream.range(0, rank)
                .filter(axis -> Arrays.binarySearch(spatial, axis) < 0 && sizes[axis] != 1)
                .toArray();
        if (spatial.length < 2 || spatial.length > 3) {
            throw NrrdFields.invalid(DIRECTIONS);
        }
        if (others.length > 1
                && IntStream.of(spatial)
                        .anyMatch(axis -> axis > others[0] && axis < others[others.length - 1] && sizes[axis] != 1)) {
            throw new InputException(
                    "its volumes are counted by axes on both sides of a spatial one, which is not read."
                            + " Save the volume that you mean as a file of its own.");
        }
        extent = Extent.of(DoubleStream.concat(
                        DoubleStream.of(
                                sizes[spatial[0]], sizes[spatial[1]], spatial.length == 3 ? sizes[spatial[2]] : 1),
                        IntStream.of(others).mapToDouble(axis -> sizes[axis]))
                .toArray());
        stretch = others.length == 0
                ? extent.voxels()
                : (int) Arrays.stream(sizes, 0, others[0]).reduce(1, (a, b) -> a * b);
        fileAffine = HeaderGeometry.usable(toRas(warnings).after(placement(spatial, sizes, warnings)), "orientation");
        double[] factors = millimetres(spatial);
        affine = HeaderGeometry.usable(
                Affine.scaling(factors[0], factors[1], factors[2], 0, 0, 0).after(fileAffine), "orientation");
        seconds = others.length == 1 ? seconds(others[0]) : Double.NaN;
    }

    private int worldRank() {
        if (fields.has("space dimension")) {
            return (int) fields.whole("space dimension", 2, 4);
        }
        return fields.has("space") && fields.word("space").matches(".*time|(ras|las|lps)t") ? 4 : 3;
    }

    /** An axis that runs in time alone is not one of them. */
    private int[] spatialAxes() {
        if (fields.has(DIRECTIONS)) {
            return IntStream.range(0, rank)
                    .filter(this::hasDirection)
                    .filter(axis -> worldRank < 4
                            || Arrays.stream(direction(axis), 0, 3).anyMatch(part -> part != 0))
                    .toArray();
        }
        return IntStream.range(0, rank)
                .filter(axis -> kinds.get(axis).matches("domain|space|none|\\?+"))
                .limit(3)
                .toArray();
    }

    private boolean hasDirection(int axis) {
        return !NrrdFields.isNone(fields.items(DIRECTIONS, rank).get(axis));
    }

    /** With four parts, of which those that the world lacks are 0. */
    private double[] direction(int axis) {
        return Arrays.copyOf(
                fields.vector(DIRECTIONS, fields.items(DIRECTIONS, rank).get(axis), worldRank), 4);
    }

    private Affine placement(int[] spatial, double[] sizes, List<String> warnings) {
        double[][] columns = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}};
        boolean hasOrigin = fields.has("space origin") && !NrrdFields.isNone(fields.word("space origin"));
        boolean placed = hasOrigin;
        for (int n = 0; n < spatial.length; n++) {
            int axis = spatial[n];
            if (fields.has(DIRECTIONS)) {
                columns[n] = direction(axis);
                continue;
            }
            // Without a world, an axis has a spacing and a range, whose ends are the outer edges or the end samples.
            double least = perAxis("axis mins", axis);
            boolean nodes = Stream.of("centerings", "centers")
                    .anyMatch(name -> fields.has(name)
                            && fields.items(name, rank).get(axis).equals("node"));
            double spread = (perAxis("axis maxs", axis) - least) / (nodes ? sizes[axis] - 1 : sizes[axis]);
            double step = Double.isNaN(perAxis("spacings", axis)) ? spread : perAxis("spacings", axis);
            columns[n][n] = Double.isFinite(step) ? step : 1;
            if (!Double.isNaN(least)) {
                columns[3][n] = least + (nodes ? 0 : columns[n][n] / 2);
                placed = true;
            }
        }
        if (spatial.length == 2) {
            columns[2] = normal(columns[0], columns[1]);
        }
        if (hasOrigin) {
            columns[3] = Arrays.copyOf(fields.vector("space origin", fields.text("space origin"), worldRank), 3);
        }
        if (!placed) {
            warnings.add(WarningKind.DOUBT.of(
                    "it states no origin, so its first voxel is put at 0, 0, 0, which may be wrong."));
        }
        return Affine.of(
                IntStream.range(0, 12).mapToDouble(n -> columns[n % 4][n / 4]).toArray());
    }

    /** NaN if it is not stated. */
    private double perAxis(String field, int axis) {
        return fields.has(field) ? fields.numbers(field, rank)[axis] : Double.NaN;
    }

    private static double[] normal(double[] a, double[] b) {
        double[] cross = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
        double length = Math.hypot(cross[0], Math.hypot(cross[1], cross[2]));
        return Arrays.stream(cross).map(part -> part / length).toArray();
    }

    private Affine toRas(List<String> warnings) {
        return switch (fields.has("space")
                ? fields.word("space").replaceAll("[-_ ]", "").replaceFirst("time$|(?<=^...)t$", "")
                : "") {
            case "rightanteriorsuperior", "ras" -> Affine.IDENTITY;
            case "leftanteriorsuperior", "las" -> Affine.scaling(-1, 1, 1, 0, 0, 0);
            case "leftposteriorsuperior", "lps" -> HeaderGeometry.FROM_LPS;
            default -> {
                warnings.add(WarningKind.DOUBT.of(
                        "it names no anatomical space, so left and right are assumed (LPS, as in ITK)."));
                yield HeaderGeometry.FROM_LPS;
            }
        };
    }

    /** The length of the unit along each of the world's axes. Without a world, the file's axes have the units. */
    private double[] millimetres(int[] spatial) {
        double[] factors = {1, 1, 1};
        if (fields.has(SPACE_UNITS)) {
            for (int n = 0; n < Math.min(3, worldRank); n++) {
                factors[n] = NrrdUnits.millimetres(
                        fields.items(SPACE_UNITS, worldRank).get(n));
            }
        } else if (fields.has("units") && !fields.has(DIRECTIONS)) {
            for (int n = 0; n < spatial.length; n++) {
                factors[n] = NrrdUnits.millimetres(fields.items("units", rank).get(spatial[n]));
            }
        }
        return factors;
    }

    /** Only a step with a unit of time is a TR. */
    private double seconds(int axis) {
        boolean inWorld = worldRank == 4 && fields.has(DIRECTIONS) && hasDirection(axis);
        if (!fields.has(inWorld ? SPACE_UNITS : "units")) {
            return Double.NaN;
        }
        double unit = NrrdUnits.seconds(
                inWorld
                        ? fields.items(SPACE_UNITS, worldRank).get(3)
                        : fields.items("units", rank).get(axis));
        double step = HeaderChecks.positiveDecimal((float) (inWorld ? direction(axis)[3] : perAxis("spacings", axis)));
        return step / (1 / unit);
    }
}
