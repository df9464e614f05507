package org.roishape.knime.mask;

import org.roishape.knime.node.Header;
import org.roishape.knime.node.InputTable;
import org.roishape.knime.node.Kind;
import org.roishape.mask.internal.Regions;
import org.roishape.roi.RoiSource;

/** Reads regions from the table at an input port. */
final class PortRegions {
    private PortRegions() {}

    static RoiSource fromInput(Regions regions, InputTable table) {
        return regions.noted(read(regions, table));
    }

    private static RoiSource read(Regions regions, InputTable table) {
        Header header = table.requireRows().header();
        int rois = header.find(Header.AUTO, Kind.ROI);
        int images = header.find(Header.AUTO, Kind.IMAGE);
        if (rois >= 0) {
            return regions.selected(table.regions(rois));
        }
        if (images < 0 || header.hasCoordinates()) {
            return regions.spheres(table.toTable());
        }
        return table.size() > 1
                ? regions.masks(table.each("a mask", row -> row.image(images)))
                : table.only("an atlas", row -> regions.sharedAtlas(row.imagesBySide(images)));
    }
}
