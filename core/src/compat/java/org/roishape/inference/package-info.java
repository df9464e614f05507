/** Whether two groups or conditions differ in a table's features: LDA with permutation tests. */
@NullMarked
package org.roishape.inference;

import org.jspecify.annotations.NullMarked;
