/** The papers' test of two groups or paired conditions, as a scheme of resampling for the tests of features. */
@NullMarked
package org.roishape.inference.internal.permutation;

import org.jspecify.annotations.NullMarked;
