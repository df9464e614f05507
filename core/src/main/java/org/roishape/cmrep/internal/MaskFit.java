package org.roishape.cmrep.internal;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.Side;
import org.roishape.cmrep.internal.anatomy.Anatomy;
import org.roishape.cmrep.internal.fitting.FitQuality;
import org.roishape.cmrep.internal.fitting.Orientation;
import org.roishape.cmrep.internal.fitting.Placement;
import org.roishape.cmrep.internal.fitting.Schedule;
import org.roishape.cmrep.internal.fitting.ShapeMoments;
import org.roishape.cmrep.internal.fitting.ShapePrior;
import org.roishape.cmrep.internal.fitting.SheetFitter;
import org.roishape.cmrep.internal.fitting.StructureMask;
import org.roishape.cmrep.internal.fitting.Target;
import org.roishape.cmrep.internal.model.PlacedSheet;
import org.roishape.cmrep.internal.model.Radius;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.roi.Roi;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.table.Numbers;
import org.roishape.task.Progress;

/** The fit of one mask: its checks, its start and the remarks on its result. */
final class MaskFit {
    private static final int FEWEST_VOXELS = 100;
    private static final int MOST_VOXELS = 2_000_000;
    private static final double LEAST_MAIN_PIECE = 0.8;
    private static final double POOR_DICE = 0.9;
    private static final double USELESS_DICE = 0.7;
    private static final double MOST_MISSED = 0.01;
    private static final double MOST_VOLUME_ERROR = 0.05;

    /** Below this ratio between the spreads along two axes, noise can swap them. */
    private static final double DISTINCT_AXES = 1.15;

    private static final double CLEAR_MARGIN = 1;

    /** Attempts differ a little, most in a caudate's tail, so up to this many models are tried for a good Dice. */
    private static final int MOST_MODELS = 3;

    private static final double GOOD_DICE = 0.925;
    private static final double GOOD_CAUDATE_DICE = 0.935;

    private final Side side;
    private final @Nullable CmRepTemplate template;
    private final Radius radius;
    private final @Nullable Anatomy anatomy;
    private final List<String> notes;
    private final Progress progress;

    /** Without anatomy the mask is oriented by its shape, on the given side. The notes are added to. */
    MaskFit(
            Side side,
            @Nullable CmRepTemplate template,
            Radius radius,
            @Nullable Anatomy anatomy,
            List<String> notes,
            Progress progress) {
        this.side = side;
        this.template = template;
        this.radius = radius;
        this.anatomy = anatomy;
        this.notes = notes;
        this.progress = progress;
    }

    ModelFit fit(Roi roi, int space) {
        if (roi.size() == 0) {
            return failed("the mask is empty");
        }
        if (roi.size() < FEWEST_VOXELS) {
            return failed("the mask is too small: " + roi.size() + " voxels, and a fit needs " + FEWEST_VOXELS);
        }
        if (roi.size() > MOST_VOXELS) {
            return failed("the mask has over 2 million voxels: choose one structure's label, or a coarser grid");
        }
        StructureMask mask = new StructureMask(roi);
        int main = mask.pieces.get(0).length;
        if (main < LEAST_MAIN_PIECE * mask.count) {
            return failed("the mask has " + mask.pieces.size() + " pieces, the largest with "
                    + percent((double) main / mask.count)
                    + " of it: choose the label of one structure on one side");
        }
        // A whole head's labels nearly always have a stray voxel, which would put a note on many rows.
        if (mask.pieces.size() > 1 && (anatomy == null || main < (1 - MOST_MISSED) * mask.count)) {
            notes.add("the largest of " + mask.pieces.size() + " pieces was fitted, leaving out " + (mask.count - main)
                    + " of " + mask.count + " voxels");
        }
        if (mask.touchesImageEdge) {
            notes.add("the mask touches the edge of the image and may be cut off");
        }
        return fitSolid(mask, space);
    }

    private ModelFit fitSolid(StructureMask mask, int space) {
        boolean[] solid = mask.solid();
        List<Vec> centres = mask.centres(solid);
        if (centres.size() > (1 + MOST_MISSED) * mask.pieces.get(0).length) {
            notes.add("cavities of " + (centres.size() - mask.pieces.get(0).length) + " voxels were filled");
        }
        ShapeMoments shape = ShapeMoments.principal(centres, centres.size() * mask.grid.voxelVolume());
        double across = shape.frame.up().through(mask.spacing().inverse()).length();
        if (!(shape.spread.z() * shape.frame.scale() * across > 0.4)) {
            return failed("the mask is too thin: a fit needs about two voxels across it");
        }
        Optional<PlacedSheet> fitted = anatomy == null || template == null
                ? byShape(mask, solid, shape)
                : byAnatomy(mask, solid, shape.frame, anatomy, template);
        if (fitted.isEmpty()) {
            return failed("no valid model was found: the shape may branch, loop or be too round for one sheet");
        }
        String id = template == null ? CmRepModel.GENERATED : template.id();
        PlacedSheet placed = fitted.get();
        FitQuality quality = FitQuality.of(placed, mask, progress::checkCancelled);
        if (!(quality.dice() >= USELESS_DICE)) {
            return failed("the best model has Dice " + Numbers.format(quality.dice(), 2)
                    + ": the shape may branch or loop, and one medial sheet cannot describe it");
        }
        remark(quality, mask);
        Site site = anatomy == null ? null : anatomy.site();
        CmRepModel model = new CmRepModel(placed.sheet(), placed.frame().shifted(mask.corner()), id, site, space);
        return new ModelFit(model, mask, quality, notes);
    }

    private Optional<PlacedSheet> byShape(StructureMask mask, boolean[] solid, ShapeMoments shape) {
        int arms = mask.arms(shape.frame.origin(), progress::checkCancelled);
        if (arms > 2) {
            notes.add(
                    "the mask branches into " + arms + " arms, so its coordinates may not correspond between subjects");
        }
        StructureFrame frame = orient(shape);
        progress.checkCancelled();
        Target target = new Target(mask.surface(solid).mapped(frame::toLocal));
        Sheet start = template == null ? generated(shape.spread) : template.sheet();
        ShapePrior prior = template == null ? ShapePrior.SMOOTH : template.prior();
        return SheetFitter.fit(target, start, prior, Schedule.FREE.with(radius), progress::checkCancelled)
                .map(sheet -> new PlacedSheet(sheet, frame));
    }

    private Optional<PlacedSheet> byAnatomy(
            StructureMask mask, boolean[] solid, StructureFrame own, Anatomy known, CmRepTemplate all) {
        CmRepTemplate part = Objects.requireNonNull(all.parts().get(known.site().structure()));
        StructureFrame axes = known.axes();
        StructureFrame frame = new StructureFrame(own.origin(), axes.head(), axes.lateral(), axes.up(), own.scale());
        Mesh local = mask.surface(solid).mapped(frame::toLocal);
        Sheet start = Placement.over(local, part.sheet());
        Structure structure = known.site().structure();
        Iterator<Sheet> sheets = SheetFitter.candidates(
                        new Target(local),
                        start,
                        part.prior(),
                        Schedule.of(structure).with(radius),
                        progress::checkCancelled)
                .limit(MOST_MODELS)
                .iterator();
        PlacedSheet best = null;
        double bestDice = -1;
        double good = structure == Structure.CAUDATE ? GOOD_CAUDATE_DICE : GOOD_DICE;
        while (bestDice < good && sheets.hasNext()) {
            PlacedSheet placed = new PlacedSheet(sheets.next(), frame);
            double dice = FitQuality.dice(placed.boundary(), mask);
            if (dice > bestDice) {
                best = placed;
                bestDice = dice;
            }
        }
        return Optional.ofNullable(best);
    }

    private StructureFrame orient(ShapeMoments shape) {
        Orientation orientation = template == null ? Orientation.GENERIC : template.orientation();
        Orientation.Choice choice = orientation.choose(shape, frame -> side == Side.AUTO || side == Side.of(frame));
        StructureFrame frame = shape.frame.flipped(choice.flips());
        Vec spread = shape.spread;
        if (spread.x() < DISTINCT_AXES * spread.y() || spread.y() < DISTINCT_AXES * spread.z()) {
            notes.add("the shape is nearly round, so its coordinates may not correspond between subjects");
        } else if (choice.margin() < CLEAR_MARGIN) {
            notes.add("the orientation is uncertain: check the figure, and give the side or a template");
        } else if (orientation.isUnusual(frame)) {
            notes.add("the head or the upper face points an unusual way: check the side and the image's orientation");
        }
        return frame;
    }

    /** An ellipsoid of the mask's length and volume, flat enough to have a sheet. */
    private static Sheet generated(Vec spread) {
        double a = Math.sqrt(5) * spread.x();
        double flatness = Math.min(0.6, spread.z() / spread.y());
        double b = Math.min(a, Math.sqrt(StructureFrame.VOLUME / (4 * Math.PI / 3 * a * flatness)));
        return Sheet.ellipsoid(a, b, flatness * b);
    }

    private void remark(FitQuality quality, StructureMask mask) {
        if (quality.dice() < POOR_DICE) {
            notes.add("poor fit: Dice " + Numbers.format(quality.dice(), 3));
        }
        if (quality.missedShare() > MOST_MISSED) {
            boolean tail = anatomy != null && anatomy.site().structure() == Structure.CAUDATE;
            notes.add("the model misses " + percent(quality.missedShare()) + " of the mask's surface, by up to "
                    + Numbers.format(quality.maxDistance(), 2) + " mm: "
                    + (tail ? "one sheet may not hold all of the tail" : "the mask may branch"));
        }
        double volumeError = quality.volume() / (mask.count * mask.grid.voxelVolume()) - 1;
        if (Math.abs(volumeError) > MOST_VOLUME_ERROR) {
            notes.add("the model's volume is off by " + percent(volumeError));
        }
    }

    private ModelFit failed(String reason) {
        notes.add(0, reason);
        return ModelFit.failed(String.join("; ", notes));
    }

    static String percent(double share) {
        return Numbers.format(100 * share, 3) + "%";
    }
}
