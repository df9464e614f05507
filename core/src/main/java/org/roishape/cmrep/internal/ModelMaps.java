package org.roishape.cmrep.internal;

import java.util.Arrays;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.model.SheetQuadrature;
import org.roishape.image.Image;
import org.roishape.shapespace.internal.ShapeGrid;

/** A model's own measures, as images in shape coordinates. */
public final class ModelMaps {
    private ModelMaps() {}

    /** A model's thickness 2R in millimetres, which is the same all along ξ. */
    public static Image thickness(CmRepModel model) {
        double[] values = ShapeGrid.blank();
        for (int cell = 0; cell < values.length; cell++) {
            if (ShapeGrid.inDomain(cell)) {
                double[] u = ShapeGrid.GRID.world(cell);
                values[cell] = cell < ShapeGrid.LAYER ? model.thickness(u[0], u[1]) : values[cell - ShapeGrid.LAYER];
            }
        }
        return model.tag().mark(Image.of(ShapeGrid.GRID, values));
    }

    /** Each point's distance to the model's boundary, in millimetres. */
    public static Image depth(CmRepModel model) {
        double[] thickness = thickness(model).values();
        double[] values = new double[thickness.length];
        Arrays.setAll(values, cell -> (1 - Math.abs(ShapeGrid.GRID.world(cell)[2])) * thickness[cell] / 2);
        return model.tag().mark(Image.of(ShapeGrid.GRID, values));
    }

    /** The volume in cubic millimetres that each point stands for. The values add up to the model's volume. */
    public static Image volumeElement(CmRepModel model) {
        double[] values = ShapeGrid.blank();
        Arrays.setAll(values, cell -> ShapeGrid.inDomain(cell) ? 0 : Double.NaN);
        double scale = model.placed().frame().scale();
        double step = 2.0 / ShapeGrid.GRID.nz();
        SheetQuadrature.forEach(model.placed().sheet(), (u1, u2, atom, weight) -> {
            int[] cells = new int[4];
            double[] shares = ShapeGrid.shares(u1, u2, cells);
            for (int k = 0; k < ShapeGrid.GRID.nz(); k++) {
                double xi = (k + 0.5) * step - 1;
                double jacobian = (atom.jacobian(xi - step / 4) + atom.jacobian(xi + step / 4)) / 2;
                for (int corner = 0; corner < 4; corner++) {
                    values[k * ShapeGrid.LAYER + cells[corner]] +=
                            shares[corner] * jacobian * weight * step * scale * scale * scale;
                }
            }
        });
        return model.tag().mark(Image.of(ShapeGrid.GRID, values));
    }
}
