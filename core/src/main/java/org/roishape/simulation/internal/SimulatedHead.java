package org.roishape.simulation.internal;

import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.roishape.cmrep.internal.anatomy.SiteLabels;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.table.Columns;
import org.roishape.task.Seeds;

/**
 * One person of a simulated study of subcortical shape. The structures are bent ellipsoids in their usual places. In
 * patients, the right putamen has a dent in the middle of its lateral face.
 *
 * @param icv the intracranial volume in mm³, with which all structures grow
 * @param labels at 1 mm, with FreeSurfer's numbers
 */
public record SimulatedHead(String subject, boolean patient, double icv, Image labels) {
    public static final Columns<SimulatedHead> COLUMNS = Columns.<SimulatedHead>of()
            .text("subject", "The simulated subject", SimulatedHead::subject)
            .text("group", "patient or control", head -> head.patient ? "patient" : "control")
            .number("icv", "The intracranial volume in mm³", SimulatedHead::icv);

    private static final Grid GRID = new Grid(76, 76, 56, Affine.scaling(1, 1, 1, -37.5, -41, -28));
    private static final Metadata SIMULATED = Metadata.NONE.withIntent("", "simulated");
    private static final Site DENTED = new Site(Structure.PUTAMEN, false);
    private static final double DENT_MM = 2;
    private static final double DENT_SIGMA_MM = 4.5;
    private static final double USUAL_ICV = 1_500_000;

    /** The person with this number, counted from 0. Controls and patients alternate. */
    public static SimulatedHead of(long seed, int number) {
        UniformRandomProvider random = Seeds.stream(seed, 7_000_000L + number);
        boolean patient = number % 2 == 1;
        double scale = random.nextDouble(0.95, 1.05);
        double pitch = random.nextDouble(-0.15, 0.15);
        List<Body> bodies = Site.ALL.stream()
                .map(site -> new Body(site, patient && site.equals(DENTED) ? DENT_MM : 0, random))
                .toList();
        double cos = StrictMath.cos(pitch) / scale;
        double sin = StrictMath.sin(pitch) / scale;
        double[] labels = new double[GRID.size()];
        for (int voxel = 0; voxel < labels.length; voxel++) {
            double[] at = GRID.world(voxel);
            Vec upright = new Vec(at[0] / scale, cos * at[1] - sin * at[2], sin * at[1] + cos * at[2]);
            double least = 1;
            for (Body body : bodies) {
                double level = body.level(upright);
                if (level < least) {
                    least = level;
                    labels[voxel] = body.label;
                }
            }
        }
        return new SimulatedHead(
                String.format(Locale.ROOT, "sim-%02d", number + 1),
                patient,
                Math.rint(USUAL_ICV * scale * scale * scale),
                Image.of(GRID, labels).with(SIMULATED));
    }

    /** One structure, with semi-axes and a bend of its own. */
    private static final class Body {
        private final int label;
        private final double side;
        private final Structure.Lie lie;
        private final Vec across;
        private final Vec size;
        private final double bend;
        private final double dent;

        Body(Site site, double dent, UniformRandomProvider random) {
            this.dent = dent;
            label = SiteLabels.FREESURFER.numbers(site).get(0);
            side = site.left() ? -1 : 1;
            lie = site.structure().lie();
            across = lie.across();
            Vec usual = semiAxes(site.structure());
            size = new Vec(
                    usual.x() * random.nextDouble(0.96, 1.04),
                    usual.y() * random.nextDouble(0.96, 1.04),
                    usual.z() * random.nextDouble(0.96, 1.04));
            bend = random.nextDouble(0, 0.05) * size.x();
        }

        /** Smaller than in life, so that the structures hardly touch. */
        private static Vec semiAxes(Structure structure) {
            return switch (structure) {
                case HIPPOCAMPUS -> new Vec(14, 6, 3.5);
                case AMYGDALA -> new Vec(6, 4.5, 3.5);
                case CAUDATE -> new Vec(13, 6, 3);
                case PUTAMEN -> new Vec(15, 9, 4);
                case PALLIDUM -> new Vec(9, 5, 2);
                case THALAMUS -> new Vec(12, 8, 6);
                case ACCUMBENS -> new Vec(5.5, 4, 2.5);
            };
        }

        /** Below 1 inside the structure. */
        double level(Vec upright) {
            Vec p = new Vec(side * upright.x(), upright.y(), upright.z()).minus(lie.centre());
            double along = p.dot(lie.along());
            double up = p.dot(across);
            double u = along / size.x();
            double v = up / size.y();
            if (u * u + v * v >= 1) {
                return 1;
            }
            double depth = p.dot(lie.normal()) - bend * u * u;
            if (depth < 0) {
                depth -= dent * StrictMath.exp(-(along * along + up * up) / (2 * DENT_SIGMA_MM * DENT_SIGMA_MM));
            }
            double w = depth / size.z();
            return u * u + v * v + w * w;
        }
    }
}
