/** NIfTI, Analyze, MGH, NRRD and AFNI: a reader for each header, and one for the voxels of all. */
@NullMarked
package org.roishape.imagefile.internal.formats;

import org.jspecify.annotations.NullMarked;
