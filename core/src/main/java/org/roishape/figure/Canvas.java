package org.roishape.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import org.roishape.figure.internal.Drawing;
import org.roishape.figure.internal.Palette;
import org.roishape.table.Numbers;

/** A white picture to draw on, in the style that all figures share. */
public final class Canvas {
    public static final Color INK = Drawing.INK;
    public static final Font FONT = Drawing.FONT;

    private static final int GAP = 8;

    private final BufferedImage image;
    private final Graphics2D graphics;

    public Canvas(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        graphics = Drawing.blank(image.createGraphics(), width, height);
    }

    private Canvas(Drawing drawing, Graphics2D graphics) {
        image = drawing;
        this.graphics = graphics;
    }

    /**
     * For RoiShape's own use: a picture that can be painted again, so the painter must draw only through the graphics.
     *
     * @hidden
     */
    public static Drawing drawing(int width, int height, Consumer<Canvas> painter) {
        return new Drawing(width, height, (drawing, graphics) -> painter.accept(new Canvas(drawing, graphics)));
    }

    /** The colour of the nth group or series. */
    public static Color series(int n) {
        return Color.decode(Palette.series(n));
    }

    /** Pictures side by side in rows of so many, each in a cell as large as the largest. */
    public static BufferedImage tile(List<BufferedImage> panels, int perRow) {
        int width = panels.stream().mapToInt(BufferedImage::getWidth).max().orElse(1) + GAP;
        int height = panels.stream().mapToInt(BufferedImage::getHeight).max().orElse(1) + GAP;
        int count = Math.max(1, panels.size());
        Drawing sheet = drawing(width * Math.min(perRow, count), height * ((count - 1) / perRow + 1), canvas -> {
            for (int n = 0; n < panels.size(); n++) {
                Drawing.place(panels.get(n), canvas.graphics, n % perRow * width, n / perRow * height);
            }
        });
        return panels.stream().allMatch(Drawing.class::isInstance) ? sheet : sheet.pixels();
    }

    /** A picture that says why there is nothing to show. */
    public static BufferedImage message(String text) {
        Canvas canvas = new Canvas(Math.max(320, Math.min(1200, 8 * text.length())), 80);
        canvas.text(text, canvas.image.getWidth() / 2.0, 40, 0.5);
        return canvas.image;
    }

    public Graphics2D graphics() {
        return graphics;
    }

    public BufferedImage image() {
        return image;
    }

    /**
     * Writes in the current colour, centred on the height y.
     *
     * @param anchor 0 to start at x, 0.5 to centre on it, 1 to end there
     */
    public void text(String text, double x, double y, double anchor) {
        double left = x - anchor * graphics.getFontMetrics().stringWidth(text);
        graphics.drawString(
                text, (float) left, (float) (y + 0.36 * graphics.getFont().getSize()));
    }

    /** An upright colour scale with its end values; it needs about 60 pixels of width. */
    public void colourBar(ColourMap colours, double low, double high, int x, int top, int height) {
        for (int row = 0; row < height; row++) {
            graphics.setColor(new Color(colours.rgb(1 - row / (height - 1.0))));
            graphics.fillRect(x, top + row, 12, 1);
        }
        graphics.setColor(INK);
        graphics.drawRect(x, top, 12, height);
        text(Numbers.format(high, 3), x + 16, top + 4, 0);
        text(Numbers.format((low + high) / 2, 3), x + 16, top + height / 2.0, 0);
        text(Numbers.format(low, 3), x + 16, top + height - 4, 0);
    }
}
