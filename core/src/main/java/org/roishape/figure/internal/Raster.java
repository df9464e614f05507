package org.roishape.figure.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.function.IntPredicate;
import java.util.zip.CRC32;

/**
 * A small plane of values, top row first. It writes its own PNG, because ImageIO takes longer to start than a report
 * takes to write.
 */
public record Raster(
        int columns,
        int rows,
        @SuppressWarnings("ArrayRecordComponent") float[] values) {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte INDEXED = 3;

    /**
     * The plane as a PNG in a data address. What the scale does not show is transparent.
     *
     * @param shades at most 255; fewer give a smaller picture
     */
    public String address(Scale scale, int shades) {
        byte[] lines = new byte[(columns + 1) * rows];
        for (int row = 0; row < rows; row++) {
            shade(row, scale, shades, lines);
        }
        ByteBuffer colours = ByteBuffer.allocate(3 * (shades + 1)).position(3);
        for (int shade = 0; shade < shades; shade++) {
            int rgb = scale.palette().rgb(shade / (shades - 1.0));
            colours.put((byte) (rgb >> 16)).putShort((short) rgb);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
        ByteBuffer header = ByteBuffer.allocate(13).putInt(columns).putInt(rows);
        chunk(png, "IHDR", header.put((byte) 8).put(INDEXED).array());
        chunk(png, "PLTE", colours.array());
        chunk(png, "tRNS", new byte[1]);
        chunk(png, "IDAT", Zlib.deflate(lines));
        chunk(png, "IEND", new byte[0]);
        return address(png.toByteArray());
    }

    /** Each line starts with a byte that names no filter, and 0 is transparent. */
    private void shade(int row, Scale scale, int shades, byte[] lines) {
        for (int n = row * columns; n < (row + 1) * columns; n++) {
            if (scale.shows(values[n])) {
                lines[n + row + 1] = (byte) (int) (1.5 + scale.share(values[n]) * (shades - 1));
            }
        }
    }

    public static String address(byte[] png) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }

    private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12).putInt(data.length);
        chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        png.writeBytes(chunk.putInt((int) check.getValue()).array());
    }

    /** The borders between cells that hold different values above 0, or none, as an SVG path in cells. */
    public String borders() {
        StringBuilder path = new StringBuilder();
        for (int y = 0; y <= rows; y++) {
            int row = y;
            runs(columns, x -> label(x, row) != label(x, row - 1), path, false, y);
        }
        for (int x = 0; x <= columns; x++) {
            int column = x;
            runs(rows, y -> label(column, y) != label(column - 1, y), path, true, x);
        }
        return path.toString();
    }

    private static void runs(int length, IntPredicate isBorder, StringBuilder path, boolean upright, int line) {
        int start = 0;
        for (int at = 0; at <= length; at++) {
            if (at == length || !isBorder.test(at)) {
                if (at > start) {
                    path.append('M').append(upright ? line : start).append(' ').append(upright ? start : line);
                    path.append(upright ? 'v' : 'h').append(at - start);
                }
                start = at + 1;
            }
        }
    }

    private float label(int x, int y) {
        return x >= 0 && y >= 0 && x < columns && y < rows && values[y * columns + x] > 0 ? values[y * columns + x] : 0;
    }
}
