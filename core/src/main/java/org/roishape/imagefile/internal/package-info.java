/** Image files on disk: their names, sidecars and options. Not part of the API. */
@NullMarked
package org.roishape.imagefile.internal;

import org.jspecify.annotations.NullMarked;
