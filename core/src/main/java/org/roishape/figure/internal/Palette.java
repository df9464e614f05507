package org.roishape.figure.internal;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** The colour scales of reports. None sets red against green, and lightness runs evenly along each arm. */
public enum Palette {
    GREY(0x000000, 0xFFFFFF),
    SEQUENTIAL(0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725),
    /** For signed values on white. */
    DIVERGING(0x2166AC, 0x92C5DE, 0xF7F7F7, 0xF4A582, 0xB2182B),
    /** For positive values on a dark brain. */
    HOT(0x7A1400, 0xD53E00, 0xFF9A00, 0xFFF56B),
    /** For signed values on a dark brain: light blue, through dark at zero, to yellow. */
    COLD_HOT(0xB4F5FF, 0x3FA9F5, 0x1650C8, 0x26262B, 0xC02C00, 0xFF8C00, 0xFFF56B);

    /** Okabe and Ito's colours for groups, which colour-blind readers can tell apart. */
    public static final List<String> SERIES =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#999999", "#f0e442");

    /** Enough evenly spaced stops to hit the corners of every scale. */
    private static final int STOPS = 13;

    @SuppressWarnings("ImmutableEnumChecker")
    private final int[] corners;

    Palette(int... corners) {
        this.corners = corners;
    }

    /** The colour of a share from 0 to 1, as 0xRRGGBB. */
    public int rgb(double share) {
        return between(corners, share);
    }

    /** Interpolates among evenly spaced colours; a share past either end takes that end's. */
    public static int between(int[] stops, double share) {
        double position = Math.max(0, Math.min(1, share)) * (stops.length - 1);
        int below = Math.min((int) position, stops.length - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = stops[below] >> shift & 0xff;
            int to = stops[below + 1] >> shift & 0xff;
            rgb |= (int) Math.round(from + (to - from) * (position - below)) << shift;
        }
        return rgb;
    }

    /** Evenly spaced colours, between which a page interpolates. */
    public int[] stops() {
        return IntStream.range(0, STOPS).map(n -> rgb(n / (STOPS - 1.0))).toArray();
    }

    public static String css(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    /** The colour of the nth group. */
    public static String series(int n) {
        return SERIES.get(n % SERIES.size());
    }
}
