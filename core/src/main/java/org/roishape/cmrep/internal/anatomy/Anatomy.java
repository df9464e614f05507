package org.roishape.cmrep.internal.anatomy;

import java.util.List;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.shapespace.internal.Site;

/**
 * What is known about a named structure before it is fitted.
 *
 * @param axes where its anatomical axes point in the world
 * @param space the NIfTI code of that world
 * @param remarks what its note begins with
 */
public record Anatomy(Site site, StructureFrame axes, int space, List<String> remarks) {}
