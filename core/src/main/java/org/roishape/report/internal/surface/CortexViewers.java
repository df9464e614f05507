package org.roishape.report.internal.surface;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.roishape.image.internal.PointLayout;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.Html;
import org.roishape.report.internal.Page;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.internal.Domain;

/** For maps that need not lie on the same points: a viewer for each layout, as far as a page has room. */
public final class CortexViewers implements Block {
    private static final int MOST_LAYOUTS = 3;

    private final String heading;
    private final @Nullable Underlay underlay;
    private final Map<PointLayout, CortexViewer> viewers = new LinkedHashMap<>();
    private int omitted;

    public CortexViewers(String heading, @Nullable Underlay underlay) {
        this.heading = heading;
        this.underlay = underlay;
    }

    /** Empty if there is no room for another. */
    public Optional<CortexViewer> of(Domain domain) {
        PointLayout layout = domain.layout().orElseThrow();
        if (!viewers.containsKey(layout) && viewers.size() < MOST_LAYOUTS) {
            viewers.put(layout, new CortexViewer(heading, "", domain).underlay(underlay));
        }
        return Optional.ofNullable(viewers.get(layout));
    }

    /** Tells whether the page had room for the map. */
    public boolean add(Domain domain, Supplier<CortexMap> map) {
        Optional<CortexViewer> viewer = of(domain).filter(CortexViewer::hasRoom);
        viewer.ifPresentOrElse(found -> found.add(map), () -> omitted++);
        return viewer.isPresent();
    }

    @Override
    public void writeTo(Page page) {
        viewers.values().forEach(viewer -> viewer.writeTo(page));
        if (omitted > 0) {
            page.markup(Html.small("The page has no room for " + omitted + " of the surface maps."));
        }
    }
}
