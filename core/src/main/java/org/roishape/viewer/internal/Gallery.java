package org.roishape.viewer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.internal.analysis.ShapeViews;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.internal.PointLayout;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.peaks.internal.PeakNames;
import org.roishape.report.Report;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.ResultTable;
import org.roishape.report.internal.quality.MapCheck;
import org.roishape.report.internal.quality.QualityControl;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.report.internal.surface.CortexMap;
import org.roishape.report.internal.surface.CortexViewers;
import org.roishape.report.internal.surface.ShapeMap;
import org.roishape.report.internal.surface.SurfaceViewer;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.SurfaceOptions;
import org.roishape.roi.internal.Surfaces;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.table.Columns;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** A report that shows any number of images, regions or models, with a table that chooses among them. */
public final class Gallery {
    public static final OptionSet OPTIONS =
            OptionSet.of(Underlay.OPTIONS, PeakNames.ALL, VolumeChoice.ALL, SurfaceOptions.ALL);

    public static final Option<Double> THRESHOLD = Option.number("threshold", "Threshold")
            .above(0)
            .help("Values of a smaller magnitude start out hidden. It can be changed in the view.")
            .in(OPTIONS);

    /** The voxels with data that all images together may have: about ten brains at 2 mm. */
    private static final int ALL_VOXELS = 2_400_000;

    /** A brain at 4 mm. */
    private static final int FEWEST_VOXELS = 50_000;

    private static final int MOST_REGIONS = 300;
    private static final int MOST_SHAPES = 100;

    private static final Columns<Entry> COLUMNS = Columns.<Entry>of()
            .text("name", "", Entry::name)
            .text("row", "The first row that has it", Entry::row)
            .text("facts", "", Entry::facts)
            .text("note", "", entry -> entry.shown ? "" : "the page has no room for it");

    private final Values values;
    private final Host host;
    private final @Nullable RoiSource atlas;
    private final Surfaces surfaces;
    private final CortexViewers cortex;
    private final Map<PointLayout, List<Roi>> regionsByLayout = new HashMap<>();
    private final int voxelsEach;
    private final SliceViewer slices = new SliceViewer("Slices", "");
    private final List<ShapeMap> shapes = new ArrayList<>();
    private final QualityControl quality = new QualityControl();
    private final List<Entry> entries = new ArrayList<>();
    private @Nullable Underlay underlay;
    private String shapeCaption = "";

    private record Entry(String name, String row, String facts, boolean shown) {}

    /** Takes the number of things that there will be. */
    public Gallery(Values values, Host host, int count) {
        this.values = values;
        this.host = host;
        atlas = PeakNames.regions(values, host.inputs());
        underlay = Underlay.open(values, host.inputs());
        surfaces = host.inputs().surfaces(values);
        cortex = new CortexViewers("Cortex", underlay);
        voxelsEach = Math.max(FEWEST_VOXELS, ALL_VOXELS / Math.max(1, count));
    }

    /** Shows an image's chosen volume, or else its first. */
    public void addImage(String row, String subject, ImageInput image) {
        String name = slices.label(QualityControl.name(subject, image.name()));
        ImageInput chosen = VolumeChoice.orAll(image, values, host.report()::warn);
        String volumes = image.volumes() == 1
                ? ""
                : ", " + image.volumes() + " volumes, of which "
                        + values.find(VolumeChoice.VOLUME).orElse("the first") + " is shown";
        if (image.layout().isPresent()) {
            Domain domain = surfaces.domain(image);
            boolean room = cortex.add(domain, () -> onCortex(name, domain, chosen.volume(0)));
            entries.add(new Entry(name, row, image.layout().orElseThrow().describe() + volumes, room));
            return;
        }
        Image map = chosen.firstVolume();
        boolean shown;
        if (ShapeGrid.holds(map)) {
            shapeCaption = ShapeViews.TYPICAL;
            shown = addShape(() -> ShapeViews.onTypical(name, "value", map));
        } else {
            shown = slices.hasRoom();
            slices.add(() -> scene(name, map));
            quality.add(name, MapCheck.of(map));
        }
        Grid grid = image.grid();
        String facts = grid.nx() + " × " + grid.ny() + " × " + grid.nz() + volumes;
        entries.add(new Entry(name, row, facts, shown));
    }

    private CortexMap onCortex(String name, Domain domain, ImageInput map) {
        return new CortexMap(name, "value", domain.read(map))
                .threshold(values.find(THRESHOLD).orElse(0.0))
                .regions(regionsByLayout.computeIfAbsent(
                        domain.layout().orElseThrow(), first -> atlas == null ? List.of() : atlas.on(domain)));
    }

    private Scene scene(String name, Image map) {
        Scene scene =
                new Scene(name, "value", map, voxelsEach).underlay(underlay).regions(atlas);
        boolean isScan = !scene.isSigned() && underlay == null && !values.isSet(THRESHOLD);
        return isScan ? scene.grey() : scene.threshold(values.find(THRESHOLD).orElse(0.0));
    }

    /** Shows regions on an image, unless the user has chosen an underlay. */
    public void regionsOn(ImageInput image) {
        if (underlay == null) {
            Image first = image.firstVolume();
            underlay = Arrays.stream(first.values()).anyMatch(value -> value < 0)
                    ? Underlay.extentOf(image.name(), first)
                    : new Underlay(image.name(), first);
        }
    }

    public void addRegion(String row, Roi roi) {
        String name = slices.label(roi.name());
        boolean shown = slices.hasRoom() && entries.size() < MOST_REGIONS;
        if (shown) {
            slices.add(() -> Scene.ofRegion(name, roi).underlay(underlay).regions(atlas));
        }
        String facts = roi.size() + " voxels, "
                + Numbers.format(roi.size() * roi.grid().voxelVolume(), 4) + " mm³";
        entries.add(new Entry(name, row, facts, shown));
    }

    public void addModel(String row, String subject, CmRepModel model) {
        String name =
                slices.label(subject + model.site().map(site -> ", " + site).orElse(""));
        String facts = Numbers.format(model.volume(), 4) + " mm³, " + Numbers.format(model.meanThickness(), 3)
                + " mm thick on average";
        entries.add(new Entry(name, row, facts, addShape(() -> ShapeViews.thickness(name, model))));
    }

    /** Shows a template's mean shapes. */
    public void addTemplate(String row, CmRepTemplate template) {
        ShapeViews.meanShapes(template).forEach(shape -> addModel(row, "template " + template.id(), shape));
    }

    private boolean addShape(Supplier<ShapeMap> shape) {
        return shapes.size() < MOST_SHAPES && shapes.add(shape.get());
    }

    /** Writes the report, after the last thing has been added. */
    public void finish() {
        Report report = host.report();
        long left = entries.stream().filter(entry -> !entry.shown).count();
        if (left > 0) {
            report.warn(List.of(WarningKind.LOSS.of(
                    "The view has no room for " + left + " of " + entries.size() + ". Filter the rows to see those.")));
        }
        report.add(slices);
        report.add(cortex);
        report.add(new SurfaceViewer("Surface", shapeCaption, shapes));
        report.add(
                ResultTable.of("Rows", COLUMNS.table(entries)).choosing("name").caption("Click a row to see it."));
        if (quality.size() > 1) {
            report.add(quality);
        }
    }
}
