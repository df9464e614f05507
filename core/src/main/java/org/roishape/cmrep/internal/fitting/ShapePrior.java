package org.roishape.cmrep.internal.fitting;

import java.util.stream.IntStream;
import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.DenseVectors;
import org.roishape.cmrep.internal.model.Zernike;

/**
 * The cost of departing from an aligned template.
 *
 * <p>Without a cohort it is a bending energy. A cohort's principal modes are then excused, each by
 * a share that grows with its variance, as in probabilistic principal component analysis.
 *
 * @param modes orthonormal vectors in the space of {@link #departure}
 * @param relief for each mode, the share of its cost that is waived, from 0 to 1
 */
public record ShapePrior(double[][] modes, double[] relief) {
    public static final ShapePrior SMOOTH = new ShapePrior(new double[0][], new double[0]);

    public static final int MAX_MODES = 40;

    /** A change in φ of this size moves the boundary about as far as a unit change in the sheet. */
    static final double PHI_UNIT = 5;

    /** Grows a little faster than bending does, to damp ripples along the edge. */
    private static final double[] WEIGHTS = IntStream.rangeClosed(0, Zernike.MAX_DEGREE)
            .mapToDouble(n -> (n + 1) * (n + 1) * StrictMath.pow(1 + n * n / 36.0, 0.4))
            .toArray();

    private static double weight(int field, int index) {
        return WEIGHTS[Zernike.degree(index)] / (field == Atom.PHI ? PHI_UNIT : 1);
    }

    /** The weighted difference of two sets of coefficients, with the four fields interleaved. */
    public static double[] departure(double[][] fields, double[][] reference) {
        double[] departure = new double[Atom.FIELDS * fields[0].length];
        for (int at = 0; at < departure.length; at++) {
            int field = at % Atom.FIELDS;
            int i = at / Atom.FIELDS;
            departure[at] = (fields[field][i] - reference[field][i]) * weight(field, i);
        }
        return departure;
    }

    /** Returns the cost and adds its gradient. */
    public double cost(double strength, double[][] fields, double[][] reference, double[][] gradient) {
        double[] departure = departure(fields, reference);
        double[] pull = departure.clone();
        for (int mode = 0; mode < modes.length; mode++) {
            double excused = relief[mode] * DenseVectors.dot(modes[mode], departure);
            for (int at = 0; at < modes[mode].length; at++) {
                pull[at] -= excused * modes[mode][at];
            }
        }
        for (int at = 0; at < pull.length; at++) {
            int field = at % Atom.FIELDS;
            int i = at / Atom.FIELDS;
            gradient[field][i] += 2 * strength * pull[at] * weight(field, i);
        }
        return strength * DenseVectors.dot(pull, departure);
    }
}
