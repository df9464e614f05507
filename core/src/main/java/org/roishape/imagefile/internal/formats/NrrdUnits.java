package org.roishape.imagefile.internal.formats;

import org.roishape.task.InputException;

/** The units that an NRRD header names, in quotation marks and lower case. */
final class NrrdUnits {
    private NrrdUnits() {}

    /** A length without a unit is in millimetres. */
    static double millimetres(String unit) {
        return switch (bare(unit)) {
            case "", "???", "mm", "millimeter", "millimetre" -> 1;
            case "cm", "centimeter", "centimetre" -> 10;
            case "m", "meter", "metre" -> 1e3;
            case "um", "\u00b5m", "\u03bcm", "micron", "micrometer", "micrometre" -> 1e-3;
            case "nm", "nanometer", "nanometre" -> 1e-6;
            default ->
                throw new InputException("its space units, " + unit + ", are not mm, cm, m or microns. Save it in mm.");
        };
    }

    /** NaN for any but a unit of time. */
    static double seconds(String unit) {
        return switch (bare(unit)) {
            case "s", "sec", "second" -> 1;
            case "ms", "msec", "millisecond" -> 1e-3;
            default -> Double.NaN;
        };
    }

    private static String bare(String unit) {
        return unit.replace("\"", "").strip().replaceFirst("(?<=...)s$", "");
    }
}
