package org.roishape.shapespace.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.VolumeSource;
import org.roishape.mesh.internal.Matrix;
import org.roishape.mesh.internal.Vec;

/**
 * What an image in shape coordinates says about the model behind it. It is kept in the header's description, so it
 * goes wherever the image goes.
 *
 * @param structure null if the model was not fitted by name
 * @param side left or right; {@link #MIXED} in a summary of both
 * @param template the template's id; {@link #MIXED} in a summary of several
 * @param axes the directions of u1, u2 and ξ in the world, mirrored to the right; null for a named structure, whose
 *     anatomy fixes them, and in a summary
 */
public record ShapeTag(
        @Nullable Structure structure,
        String side,
        String template,
        @Nullable Matrix axes) {
    public static final String INTENT = "cmrep-shape";
    public static final String MIXED = "mixed";

    private static final String PREFIX = "cm-rep 2 ";
    private static final String UNNAMED = "unnamed";
    private static final int UNIT = 99;
    private static final int LONGEST_TEMPLATE = 16;
    private static final Pattern FORMAT =
            Pattern.compile(PREFIX + "([a-z]+) (left|right|mixed) ([a-z0-9]+)((?: -?[0-9]{1,2}){6})?");

    /** The tag of a named structure. */
    public static ShapeTag of(Site site, String template) {
        return new ShapeTag(site.structure(), site.side(), template, null);
    }

    /** Nothing for an image without a tag: one that release 1.0 wrote, or whose header another tool has rewritten. */
    public static Optional<ShapeTag> of(VolumeSource image) {
        Matcher match = FORMAT.matcher(image.metadata().description().strip());
        if (!match.matches()) {
            return Optional.empty();
        }
        Matrix axes = null;
        if (match.group(4) != null) {
            double[] numbers = Stream.of(match.group(4).strip().split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            axes = Matrix.leftHanded(Vec.of(numbers, 0), Vec.of(numbers, 3));
        }
        return Optional.of(
                new ShapeTag(Structure.named(match.group(1)).orElse(null), match.group(2), match.group(3), axes));
    }

    /** What two tags have in common. */
    static ShapeTag common(ShapeTag a, ShapeTag b) {
        return new ShapeTag(
                a.structure == b.structure ? a.structure : null,
                a.side.equals(b.side) ? a.side : MIXED,
                a.template.equals(b.template) ? a.template : MIXED,
                null);
    }

    /** The names for an image's parts: a hippocampus's, unless it says that it is of another structure. */
    public static Parts parts(VolumeSource image) {
        return parts(of(image).map(ShapeTag::structure).orElse(null));
    }

    public static Parts parts(@Nullable Structure structure) {
        return structure == null ? Parts.HIPPOCAMPUS : structure.parts();
    }

    /** The part at a point of an image. For a named structure it includes the face, unless the point is on the sheet. */
    public static String region(VolumeSource image, double u1, double u2, double xi) {
        Parts parts = parts(image);
        boolean named = of(image).map(ShapeTag::structure).isPresent();
        return parts.region(u1, u2) + (named && Math.abs(xi) > 0.1 ? ", " + parts.face(xi) : "");
    }

    /** The same image, saying that it is in shape coordinates and carrying this tag. */
    public Image mark(Image image) {
        List<String> words = new ArrayList<>();
        words.add(structure == null ? UNNAMED : structure.label());
        words.add(side);
        words.add(template.substring(0, Math.min(LONGEST_TEMPLATE, template.length())));
        if (axes != null) {
            for (Vec axis : List.of(axes.x(), axes.y())) {
                for (double value : axis.toArray()) {
                    words.add(Long.toString(Math.round(UNIT * value)));
                }
            }
        }
        return image.with(Metadata.NONE
                .withIntent(INTENT, PREFIX + String.join(" ", words))
                .withRepetitionTime(image.metadata().repetitionTime()));
    }

    /** The structure and side, for a named structure on one side. */
    public Optional<Site> site() {
        return structure == null || side.equals(MIXED)
                ? Optional.empty()
                : Optional.of(new Site(structure, side.equals("left")));
    }
}
