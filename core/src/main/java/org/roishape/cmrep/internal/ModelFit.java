package org.roishape.cmrep.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.drawing.ModelSlices;
import org.roishape.cmrep.internal.fitting.FitQuality;
import org.roishape.cmrep.internal.fitting.StructureMask;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.table.Columns;

/** The outcome of fitting one mask: a valid model with its quality, or the reason why there is none. */
public final class ModelFit {
    /** The columns of a fit, apart from the model and its files. */
    public static final Columns<ModelFit> COLUMNS = Columns.<ModelFit>of()
            .number("dice", "Overlap of the mask with the voxel centres inside the boundary", ModelFit::dice)
            .number(
                    "boundary_error_mm",
                    "Mean distance between the boundary and the mask's surface, both ways",
                    ModelFit::boundaryError)
            .number("max_error_mm", "Largest distance between the two surfaces", fit -> fit.quality.maxDistance())
            .bool("valid", "Whether there is a model: closed, without folds or self-intersection", f -> f.model != null)
            .number("volume_mm3", "Volume inside the boundary", fit -> fit.quality.volume())
            .number("volume_error_percent", "Excess of that volume over the mask's", fit -> 100 * fit.volumeError())
            .number("mean_thickness_mm", "Thickness averaged over the medial sheet", f -> f.quality.meanThickness())
            .text("fitted_side", "The hemisphere that the structure was taken to be in", ModelFit::side)
            .text("template_id", "The template that the fit started from", ModelFit::templateId)
            .text("note", "Why there is no model, or what to check about it", ModelFit::note);

    private final @Nullable CmRepModel model;
    private final @Nullable StructureMask mask;
    private final FitQuality quality;
    private final String note;

    ModelFit(@Nullable CmRepModel model, @Nullable StructureMask mask, FitQuality quality, List<String> notes) {
        this.model = model;
        this.mask = mask;
        this.quality = quality;
        note = String.join("; ", notes);
    }

    /** A row without a model. */
    public static ModelFit failed(String reason) {
        return new ModelFit(null, null, FitQuality.NONE, List.of(reason));
    }

    public Optional<CmRepModel> model() {
        return Optional.ofNullable(model);
    }

    /** NaN without a model, as are the other measures. */
    public double dice() {
        return quality.dice();
    }

    /** The mean symmetric surface distance in millimetres. */
    public double boundaryError() {
        return quality.meanDistance();
    }

    /** The model's volume over the mask's, less 1. */
    public double volumeError() {
        return mask == null ? Double.NaN : quality.volume() / (mask.count * mask.grid.voxelVolume()) - 1;
    }

    /** Empty if there is nothing to remark. */
    public String note() {
        return note;
    }

    /** The model's outline over slices of the mask. */
    public Figure outline(String name) {
        if (model == null || mask == null) {
            return new Figure("No fit of " + name, note, Canvas.message(note));
        }
        return new Figure(
                "Fit of " + name,
                ModelSlices.outlineCaption(dice(), boundaryError()),
                ModelSlices.outline(model.placed(), mask.toImage()));
    }

    private @Nullable String side() {
        return model == null ? null : model.side().name().toLowerCase(Locale.ROOT);
    }

    private @Nullable String templateId() {
        return model == null ? null : model.templateId();
    }
}
