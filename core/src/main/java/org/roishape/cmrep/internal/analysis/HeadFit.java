package org.roishape.cmrep.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.internal.ModelFit;
import org.roishape.cmrep.internal.ModelFitter;
import org.roishape.cmrep.internal.anatomy.Anatomy;
import org.roishape.cmrep.internal.anatomy.HeadPose;
import org.roishape.cmrep.internal.anatomy.LabelledHead;
import org.roishape.cmrep.internal.anatomy.SiteLabels;
import org.roishape.mesh.internal.Spread;
import org.roishape.roi.Roi;
import org.roishape.shapespace.internal.Site;
import org.roishape.task.Progress;

/**
 * Fits the named structures of one label image; any thread may ask. The head's pose comes from all the structures in
 * the image, so a fit does not depend on which others are asked for.
 */
final class HeadFit {
    /** A label that is further from its structure's place than this, in millimetres, is not that structure. */
    private static final double MISLABELLED = 15;

    private final LabelledHead head;
    private final SiteLabels labels;
    private final int space;
    private final Map<Site, Spread> found;
    private final @Nullable HeadPose pose;

    /** Takes the NIfTI code of the image's world space. */
    HeadFit(LabelledHead head, SiteLabels labels, int space) {
        this.space = space;
        this.head = head;
        this.labels = labels;
        found = head.spreads();
        pose = found.isEmpty() ? null : HeadPose.of(found).orElse(null);
    }

    ModelFit fit(Site site, ModelFitter fitter, Progress progress) {
        Roi roi = head.roi(site);
        if (roi.size() == 0) {
            return ModelFit.failed(labels.absence(site));
        }
        if (!found.containsKey(site)) {
            return ModelFit.failed("its label has " + roi.size() + " voxels, which cannot be a " + site);
        }
        if (pose == null) {
            return ModelFit.failed("the labels do not lie as these structures do in a head: " + labels.remedy());
        }
        String place =
                "its label lies " + Math.round(pose.displacement(site)) + " mm from where a " + site + " belongs";
        if (pose.displacement(site) > MISLABELLED) {
            return ModelFit.failed(place + ": " + labels.remedy());
        }
        List<String> notes = new ArrayList<>(pose.isAstray(site) ? List.of(place) : List.of());
        if (pose.isMirrored()) {
            notes.add("the left labels lie on the head's right, and the side is the label's: check whether the header"
                    + " is mirrored or the labels are swapped");
        }
        if (!pose.isFixed()) {
            notes.add(
                    "the image has too few structures to show how the head lies, so it was taken to be roughly upright");
        }
        return fitter.fit(roi, new Anatomy(site, pose.axes(site), space, notes), progress);
    }
}
