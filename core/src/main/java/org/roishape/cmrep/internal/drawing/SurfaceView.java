package org.roishape.cmrep.internal.drawing;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;

/** Renders a boundary with smooth shading and a colour at each vertex, using a depth buffer. */
public final class SurfaceView {
    /** Pixels are averaged over this many samples each way. */
    private static final int FINE = 2;

    private static final Vec LIGHT = new Vec(-0.35, -0.45, 1).unit();

    private final int width;
    private final int height;
    private final double[] depth;
    private final Vec[] pixels;

    private SurfaceView(int width, int height) {
        this.width = width;
        this.height = height;
        depth = new double[width * height];
        pixels = new Vec[depth.length];
        Arrays.fill(depth, Double.NEGATIVE_INFINITY);
        Arrays.fill(pixels, new Vec(255, 255, 255));
    }

    /**
     * Draws the structure with its head on the right and its true handedness.
     *
     * @param tilt the angle about the long axis, from looking down on the upper face (0) to up at the lower (π)
     */
    public static BufferedImage draw(Mesh local, boolean left, int[] colours, double tilt, int width, int height) {
        double hand = left ? 1 : -1;
        double cos = Math.cos(tilt);
        double sin = Math.sin(tilt);
        Mesh turned = local.mapped(p -> new Vec(p.x(), hand * (sin * p.z() - cos * p.y()), cos * p.z() + sin * p.y()));
        Vec extent = turned.high().minus(turned.low());
        Vec centre = turned.low().plus(0.5, extent);
        double zoom = 0.94 * FINE * Math.min(width / extent.x(), height / extent.y());
        Vec middle = new Vec(FINE * width / 2.0, FINE * height / 2.0, 0);
        Mesh mesh = turned.mapped(p -> middle.plus(zoom, p.minus(centre)));
        Vec[] shades = shades(mesh, colours);
        SurfaceView view = new SurfaceView(FINE * width, FINE * height);
        for (int t = 0; t < mesh.triangles(); t++) {
            view.fill(mesh, t, shades);
        }
        return view.reduced();
    }

    private static Vec[] shades(Mesh mesh, int[] colours) {
        Vec[] shades = new Vec[colours.length];
        Arrays.fill(shades, Vec.ZERO);
        for (int at = 0; at < mesh.corners.length; at++) {
            shades[mesh.corners[at]] = shades[mesh.corners[at]].plus(mesh.areaVector(at / 3));
        }
        for (int v = 0; v < shades.length; v++) {
            double light = 0.35 + 0.65 * Math.max(0, shades[v].unit().dot(LIGHT));
            shades[v] = new Vec(colours[v] >> 16 & 0xff, colours[v] >> 8 & 0xff, colours[v] & 0xff).times(light);
        }
        return shades;
    }

    private void fill(Mesh mesh, int t, Vec[] shades) {
        Vec a = mesh.corner(t, 0);
        Vec ab = mesh.corner(t, 1).minus(a);
        Vec ac = mesh.corner(t, 2).minus(a);
        double area = ab.x() * ac.y() - ab.y() * ac.x();
        Vec low = mesh.low(t);
        Vec high = mesh.high(t);
        for (int y = (int) Math.max(0, low.y()); area > 0 && y <= high.y() && y < height; y++) {
            for (int x = (int) Math.max(0, low.x()); x <= high.x() && x < width; x++) {
                double b = ((x - a.x()) * ac.y() - (y - a.y()) * ac.x()) / area;
                double c = ((y - a.y()) * ab.x() - (x - a.x()) * ab.y()) / area;
                double z = a.z() + b * ab.z() + c * ac.z();
                if (b >= -1e-9 && c >= -1e-9 && b + c <= 1 + 1e-9 && z > depth[x + width * y]) {
                    depth[x + width * y] = z;
                    pixels[x + width * y] = shades[mesh.corners[3 * t]]
                            .times(1 - b - c)
                            .plus(b, shades[mesh.corners[3 * t + 1]])
                            .plus(c, shades[mesh.corners[3 * t + 2]]);
                }
            }
        }
    }

    private BufferedImage reduced() {
        BufferedImage image = new BufferedImage(width / FINE, height / FINE, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                Vec sum = Vec.ZERO;
                for (int sample = 0; sample < FINE * FINE; sample++) {
                    int row = FINE * y + sample / FINE;
                    sum = sum.plus(1.0 / (FINE * FINE), pixels[FINE * x + sample % FINE + width * row]);
                }
                image.setRGB(x, y, (int) sum.x() << 16 | (int) sum.y() << 8 | (int) sum.z());
            }
        }
        return image;
    }
}
