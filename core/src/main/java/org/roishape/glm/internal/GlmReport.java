package org.roishape.glm.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Image;
import org.roishape.image.internal.PointLayout;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.surface.CortexMap;
import org.roishape.table.Numbers;

/** What a report says and shows of one run's z-map, by Bonferroni's correction over its voxels. */
final class GlmReport {
    private final Image z;
    private final @Nullable PointLayout layout;
    private final int[] fitted;
    private final double[] corrected;

    /** @param layout of a surface run's map, whose values are then in a line */
    GlmReport(Image z, @Nullable PointLayout layout) {
        this.z = z;
        this.layout = layout;
        double[] values = z.values();
        fitted = IntStream.range(0, values.length)
                .filter(v -> Double.isFinite(values[v]))
                .toArray();
        double certainlyOne = Math.sqrt(2) * Erf.erfcInv(1.0 / fitted.length);
        corrected = new double[values.length];
        Arrays.fill(corrected, Double.NaN);
        for (int v : fitted) {
            double size = Math.abs(values[v]);
            corrected[v] = size <= certainlyOne ? 1 : fitted.length * Erf.erfc(size / Math.sqrt(2));
        }
    }

    Scene scene(String name) {
        return Scene.of(name, "z", z).threshold(2).corrected("Bonferroni", Image.of(z.grid(), corrected));
    }

    CortexMap onCortex(String name) {
        return new CortexMap(name, "z", z.values()).threshold(2).corrected("Bonferroni", corrected);
    }

    private String place(int point) {
        if (layout == null) {
            return Verdict.place(z.grid().world(point));
        }
        return layout.partOf(point).isSurface()
                ? "vertex " + layout.index(point) + " of "
                        + layout.partOf(point).phrase()
                : Verdict.place(layout.volume().orElseThrow().world(layout.index(point)));
    }

    Verdict verdict() {
        String noun = layout != null && layout.hasSurface() ? "point" : "voxel";
        double[] values = z.values();
        int[] found =
                IntStream.of(fitted).filter(v -> corrected[v] <= Verdict.ALPHA).toArray();
        String of = " of " + fitted.length + " " + noun + "s " + (found.length > 1 ? "are" : "is")
                + " significant after correction.";
        Verdict verdict = found.length == 0 ? Verdict.nothing("None" + of) : Verdict.found(found.length + of);
        for (int sign : new int[] {1, -1}) {
            int[] side = IntStream.of(found).filter(v -> sign * values[v] > 0).toArray();
            IntStream.of(side)
                    .reduce((a, b) -> sign * values[b] > sign * values[a] ? b : a)
                    .ifPresent(top -> verdict.finding("The contrast is " + (sign > 0 ? "positive" : "negative") + " in "
                            + Verdict.count(side.length, noun) + ", most strongly at "
                            + place(top) + ", where z = " + Numbers.format(values[top], 3)
                            + "."));
        }
        return verdict.note("The map is " + z.metadata().description() + ". The test is two-sided, with Bonferroni's"
                + " correction over " + noun + "s at 0.05, and speaks of this run alone.");
    }
}
