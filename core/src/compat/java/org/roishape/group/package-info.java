/** Pointwise t-tests over a cohort's images, corrected by permutation. */
@NullMarked
package org.roishape.group;

import org.jspecify.annotations.NullMarked;
