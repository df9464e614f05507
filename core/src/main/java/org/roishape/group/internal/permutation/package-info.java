/** The t-tests of one sample, pairs and two samples, as a scheme of resampling for the tests of points. */
@NullMarked
package org.roishape.group.internal.permutation;

import org.jspecify.annotations.NullMarked;
