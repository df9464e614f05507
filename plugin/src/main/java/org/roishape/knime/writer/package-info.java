/** The NIfTI Writer and Report Writer nodes. */
@NullMarked
package org.roishape.knime.writer;

import org.jspecify.annotations.NullMarked;
