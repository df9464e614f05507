package org.roishape.cmrep.internal.anatomy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.mesh.internal.Matrix;
import org.roishape.mesh.internal.Spread;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;

/**
 * How a head lies in its image, found by matching its structures' centroids to those of an upright head. It tells each
 * structure's anatomical axes, also that of a round one, whose own shape cannot.
 */
public final class HeadPose {
    /** A structure that is further from its place than this, in millimetres, has no say in the pose. */
    private static final double ASTRAY = 9;

    /** Centroids fix a pose if their squared distances from the line through them add up to this, in mm². */
    private static final double ENOUGH_WIDTH = 250;

    /** Where they do not, the weights of the image's axes and of a structure's own, in mm². */
    private static final double WORLD_WEIGHT = 5;

    private static final double AXIS_WEIGHT = 100;

    /** The least ratio of two variances at which a principal axis is trusted. */
    private static final double DISTINCT = 2;

    private static final double LEAST_SCALE = 0.4;
    private static final double MOST_SCALE = 1.5;

    private final Map<Site, Spread> found;
    private final List<Site> used;
    private final Vec meanUpright;
    private final Vec meanFound;
    private final boolean fixed;
    private final Matrix turn;
    private final double scale;

    private HeadPose(Map<Site, Spread> found, List<Site> used) {
        this.found = found;
        this.used = used;
        meanUpright = mean(used.stream().map(HeadPose::upright).toList());
        meanFound = mean(used.stream().map(site -> spread(site).centre()).toList());
        Matrix cross = Matrix.ZERO;
        Matrix layout = Matrix.ZERO;
        double size = 0;
        for (Site site : used) {
            Vec from = upright(site).minus(meanUpright);
            Vec to = spread(site).centre().minus(meanFound);
            cross = cross.plus(1, Matrix.outer(to, from));
            layout = layout.plus(1, Matrix.outer(from, from));
            size += to.dot(to);
        }
        scale = used.size() < 2 ? 1 : Math.sqrt(size / layout.trace());
        fixed = layout.trace() - layout.principal().get(0).value() >= ENOUGH_WIDTH;
        turn = fixed ? likelier(cross.nearestOrthogonal(1), cross.nearestOrthogonal(-1)) : guessed(cross);
    }

    /** Nothing if the structures, of which there must be one, do not lie as they do in a head. */
    public static Optional<HeadPose> of(Map<Site, Spread> structures) {
        Map<Site, Spread> found = new TreeMap<>(structures);
        List<Site> used = new ArrayList<>(found.keySet());
        while (true) {
            HeadPose pose = new HeadPose(found, List.copyOf(used));
            Site worst = used.stream()
                    .max(Comparator.comparingDouble(pose::displacement))
                    .orElseThrow();
            if (!pose.isAstray(worst)) {
                return Optional.of(pose).filter(p -> p.scale > LEAST_SCALE && p.scale < MOST_SCALE);
            }
            used.remove(worst);
            if (4 * used.size() < 3 * found.size()) {
                return Optional.empty();
            }
        }
    }

    /** A flat layout matches its mirror image as well, and then the image's own axes decide. */
    private Matrix likelier(Matrix proper, Matrix mirrored) {
        double ratio = (misfit(mirrored) + 1) / (misfit(proper) + 1);
        if (ratio < 0.6 || ratio > 1 / 0.6) {
            return ratio < 1 ? mirrored : proper;
        }
        double upright = mirrored.y().y() + mirrored.z().z() - mirrored.x().x();
        return upright > proper.trace() ? mirrored : proper;
    }

    private double misfit(Matrix candidate) {
        return Math.sqrt(used.stream()
                .mapToDouble(site -> displacement(site, candidate))
                .map(distance -> distance * distance)
                .average()
                .orElseThrow());
    }

    /** Completes too few centroids by the structures' own distinct axes, pointed the way that the image suggests. */
    private Matrix guessed(Matrix cross) {
        Matrix world = cross.plus(WORLD_WEIGHT, Matrix.IDENTITY);
        double hand = used.stream().map(Site::left).distinct().count() == 2
                        && cross.x().x() < 0
                ? -1
                : 1;
        Matrix first = world.nearestOrthogonal(hand);
        for (Site site : used) {
            List<Matrix.Axis> axes = spread(site).covariance().principal();
            Structure.Lie lie = site.structure().lie();
            boolean elongated = site.structure() != Structure.AMYGDALA && site.structure() != Structure.ACCUMBENS;
            if (elongated && axes.get(0).value() > DISTINCT * axes.get(1).value()) {
                world = pulled(world, first, axes.get(0).direction(), site.fromRight(lie.along()));
            }
            if (axes.get(1).value() > DISTINCT * axes.get(2).value()) {
                world = pulled(world, first, axes.get(2).direction(), site.fromRight(lie.normal()));
            }
        }
        return world.nearestOrthogonal(hand);
    }

    private static Matrix pulled(Matrix cross, Matrix guess, Vec axis, Vec upright) {
        return cross.plus(Math.copySign(AXIS_WEIGHT, axis.dot(guess.times(upright))), Matrix.outer(axis, upright));
    }

    private static Vec upright(Site site) {
        return site.fromRight(site.structure().lie().centre());
    }

    private static Vec mean(List<Vec> points) {
        return points.stream().reduce(Vec.ZERO, Vec::plus).times(1.0 / points.size());
    }

    private Spread spread(Site site) {
        return Optional.ofNullable(found.get(site)).orElseThrow();
    }

    private double displacement(Site site, Matrix candidate) {
        Vec expected = meanFound.plus(scale, candidate.times(upright(site).minus(meanUpright)));
        return spread(site).centre().minus(expected).length();
    }

    /** How far a structure's centroid is from where the others put it, in millimetres. */
    public double displacement(Site site) {
        return displacement(site, turn);
    }

    /** Whether a structure is too far from its place to be trusted. */
    public boolean isAstray(Site site) {
        return !(displacement(site) <= ASTRAY * Math.min(1, scale) + 1e-9);
    }

    /** Whether the structures alone fix the pose, without the image's axes. */
    public boolean isFixed() {
        return fixed;
    }

    /** Whether the left labels lie on the head's right. */
    public boolean isMirrored() {
        return turn.determinant() < 0;
    }

    /** A structure's anatomical axes in the world, about the origin and at unit scale. */
    public StructureFrame axes(Site site) {
        Structure.Lie lie = site.structure().lie();
        return new StructureFrame(
                Vec.ZERO,
                turn.times(site.fromRight(lie.along())),
                turn.times(site.fromRight(lie.across())),
                turn.times(site.fromRight(lie.normal())),
                1);
    }

    /** A direction of the world as it is in the upright head, mirrored to the right. */
    public Vec toUpright(Site site, Vec direction) {
        return site.fromRight(turn.transposed().times(direction));
    }
}
