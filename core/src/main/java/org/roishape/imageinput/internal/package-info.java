/** Images that are read when they are needed. Not part of the API. */
@NullMarked
package org.roishape.imageinput.internal;

import org.jspecify.annotations.NullMarked;
