/** Points and closed triangle meshes: volumes, distances, intersections, and the surface of a mask. */
@NullMarked
package org.roishape.mesh.internal;

import org.jspecify.annotations.NullMarked;
