package org.roishape.knime.cell;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.roishape.figure.Canvas;
import org.roishape.figure.SliceView;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.VolumeSource;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.NiftiFile;
import org.roishape.roi.Roi;

/** Small pictures of cells, seen from above with the subject's left on the left. */
public final class Thumbnails {
    static final int PIXELS = 96;
    private static final int BARS = 24;

    private Thumbnails() {}

    /** The axial slice through the first volume's centre of mass. A surface map comes without a mesh, and gets a histogram. */
    static BufferedImage of(VolumeSource source) {
        if (source instanceof SurfaceImage map) {
            return histogram(map.flat().values());
        }
        if (source instanceof NiftiFile file && ImageInput.of(file).isOnSurface()) {
            return histogram(ImageInput.of(file).flat().firstVolume().values());
        }
        Image image = ImageInput.firstVolume(source);
        return SliceView.of(image).slice(2, centre(image), PIXELS);
    }

    private static BufferedImage histogram(double[] values) {
        double[] data = Arrays.stream(values)
                .filter(value -> value != 0 && Double.isFinite(value))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(data).summaryStatistics();
        int[] counts = new int[BARS];
        for (double value : data) {
            counts[Math.min(BARS - 1, (int) (BARS * (value - range.getMin()) / (range.getMax() - range.getMin())))]++;
        }
        int most = Math.max(1, Arrays.stream(counts).max().orElseThrow());
        Canvas canvas = new Canvas(PIXELS, PIXELS);
        canvas.text("surface", PIXELS / 2.0, 10, 0.5);
        canvas.graphics().setColor(Canvas.series(0));
        for (int bar = 0; bar < BARS; bar++) {
            int height = (int) Math.ceil((PIXELS - 24.0) * counts[bar] / most);
            canvas.graphics().fillRect(bar * PIXELS / BARS, PIXELS - height, PIXELS / BARS - 1, height);
        }
        return canvas.image();
    }

    /** Three planes through that centre. */
    public static BufferedImage threePlanes(VolumeSource source) {
        Image image = ImageInput.firstVolume(source);
        return SliceView.of(image).threePlanes(centre(image));
    }

    private static double[] centre(Image image) {
        Grid grid = image.grid();
        double[] values = image.values();
        // The middle voxel stands in if the image is empty.
        double mass = Double.MIN_NORMAL;
        double[] sum = {mass * grid.nx() / 2, mass * grid.ny() / 2, mass * grid.nz() / 2};
        for (int v = 0; v < values.length; v++) {
            double weight = Math.abs(values[v]);
            if (weight > 0 && Double.isFinite(weight)) {
                mass += weight;
                sum[0] += weight * grid.i(v);
                sum[1] += weight * grid.j(v);
                sum[2] += weight * grid.k(v);
            }
        }
        return grid.affine().apply(sum[0] / mass, sum[1] / mass, sum[2] / mass);
    }

    /** The region's shadow, darker where it is thicker. */
    static BufferedImage of(Roi roi) {
        List<double[]> centres =
                Arrays.stream(roi.voxels()).mapToObj(roi.grid()::world).toList();
        return shadow(centres, Math.cbrt(roi.grid().voxelVolume()));
    }

    /** World points as translucent squares of a size in millimetres. */
    static BufferedImage shadow(List<double[]> points, double size) {
        Canvas canvas = new Canvas(PIXELS, PIXELS);
        if (points.isEmpty()) {
            canvas.text("empty", PIXELS / 2.0, PIXELS / 2.0, 0.5);
            return canvas.image();
        }
        Rectangle2D bounds = square(points.get(0), size);
        points.forEach(point -> bounds.add(square(point, size)));
        double scale = (PIXELS - 8) / Math.max(bounds.getWidth(), bounds.getHeight());
        double layers = points.size() * size * size / (bounds.getWidth() * bounds.getHeight());
        Color colour = Canvas.series(0);
        Graphics2D g = canvas.graphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        g.setColor(new Color(
                colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.max(4, Math.min(200, 220 / layers))));
        g.translate(PIXELS / 2, PIXELS / 2);
        g.scale(scale, -scale);
        g.translate(-bounds.getCenterX(), -bounds.getCenterY());
        points.forEach(point -> g.fill(square(point, size)));
        return canvas.image();
    }

    private static Rectangle2D square(double[] centre, double size) {
        return new Rectangle2D.Double(centre[0] - size / 2, centre[1] - size / 2, size, size);
    }
}
