package org.roishape.figure;

import org.roishape.figure.internal.Palette;

/** Colours for values from 0 to 1. */
public enum ColourMap {
    GREY(Palette.GREY),
    /** Dark purple to yellow with evenly rising lightness, for amounts. */
    SEQUENTIAL(Palette.SEQUENTIAL),
    /** Blue through white to red, for signed statistics on a range centred on zero. */
    DIVERGING(Palette.DIVERGING);

    private static final int MISSING = 0xD9D9D9;

    private final Palette palette;

    ColourMap(Palette palette) {
        this.palette = palette;
    }

    /** As 0xRRGGBB. Values past either end take that end's colour, and NaN is light grey. */
    public int rgb(double share) {
        return Double.isNaN(share) ? MISSING : palette.rgb(share);
    }
}
