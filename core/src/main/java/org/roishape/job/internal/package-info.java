/** Each analysis from input files to a folder of results, as both its command and its entry point run it. */
@NullMarked
package org.roishape.job.internal;

import org.jspecify.annotations.NullMarked;
