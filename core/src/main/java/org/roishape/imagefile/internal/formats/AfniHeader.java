package org.roishape.imagefile.internal.formats;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.roishape.image.Affine;
import org.roishape.image.Metadata;
import org.roishape.image.internal.Spaces.Space;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** AFNI's own format: attributes as text in a HEAD file, and sub-bricks with a type and scale each in a BRIK. */
final class AfniHeader {
    private static final int MILLISECONDS = 77_001;
    private static final int SECONDS = 77_002;

    private final AfniAttributes attributes;
    private final List<String> warnings = new ArrayList<>();
    private final Extent extent;
    private final List<Coding> codings;
    private final ByteOrder order;
    private final Affine affine;
    private final Metadata metadata;
    private final Contents contents;

    private AfniHeader(byte[] content) {
        Extent.within(content.length, Extent.MAX_HEADER_BYTES, "bytes of attributes");
        attributes = AfniAttributes.ofHead(content);
        if (!attributes.has("DATASET_RANK")) {
            throw new InputException(OtherContent.describe(Arrays.copyOf(content, Math.min(content.length, 512))));
        }
        double[] lengths = attributes.numbers("DATASET_DIMENSIONS", 3);
        extent = Extent.of(lengths[0], lengths[1], lengths[2], attributes.numbers("DATASET_RANK", 2)[1]);
        codings = codings(extent.volumes());
        order = order();
        affine = HeaderGeometry.usable(HeaderGeometry.FROM_LPS.after(toLps()), "orientation");
        metadata = new Metadata(extent.volumes() > 1 ? seconds() : Double.NaN, space(), "", "");
        contents = new Contents(attributes.statistic(extent.volumes()), attributes.labels(extent.volumes()), List.of());
    }

    static ImageHeader read(Path head, Supplier<Path> otherHalf) {
        byte[] content = StoredBytes.whole(head).first(Extent.MAX_HEADER_BYTES + 1);
        AfniHeader header = HeaderChecks.in(head, () -> new AfniHeader(content));
        return header.with(head, otherHalf.get());
    }

    private ImageHeader with(Path head, Path brik) {
        StoredBytes data = StoredBytes.headerless(brik, Voxels.bytes(extent, codings));
        Voxels voxels = new Voxels(data, 0, order, extent, codings).checked();
        return new ImageHeader(List.of(head, brik), extent.grid(affine), affine, metadata, voxels, contents, warnings);
    }

    private List<Coding> codings(int volumes) {
        double[] types = perBrick("BRICK_TYPES", volumes, 1);
        double[] factors = perBrick("BRICK_FLOAT_FACS", volumes, 0);
        return IntStream.range(0, volumes)
                .mapToObj(n -> Coding.of(type((int) types[n]), factors[n], 0))
                .toList();
    }

    private double[] perBrick(String name, int volumes, double byDefault) {
        return attributes.has(name)
                ? attributes.numbers(name, volumes)
                : IntStream.range(0, volumes).mapToDouble(n -> byDefault).toArray();
    }

    private static DataType type(int code) {
        return switch (code) {
            case 0 -> DataType.UINT8;
            case 1 -> DataType.INT16;
            case 2 -> DataType.INT32;
            case 3 -> DataType.FLOAT32;
            case 4 -> DataType.FLOAT64;
            default ->
                throw new InputException("its sub-brick type " + code
                        + " is not a real number type, but complex or a colour. Convert it with 3dcalc.");
        };
    }

    private ByteOrder order() {
        String stated = attributes.text("BYTEORDER_STRING");
        if (stated.equals("MSB_FIRST")) {
            return ByteOrder.BIG_ENDIAN;
        }
        if (!stated.equals("LSB_FIRST") && codings.stream().anyMatch(coding -> coding.type().bytes > 1)) {
            warnings.add(WarningKind.DOUBT.of(
                    "it states no byte order, so today's usual one is assumed, and its values may be wrong."));
        }
        return ByteOrder.LITTLE_ENDIAN;
    }

    /** The oblique transform if there is one; older files give only each axis's direction, start and step. */
    private Affine toLps() {
        if (attributes.has("IJK_TO_DICOM_REAL")) {
            return Affine.of(attributes.numbers("IJK_TO_DICOM_REAL", 12));
        }
        double[] directions = attributes.numbers("ORIENT_SPECIFIC", 3);
        double[] origin = attributes.numbers("ORIGIN", 3);
        double[] steps = attributes.numbers("DELTA", 3);
        double[] numbers = new double[12];
        for (int axis = 0; axis < 3; axis++) {
            if (directions[axis] >= 0 && directions[axis] < 6) {
                int row = (int) directions[axis] / 2;
                numbers[4 * row + axis] = steps[axis];
                numbers[4 * row + 3] = origin[axis];
            }
        }
        return Affine.of(numbers);
    }

    private double seconds() {
        if (!attributes.has("TAXIS_NUMS")) {
            return Double.NaN;
        }
        int unit = (int) attributes.numbers("TAXIS_NUMS", 3)[2];
        double[] axis = attributes.numbers("TAXIS_FLOATS", 2);
        HeaderChecks.warnOfOffset(extent, axis[0], warnings);
        double step = HeaderChecks.positiveDecimal((float) axis[1]);
        return unit == MILLISECONDS ? step / 1e3 : unit == SECONDS ? step : Double.NaN;
    }

    /** NIfTI's code for the template, or else for the view: orig, acpc or tlrc. */
    private int space() {
        String template = attributes.text("TEMPLATE_SPACE");
        int view = attributes.has("SCENE_DATA") ? (int) attributes.numbers("SCENE_DATA", 1)[0] : 0;
        int byView = view == 2 ? (template.isEmpty() ? 3 : 5) : view == 1 ? 2 : 1;
        return Space.called(template)
                .map(space -> space == Space.MNI ? 4 : space == Space.TALAIRACH ? 3 : 1)
                .orElse(byView);
    }
}
