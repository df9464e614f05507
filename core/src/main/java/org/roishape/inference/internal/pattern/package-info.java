/** Tests, ROI by ROI, whether the conditions' mean patterns are more than one pattern times a gain for each. */
@NullMarked
package org.roishape.inference.internal.pattern;

import org.jspecify.annotations.NullMarked;
