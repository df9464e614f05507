/** Images in shape coordinates: their grid, what they say about their structure, and their flat maps. */
@NullMarked
package org.roishape.shapespace.internal;

import org.jspecify.annotations.NullMarked;
