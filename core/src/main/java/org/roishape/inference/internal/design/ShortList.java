package org.roishape.inference.internal.design;

import java.util.List;

/** Keeps a message short. */
public final class ShortList {
    private static final int LISTED = 6;

    private ShortList() {}

    /** The first few of a list. */
    public static String of(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(LISTED, items.size())))
                + (items.size() > LISTED ? ", ..." : "");
    }
}
