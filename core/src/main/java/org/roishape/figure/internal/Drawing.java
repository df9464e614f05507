package org.roishape.figure.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.function.BiConsumer;
import org.jfree.svg.SVGGraphics2D;

/** A picture that remembers how it was drawn, so that a report can hold it as SVG while a node outputs its pixels. */
public final class Drawing extends BufferedImage {
    public static final Color INK = new Color(0x222222);
    public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    private final BiConsumer<Drawing, Graphics2D> painter;

    /** Paints the picture at once. The painter may be called again, and must draw only through the graphics. */
    public Drawing(int width, int height, BiConsumer<Drawing, Graphics2D> painter) {
        super(width, height, TYPE_INT_RGB);
        this.painter = painter;
        paint(createGraphics());
    }

    private void paint(Graphics2D graphics) {
        painter.accept(this, blank(graphics, getWidth(), getHeight()));
    }

    /** Paints an area white, and sets the style that all figures share. */
    public static Graphics2D blank(Graphics2D graphics, int width, int height) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        graphics.setColor(INK);
        graphics.setFont(FONT);
        return graphics;
    }

    /** The same pixels as a plain picture. */
    public BufferedImage pixels() {
        return new BufferedImage(getColorModel(), getRaster(), false, null);
    }

    /** Draws any picture with its upper left corner at a point, as lines and text if it can. */
    public static void place(BufferedImage picture, Graphics2D onto, int x, int y) {
        if (onto instanceof SVGGraphics2D && picture instanceof Drawing drawing) {
            drawing.paint((Graphics2D) onto.create(x, y, picture.getWidth(), picture.getHeight()));
        } else {
            onto.drawImage(picture, x, y, null);
        }
    }

    /** The text of an SVG file. */
    public String svg() {
        SVGGraphics2D graphics = new SVGGraphics2D(getWidth(), getHeight());
        // The default prefix is the time, which would make every run's report differ.
        graphics.setDefsKeyPrefix("d");
        graphics.setGeomDoubleConverter(Svg::number);
        paint(graphics);
        // Pictures within charts are grids of values, which must not be blurred.
        return graphics.getSVGElement().replace("<image ", "<image style='image-rendering:pixelated' ");
    }
}
