package org.roishape.cpsm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.roishape.cpsm.internal.PolarShapeMetric;
import org.roishape.image.Image;
import org.roishape.task.Progress;

/**
 * Compares the shape of activation between maps by the centroid-based polar shape metric of Khullar et al. (2011), with
 * overlap and surface distances beside it.
 */
public final class Cpsm {
    private Cpsm() {}

    /** One whole map against a reference. */
    public static Comparison compare(Image reference, Image map, CpsmSettings settings) {
        List<Comparison> only = new ArrayList<>();
        run(
                CpsmMaps.of(List.of("The map"), row -> map).withReference("The reference", reference),
                settings.withReference(CpsmSettings.Reference.IMAGE),
                Progress.NONE,
                only::add);
        return only.get(0);
    }

    /**
     * Gives every comparison to the sink, on the calling thread and in a fixed order: group by group, then by row and
     * region or, for pairs, by region, reference and row.
     */
    public static CpsmOverview run(CpsmMaps maps, CpsmSettings settings, Progress progress, Consumer<Comparison> sink) {
        return new CpsmOverview(PolarShapeMetric.run(
                maps.inner, settings.toValues(), progress, one -> sink.accept(new Comparison(one))));
    }
}
