/** The Functional ROIs node. */
@NullMarked
package org.roishape.knime.froi;

import org.jspecify.annotations.NullMarked;
