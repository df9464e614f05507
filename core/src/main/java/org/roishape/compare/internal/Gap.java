package org.roishape.compare.internal;

/** Why a map lacks features in a region. Shards store the place in this list, so add only at its end. */
enum Gap {
    NONE(""),
    ABSENT("the row's label image has no such region"),
    NO_VOXELS("the ROI has no voxel on the map's grid"),
    NO_DATA("the map has no data in the ROI"),
    POORLY_COVERED("left out: the map covers too little of the ROI"),
    TOO_SMALL("fewer than 4 voxels have no position or shape"),
    LEVEL("the map has no peak in the ROI, and so no position or shape"),
    EMPTY("the map has no value above 0 in the ROI, and so no position or shape"),
    SPARSE("fewer than 4 voxels above 0 have no shape");

    final String note;

    Gap(String note) {
        this.note = note;
    }
}
