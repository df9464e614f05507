package org.roishape.cmrep;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.cmrep.internal.model.Zernike;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;

/** Sheets and meshes that several tests use. */
public final class Shapes {
    private Shapes() {}

    /** An ellipsoid's model with every coefficient disturbed, the finer ones less. */
    public static double[][] bumpy(long seed, int degree, double size) {
        Random random = new Random(seed);
        double[][] fields = Sheet.resized(Sheet.ellipsoid(20, 9, 4.5).fields(), degree);
        for (double[] field : fields) {
            for (int i = 0; i < field.length; i++) {
                field[i] += size * random.nextGaussian() / Math.pow(1 + Zernike.degree(i), 3);
            }
        }
        return fields;
    }

    /** A valid model with a curved sheet, in an oblique and mirrored frame. */
    public static CmRepModel curved() {
        double[][] fields = bumpy(1, 6, 1);
        fields[2][Zernike.index(2, 2)] += 0.5;
        fields[1][Zernike.index(2, 0)] -= 0.5;
        StructureFrame frame = new StructureFrame(
                new Vec(25, -20, -12), new Vec(0, 0.8, -0.6), new Vec(1, 0, 0), new Vec(0, 0.6, 0.8), 1.1);
        return new CmRepModel(new Sheet(6, fields), frame, CmRepModel.GENERATED);
    }

    public static Sheet sheet(CmRepModel model) {
        return model.sheet;
    }

    public static Mesh boundary(CmRepModel model) {
        return model.boundary();
    }

    static Image image(Grid grid, ToDoubleFunction<Vec> value) {
        double[] values = new double[grid.size()];
        Arrays.setAll(values, v -> value.applyAsDouble(Vec.of(grid.world(v), 0)));
        return Image.of(grid, values);
    }

    /** A mask of 1 mm voxels about the origin. */
    static Image mask(Predicate<Vec> inside) {
        return image(new Grid(64, 64, 32, Affine.scaling(1, 1, 1, -32, -32, -16)), p -> inside.test(p) ? 1 : 0);
    }

    static boolean inEllipsoid(Vec p, double a, double b, double c) {
        return new Vec(p.x() / a, p.y() / b, p.z() / c).length() < 1;
    }
}
