/** Reads images in all supported formats, and writes NIfTI. The name is that of release 1.0. */
@NullMarked
package org.roishape.nifti;

import org.jspecify.annotations.NullMarked;
