/** Turns docs/ into a site that works offline. The build runs it, and leaves it out of the jar. */
@NullMarked
package org.roishape.manual;

import org.jspecify.annotations.NullMarked;
