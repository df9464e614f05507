package org.roishape.cmrep.internal.model;

import org.roishape.mesh.internal.Vec;

/**
 * A structure's own frame: its centre, its principal axes, and a unit of length at which its volume
 * is {@link #VOLUME}. The axes run to the head, to the lateral side and upward, so the frames of
 * left and right structures are mirror images.
 *
 * @param scale millimetres per unit
 */
public record StructureFrame(Vec origin, Vec head, Vec lateral, Vec up, double scale) {
    /** About the volume of a hippocampus in cubic millimetres. */
    public static final double VOLUME = 3375;

    public Vec toWorld(Vec p) {
        return origin.plus(scale * p.x(), head).plus(scale * p.y(), lateral).plus(scale * p.z(), up);
    }

    public Vec toLocal(Vec world) {
        Vec p = world.minus(origin);
        return new Vec(p.dot(head), p.dot(lateral), p.dot(up)).times(1 / scale);
    }

    public Vec axis(int which) {
        return which == 0 ? head : which == 1 ? lateral : up;
    }

    /** Whether the structure is in the left hemisphere, which its axes' handedness tells. */
    public boolean isLeft() {
        return head.cross(lateral).dot(up) > 0;
    }

    /** An axis as it would point if the structure were on the right. */
    public Vec axisOnTheRight(int which) {
        Vec axis = axis(which);
        return isLeft() ? new Vec(-axis.x(), axis.y(), axis.z()) : axis;
    }

    public StructureFrame shifted(Vec by) {
        return new StructureFrame(origin.plus(by), head, lateral, up, scale);
    }

    /** The frame with axis i reversed for each bit i that is set. */
    public StructureFrame flipped(int bits) {
        return new StructureFrame(
                origin,
                head.times((bits & 1) == 0 ? 1 : -1),
                lateral.times((bits & 2) == 0 ? 1 : -1),
                up.times((bits & 4) == 0 ? 1 : -1),
                scale);
    }
}
