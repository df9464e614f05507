/** Each subject's functional ROIs, chosen in some runs and measured in others. Not part of the API. */
@NullMarked
package org.roishape.froi.internal;

import org.jspecify.annotations.NullMarked;
