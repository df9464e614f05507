package org.roishape.cmrep.internal.model;

import org.roishape.mesh.internal.Vec;

/**
 * Finds the shape coordinates of a point. A point lies on a spoke of the ball that it is deepest
 * in, so this minimises |x − m(u)| − R(u): over a grid first, then by Newton's method.
 */
public final class Locator {
    private static final int RINGS = 16;
    private static final int RAYS = 64;
    private static final int ITERATIONS = 60;

    private final Sheet sheet;
    private final Vec[] starts = new Vec[RINGS * RAYS];
    private final Vec[] centres = new Vec[starts.length];
    private final double[] radii = new double[starts.length];

    public Locator(Sheet sheet) {
        this.sheet = sheet;
        for (int i = 0; i < starts.length; i++) {
            int ring = i / RAYS;
            double r = (ring + 0.7) / RINGS;
            double angle = 2 * Math.PI * i / RAYS;
            starts[i] = new Vec(r * StrictMath.cos(angle), r * StrictMath.sin(angle), 0);
            Atom atom = sheet.at(starts[i].x(), starts[i].y());
            centres[i] = Vec.of(atom.m, 0);
            radii[i] = atom.radius();
        }
    }

    /** Returns u1, u2 and ξ for a point in the sheet's frame; |ξ| exceeds 1 outside the model. */
    public Vec locate(Vec x) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < starts.length; i++) {
            double gap = x.minus(centres[i]).length() - radii[i];
            if (gap < least) {
                least = gap;
                nearest = i;
            }
        }
        Guess guess = new Guess(x, starts[nearest].x(), starts[nearest].y());
        for (int i = 0; i < ITERATIONS && guess.miss() > 1e-7; i++) {
            Guess next = guess.improved();
            if (!(next.gap < guess.gap)) {
                break;
            }
            guess = next;
        }
        return new Vec(guess.u1, guess.u2, guess.xi());
    }

    private final class Guess {
        private final Vec x;
        private final double u1;
        private final double u2;
        private final Atom atom;
        private final double[] offset;
        private final double distance;
        private final double gap;

        Guess(Vec x, double u1, double u2) {
            double excess = Math.max(1, Math.sqrt(u1 * u1 + u2 * u2));
            this.x = x;
            this.u1 = u1 / excess;
            this.u2 = u2 / excess;
            atom = sheet.at(this.u1, this.u2);
            offset = x.minus(Vec.of(atom.m, 0)).toArray();
            distance = Math.sqrt(Atom.dot(offset, offset));
            gap = distance - atom.radius();
        }

        double xi() {
            return Math.copySign(distance / atom.radius(), Atom.dot(offset, atom.normal));
        }

        double miss() {
            return atom.point(xi()).minus(x).length();
        }

        /** Newton's step is poor next to the sheet, where the distance is a cone; the others are not. */
        Guess improved() {
            double t = distance / atom.radius();
            double rise = Math.abs(Atom.dot(offset, atom.normal));
            Guess best = step(t, true, 1);
            Guess alongSheet = step(rise < t * atom.height ? rise / atom.height : t, false, 1);
            best = alongSheet.gap < best.gap || Double.isNaN(best.gap) ? alongSheet : best;
            for (double length = 0.5; !(best.gap < gap) && length > 1e-3; length /= 4) {
                best = step(t, false, length);
            }
            return u1 * u1 + u2 * u2 > 1 - 1e-9 ? alongEdge(best) : best;
        }

        /** On the edge, a step that is cut back to the disc may not descend, so this also tries sliding round. */
        private Guess alongEdge(Guess other) {
            Guess best = other;
            for (double turn = 0.02; Math.abs(turn) > 1e-6; turn *= -0.5) {
                Guess slid = new Guess(x, u1 - turn * u2, u2 + turn * u1);
                best = slid.gap < best.gap ? slid : best;
            }
            return best;
        }

        /** A step towards the spoke that holds x at fraction t; {@code newton} adds the curvature. */
        private Guess step(double t, boolean newton, double length) {
            double along1 = Atom.dot(offset, atom.m1);
            double along2 = Atom.dot(offset, atom.m2);
            double cone = 1 / (distance * distance);
            double ball = t / (4 * atom.phi);
            double h11 = atom.g11;
            double h12 = atom.g12;
            double h22 = atom.g22;
            if (newton) {
                h11 += ball * atom.phi1 * atom.phi1 - cone * along1 * along1;
                h12 += ball * atom.phi1 * atom.phi2 - cone * along1 * along2;
                h22 += ball * atom.phi2 * atom.phi2 - cone * along2 * along2;
                h11 -= Atom.dot(offset, atom.m11) + t * atom.phi11 / 2;
                h12 -= Atom.dot(offset, atom.m12) + t * atom.phi12 / 2;
                h22 -= Atom.dot(offset, atom.m22) + t * atom.phi22 / 2;
            }
            double pull1 = along1 + t * atom.phi1 / 2;
            double pull2 = along2 + t * atom.phi2 / 2;
            double factor = length / (h11 * h22 - h12 * h12);
            return new Guess(x, u1 + factor * (h22 * pull1 - h12 * pull2), u2 + factor * (h11 * pull2 - h12 * pull1));
        }
    }
}
