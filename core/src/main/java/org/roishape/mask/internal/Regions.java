package org.roishape.mask.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.internal.Spaces;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.report.internal.InputLog;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.Spheres;
import org.roishape.roi.internal.CoordinateTable;
import org.roishape.study.ImageFolder;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyReader;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Table;
import org.roishape.table.internal.Levels;
import org.roishape.task.InputException;
import org.roishape.task.internal.Ahead;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.Warnings;

/** Reads the regions that {@link RegionOptions} describe. */
public final class Regions {
    private final Values values;
    private final InputLog inputs;
    private final LabelList labels;
    private @Nullable RoiSource shared;
    /** The label images that all rows share, which may be functional ROIs. */
    private final List<ImageInput> sharedImages = new ArrayList<>();

    public Regions(Values values, InputLog inputs) {
        this.values = values;
        this.inputs = inputs;
        labels = inputs.labels(values, RegionOptions.LABELS);
    }

    /** Starts on the files that all rows share. They are noted, or found faulty, when the result is asked for. */
    public static Supplier<Regions> ahead(Values values, InputLog inputs) {
        InputLog own = new InputLog();
        own.readTablesAs(inputs.reading());
        Supplier<Regions> reading = Ahead.of(() -> {
            Regions regions = new Regions(values, own);
            if (!values.isSet(RegionOptions.ATLAS_COLUMN)) {
                regions.shared();
            }
            return regions;
        });
        return () -> {
            Regions regions = reading.get();
            inputs.addAll(own);
            return regions;
        };
    }

    /** How to get a row's regions in a study table. What all rows share is read now. */
    public Function<StudyRow, RoiSource> byRow(Table study) {
        String named = values.get(RowOptions.IMAGE_COLUMN);
        IntSupplier maps = () -> study.require(study.find(named) >= 0 ? named : StudyReader.imageColumn(study));
        if (values.isSet(RegionOptions.ATLAS_COLUMN)) {
            int column = study.require(values.get(RegionOptions.ATLAS_COLUMN));
            inputs.record(List.of(Choice.Topic.REGIONS.choice(
                    "Each row's regions are those of its own label image, in the column '"
                            + study.columns().get(column).name() + "'.",
                    RegionOptions.ATLAS_COLUMN)));
            return row -> own(row, column, maps);
        }
        return byRow(shared(), maps);
    }

    /** Gives each row the regions that all share, and warns if the map in its column of maps chose them. */
    public Function<StudyRow, RoiSource> byRow(RoiSource source, IntSupplier maps) {
        return row -> {
            sharedImages.forEach(image -> warnIfChosen(image, source, row, maps));
            return source;
        };
    }

    private void warnIfChosen(ImageInput labelImage, RoiSource source, StudyRow row, IntSupplier maps) {
        inputs.record(ChosenBy.choices(labelImage));
        row.warn(ChosenBy.warnings(
                labelImage, source, () -> VolumeChoice.orAll(row.image(maps.getAsInt()), values, row::warn)));
    }

    /** Lets a spare thread cut a shared atlas, which remembers the result. A fault is left for the row to find. */
    public void cutAhead(Supplier<Grid> likely) {
        if (shared instanceof Atlas atlas) {
            Ahead.of(() -> atlas.cut(likely.get()));
        }
    }

    /** From the coordinate file, the masks or else the atlas file, read once, with their warnings noted. */
    public RoiSource shared() {
        if (shared == null) {
            shared = noted(values.find(RegionOptions.SPHERES).map(this::spheres).orElseGet(this::fromImages));
        }
        return shared;
    }

    /** Notes how regions that all rows share were read. */
    public RoiSource noted(RoiSource regions) {
        inputs.warn(regions.warnings());
        inputs.record(regions.choices());
        inputs.spaces().pool();
        return regions;
    }

    /** A folder given as the atlas can only be meant as masks. */
    private RoiSource fromImages() {
        if (values.isSet(RegionOptions.MASKS)) {
            return maskFiles(values.get(RegionOptions.MASKS));
        }
        Path atlas = values.get(RegionOptions.ATLAS);
        if (Files.isDirectory(atlas)) {
            return maskFiles(List.of(atlas));
        }
        return sharedAtlas(SurfaceNames.listed(atlas).stream()
                .map(file -> ImageInput.of(inputs.image(file)))
                .toList());
    }

    /** From the label images of all rows: one volume, or surface atlases and perhaps a volume for CIFTI's voxels. */
    public RoiSource sharedAtlas(List<ImageInput> images) {
        images.stream().filter(image -> image.layout().isPresent()).forEach(sharedImages::add);
        return images.size() == 1 && images.get(0).layout().isEmpty()
                ? sharedAtlas(images.get(0))
                : new SurfaceAtlas(images, SurfaceAtlas.Kind.ATLAS, labels, values);
    }

    /** From the label image of all rows. */
    public Atlas sharedAtlas(ImageInput image) {
        sharedImages.add(image);
        Atlas atlas = atlas(image);
        String space = Spaces.Space.of(image.name(), image.metadata())
                .map(found -> "is marked as in " + found.title())
                .orElse("names no known space");
        String volumes = image.volumes() > 1 && image.segments().isEmpty() ? " and has a volume for each region" : "";
        inputs.record(List.of(atlas.choice(
                "The atlas '" + image.name() + "', which " + space + volumes + ",",
                RegionOptions.ROIS,
                RegionOptions.MASK_THRESHOLD)));
        return atlas;
    }

    private RoiSource maskFiles(List<Path> given) {
        return masks(given.stream()
                .flatMap(path -> Files.isDirectory(path) ? ImageFolder.list(path).stream() : Stream.of(path))
                .map(file -> ImageInput.of(inputs.image(file)))
                .toList());
    }

    /** A region for each image. */
    public RoiSource masks(List<ImageInput> images) {
        sharedImages.addAll(images);
        inputs.record(List.of(Choice.Topic.REGIONS.choice(
                "Each of " + Choice.count(images.size(), "mask") + " is one region: "
                        + Warnings.some(images.stream().map(ImageInput::name).toList()) + ".",
                RegionOptions.ROIS,
                RegionOptions.MASK_THRESHOLD)));
        return images.stream().anyMatch(ImageInput::isOnSurface)
                ? new SurfaceAtlas(images, SurfaceAtlas.Kind.MASKS, labels, values)
                : selected(new Masks(images, maskThreshold()));
    }

    private double maskThreshold() {
        return values.find(RegionOptions.MASK_THRESHOLD).orElse(Double.NaN);
    }

    /** From a row's own label image; any thread may ask. */
    public RoiSource own(StudyRow row, int column) {
        return own(row, column, row.image(column));
    }

    /** Likewise, and warns if the map in its column of maps chose them. */
    public RoiSource own(StudyRow row, int column, IntSupplier maps) {
        ImageInput image = row.image(column);
        RoiSource own = own(row, column, image);
        warnIfChosen(image, own, row, maps);
        return own;
    }

    private RoiSource own(StudyRow row, int column, ImageInput image) {
        RoiSource own = image.layout().isEmpty()
                ? atlas(image)
                : new SurfaceAtlas(row.imagesBySide(column), SurfaceAtlas.Kind.OWN, labels, values);
        row.warn(own.warnings());
        return own;
    }

    private Atlas atlas(ImageInput image) {
        return Atlas.of(image, labels, maskThreshold()).select(values.get(RegionOptions.ROIS));
    }

    public RoiSource spheres(Table centres) {
        CoordinateTable table = new CoordinateTable(centres);
        CoordinateTable.Points balls = table.points(values.get(RegionOptions.RADIUS));
        inputs.record(List.of(table.choice(balls, true, RegionOptions.RADIUS)));
        return selected(Spheres.of(balls));
    }

    private RoiSource spheres(Path file) {
        RoiSource balls = spheres(CoordinateTable.read(file, inputs.reading()));
        inputs.note(file);
        return balls;
    }

    /** The names by which regions can be asked for. One that is lost on a grid keeps its name, so one voxel lists them all. */
    public static List<String> names(RoiSource regions) {
        return regions instanceof SurfaceAtlas atlas
                ? atlas.names()
                : regions.cut(new Grid(1, 1, 1, Affine.IDENTITY)).stream()
                        .map(Roi::name)
                        .distinct()
                        .toList();
    }

    /** Only the regions that were asked for. */
    public RoiSource selected(RoiSource all) {
        List<String> wanted = values.get(RegionOptions.ROIS);
        return wanted.isEmpty() ? all : new Selection(all, wanted);
    }

    private record Selection(RoiSource all, List<String> wanted) implements RoiSource {
        @Override
        public List<Roi> cut(Grid grid) {
            List<Roi> rois = all.cut(grid);
            List<String> names =
                    Levels.rejoin(wanted, rois.stream().map(Roi::name).toList());
            for (String text : names) {
                if (rois.stream().noneMatch(roi -> isCalled(roi, text))) {
                    throw new InputException("There is no region '" + text + "'. Give a region's number or name.");
                }
            }
            return rois.stream()
                    .filter(roi -> names.stream().anyMatch(text -> isCalled(roi, text)))
                    .toList();
        }

        @Override
        public List<String> warnings() {
            return all.warnings();
        }

        private static boolean isCalled(Roi roi, String text) {
            return roi.name().equalsIgnoreCase(text)
                    || Integer.toString(roi.label()).equals(text);
        }
    }
}
