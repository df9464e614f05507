package org.roishape.cmrep;

import org.roishape.cmrep.internal.model.StructureFrame;

/** The hemisphere of a structure. Left and right are mirrored into one set of shape coordinates. */
public enum Side {
    /** Decide from the shape and its direction in the world. */
    AUTO,
    LEFT,
    RIGHT;

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public static Side of(StructureFrame frame) {
        return frame.isLeft() ? LEFT : RIGHT;
    }
}
