package org.roishape.imagefile.internal.formats;

/**
 * A region that a segmentation file names.
 *
 * @param layer the volume that holds it, from 0; regions that overlap lie in different layers
 * @param value its voxels' value in that layer
 */
public record Segment(String name, int layer, int value) {}
