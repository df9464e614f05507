package org.roishape.cpsm.internal;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.roishape.figure.Canvas;
import org.roishape.image.Grid;
import org.roishape.table.Numbers;

/** Draws axial slices of a map's cluster over its reference's. */
final class Overlay {
    private static final int SLICES = 6;
    private static final int PANEL = 136;
    private static final int ROW = PANEL + 52;

    /** By bits: 1 for the reference and 2 for the map. */
    private static final List<Color> COLOURS =
            List.of(new Color(0xF2F2F2), Canvas.INK, Canvas.series(1), Canvas.series(5));

    private static final List<String> MEANINGS = List.of("", "reference only", "map only", "both");

    private Overlay() {}

    static BufferedImage draw(ComparedMaps maps, MapComparison lowest, MapComparison highest) {
        Canvas canvas = new Canvas(SLICES * (PANEL + 8), 2 * ROW + 24);
        row(canvas, 0, "Lowest: " + maps.name(lowest.row()), lowest);
        row(canvas, ROW, "Highest: " + maps.name(highest.row()), highest);
        for (int kind = 1; kind < COLOURS.size(); kind++) {
            canvas.graphics().setColor(COLOURS.get(kind));
            canvas.graphics().fillRect(150 * (kind - 1), 2 * ROW + 4, 14, 14);
            canvas.graphics().setColor(Canvas.INK);
            canvas.text(MEANINGS.get(kind), 150 * (kind - 1) + 20, 2 * ROW + 11, 0);
        }
        return canvas.image();
    }

    private static void row(Canvas canvas, int top, String heading, MapComparison comparison) {
        Match match = Objects.requireNonNull(comparison.pairing().match());
        canvas.text(
                heading + " against " + comparison.reference() + ". CPSM " + Numbers.format(comparison.cpsm(), 3)
                        + ", Dice " + Numbers.format(comparison.dice(), 2) + ", common slices " + match.commonSlices(),
                0,
                top + 12,
                0);
        Grid grid = match.reference().grid();
        int first = Math.min(match.reference().firstSlice(), match.observed().firstSlice());
        int count = Math.max(match.reference().lastSlice(), match.observed().lastSlice()) - first + 1;
        int shown = Math.min(SLICES, count);
        int[] slices = IntStream.range(0, shown)
                .map(n -> first + (2 * n + 1) * count / (2 * shown))
                .toArray();
        // At least one slice that CPSM saw must be among them.
        int common = match.firstCommonSlice() + match.commonSlices() / 2;
        slices[Math.min(shown - 1, (common - first) * shown / count)] = common;
        Arrays.sort(slices);
        for (int n = 0; n < shown; n++) {
            BufferedImage pixels = slice(match, slices[n]);
            double width = pixels.getWidth() * grid.affine().step(0);
            double height = pixels.getHeight() * grid.affine().step(1);
            double scale = PANEL / Math.max(width, height);
            int left = n * (PANEL + 8);
            canvas.graphics()
                    .drawImage(
                            pixels,
                            left + (int) (PANEL - scale * width) / 2,
                            top + 26 + (int) (PANEL - scale * height) / 2,
                            (int) (scale * width),
                            (int) (scale * height),
                            null);
            double z = grid.affine().coordinate(2, (grid.nx() - 1) / 2.0, (grid.ny() - 1) / 2.0, slices[n]);
            canvas.text("z = " + Numbers.format(z, 3) + " mm", left + PANEL / 2.0, top + PANEL + 38, 0.5);
        }
    }

    /** A pixel per voxel of the box around both clusters, with a margin of one. */
    private static BufferedImage slice(Match match, int slice) {
        Grid grid = match.reference().grid();
        int[] one = match.reference().box();
        int[] other = match.observed().box();
        int left = Math.min(one[0], other[0]) - 1;
        int front = Math.max(one[3], other[3]) + 1;
        int width = Math.max(one[2], other[2]) + 2 - left;
        int height = front - Math.min(one[1], other[1]) + 2;
        int[] kinds = new int[width * height];
        for (int bit = 1; bit <= 2; bit++) {
            for (int voxel : (bit == 1 ? match.reference() : match.observed()).voxels()) {
                if (grid.k(voxel) == slice) {
                    kinds[(front - grid.j(voxel)) * width + grid.i(voxel) - left] |= bit;
                }
            }
        }
        BufferedImage pixels = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        pixels.setRGB(
                0,
                0,
                width,
                height,
                Arrays.stream(kinds).map(kind -> COLOURS.get(kind).getRGB()).toArray(),
                0,
                width);
        return pixels;
    }
}
