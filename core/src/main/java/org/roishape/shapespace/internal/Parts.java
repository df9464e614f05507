package org.roishape.shapespace.internal;

import java.util.List;

/**
 * What the parts of a structure are called, each list from −1 to 1 of its coordinate.
 *
 * @param along the three parts along u1
 * @param first the u1 at which the first gives way to the second
 * @param second the u1 at which the second gives way to the third
 * @param edges the two halves along u2
 * @param faces the two faces along ξ, such as "lower face"
 */
public record Parts(List<String> along, double first, double second, List<String> edges, List<String> faces) {
    /** Also the names for a structure that was not fitted by name. */
    public static final Parts HIPPOCAMPUS = new Parts(
            List.of("tail", "body", "head"),
            -7.0 / 12,
            1.0 / 12,
            List.of("medial", "lateral"),
            List.of("lower face", "upper face"));

    /** Takes three names along u1, two along u2 and two along ξ. */
    static Parts inThirds(String... names) {
        List<String> all = List.of(names);
        return new Parts(
                all.subList(0, 3),
                -1.0 / 3,
                1.0 / 3,
                all.subList(3, 5),
                List.of(names[5] + " face", names[6] + " face"));
    }

    /** The part at a point of the sheet, such as "head, lateral". */
    public String region(double u1, double u2) {
        return along.get(u1 > second ? 2 : u1 > first ? 1 : 0) + ", " + edges.get(u2 < 0 ? 0 : 1);
    }

    /** The face on the side of the sheet where ξ lies. */
    public String face(double xi) {
        return faces.get(xi < 0 ? 0 : 1);
    }

    /** For a caption: which end is drawn on the right. */
    public String endOnTheRight() {
        String end = along.get(2);
        return "The " + (end.equals("head") ? end : end + " end") + " is on the right.";
    }
}
