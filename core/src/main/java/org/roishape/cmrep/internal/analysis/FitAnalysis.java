package org.roishape.cmrep.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.internal.ModelFit;
import org.roishape.cmrep.internal.ModelFitter;
import org.roishape.cmrep.internal.anatomy.LabelledHead;
import org.roishape.cmrep.internal.anatomy.SiteLabels;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.imagefile.internal.SparseMask;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.report.internal.Host;
import org.roishape.roi.LabelList;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.LabelMatch;
import org.roishape.roi.internal.LabelOptions;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.study.internal.Outcome;
import org.roishape.table.Column;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Fits a model to each mask, or to each named structure; any thread may ask. {@link FitReport} sums the fits up. */
public final class FitAnalysis {
    public static final Column MODEL = new Column("model", Column.Type.PATH, "The medial model");
    public static final Column FITTED_MASK =
            new Column("fitted_mask", Column.Type.PATH, "The voxels inside the boundary");
    public static final Column STRUCTURE = new Column(Sources.STRUCTURE, Column.Type.TEXT, "The named structure");
    public static final String SIDE = Sources.SIDE;

    /** How the note begins for an image that is not made of labels. */
    static final String NOT_LABELS = "not a label image: ";

    private final Values values;
    private final ModelFitter fitter;
    private final Set<Structure> structures;
    private final @Nullable LabelList listed;
    private final Host host;

    /**
     * A fit, and what the host made of the voxels inside its boundary.
     *
     * @param site null unless the structure was asked for by name
     * @param stem begins the names of its files
     * @param fittedMask null without a model
     */
    public record Result(
            @Nullable Site site,
            String stem,
            ModelFit fit,
            @Nullable Object fittedMask) {
        /** The cells of {@link FitAnalysis#columns}. A named structure keeps its side even without a model. */
        public List<@Nullable Object> cells() {
            List<@Nullable Object> cells = new ArrayList<>(ModelFit.COLUMNS.values(fit));
            if (site != null) {
                cells.set(
                        ModelFit.COLUMNS.list().stream()
                                .map(Column::name)
                                .toList()
                                .indexOf(SIDE),
                        site.side());
                cells.add(0, site.structure().label());
            }
            return cells;
        }
    }

    /** Takes a template that is already at hand, if any, in place of the one that the values name. */
    public FitAnalysis(Values values, @Nullable CmRepTemplate given, Host host) {
        this.values = values;
        this.host = host;
        structures = FitOptions.structures(values);
        CmRepTemplate template = given != null ? given : FitOptions.template(values);
        fitter = FitOptions.fitter(values, template);
        values.find(FitOptions.TEMPLATE).ifPresent(host.inputs()::note);
        if (template != null) {
            check(template);
        }
        listed = structures.isEmpty()
                ? null
                : values.find(FitOptions.LABEL_LIST)
                        .map(file -> Sources.about(
                                file.toString(), () -> checked(host.inputs().labels(values, FitOptions.LABEL_LIST))))
                        .orElse(null);
    }

    /** The columns that follow a fit's files. */
    public static List<Column> columns(Values values) {
        List<Column> columns = new ArrayList<>(ModelFit.COLUMNS.list());
        if (!FitOptions.structures(values).isEmpty()) {
            columns.add(0, STRUCTURE);
        }
        return columns;
    }

    private void check(CmRepTemplate template) {
        if (template.parts().isEmpty() != structures.isEmpty()) {
            throw new InputException(
                    values.find(FitOptions.TEMPLATE).map(String::valueOf).orElse("The template")
                            + (structures.isEmpty()
                                    ? ": is a template of named structures. Name them with 'Structures' (--structures)."
                                    : ": was learned from fits without named structures. Learn one from named fits, or do without."));
        }
        host.inputs()
                .warn(structures.stream()
                        .filter(structure -> !template.parts().containsKey(structure))
                        .map(structure -> WarningKind.LOSS.of(
                                "The template has no " + structure.label() + ", so the built-in one was used."))
                        .toList());
    }

    private LabelList checked(LabelList list) {
        SiteLabels labels = SiteLabels.of(list.names());
        if (Site.of(structures).stream().allMatch(site -> labels.numbers(site).isEmpty())) {
            throw new InputException("names none of the structures. A name needs the structure and its side, such as"
                    + " 'Left " + structures.iterator().next().label() + "'.");
        }
        return list;
    }

    /** Notes how the label list reads against an image, or stops if that is in doubt, before anything is fitted. */
    public void checkLabels(Supplier<ImageInput> image) {
        if (listed == null) {
            return;
        }
        // An image that cannot be read is reported with its row.
        SortedSet<Integer> present = Outcome.attempt(
                        true,
                        () -> LabelledHead.labelsIn(
                                VolumeChoice.map(image.get(), values, later -> {}),
                                host.progress().silent()))
                .result();
        if (present != null && !present.isEmpty()) {
            LabelMatch.Matched matched = listed.matchedTo(present);
            host.inputs().warn(matched.warnings());
            host.inputs()
                    .record(List.of(Choice.Topic.REGIONS.choice(
                            "The structures' names come from the label list, " + matched.account() + ".",
                            LabelOptions.COLUMNS,
                            LabelOptions.FIRST)));
        }
    }

    /**
     * Fits a label image or a probability map: once, or once for each structure and side.
     *
     * @param stem begins the name of what is stored
     * @param finish is given each result on the thread that made it
     */
    public <T> List<T> measure(
            ImageInput file, String stem, Consumer<Collection<String>> warnings, Function<Result, T> finish) {
        ImageInput image = VolumeChoice.map(file, values, warnings);
        Progress progress = host.progress().silent();
        if (structures.isEmpty()) {
            return List.of(finish.apply(stored(null, stem, fitWhole(image, progress), image.grid(), image.metadata())));
        }
        Function<Site, ModelFit> fits = fitsOf(image, warnings, progress);
        List<Site> sites = Site.of(structures);
        return Parallel.map(sites.size(), "Fitting", progress, n -> {
            Site site = sites.get(n);
            return finish.apply(
                    stored(site, stem + "_" + site.stem(), fits.apply(site), image.grid(), image.metadata()));
        });
    }

    public Result measure(Roi roi, String stem) {
        if (!structures.isEmpty()) {
            throw new InputException(roi.name() + ": is one region, and structures are found by name in a label image."
                    + " Choose a column of images, or leave 'Structures' empty.");
        }
        return stored(null, stem, fitter.fit(roi, host.progress().silent()), roi.grid(), Metadata.NONE);
    }

    public String methods() {
        return FitOptions.methods(values, fitter);
    }

    private ModelFit fitWhole(ImageInput image, Progress progress) {
        Image mask = image.readMap();
        try {
            return fitter.fit(mask, progress);
        } catch (InputException notLabels) {
            return ModelFit.failed(NOT_LABELS + notLabels.at(image.place()).getMessage());
        }
    }

    private Function<Site, ModelFit> fitsOf(
            ImageInput image, Consumer<Collection<String>> warnings, Progress progress) {
        SiteLabels labels = listed == null ? ownLabels(image, warnings) : matched(listed, image, warnings, progress);
        LabelledHead head = LabelledHead.read(image, labels, progress);
        if (!head.flaw().isEmpty()) {
            return site -> ModelFit.failed(NOT_LABELS + image.place() + ": " + head.flaw());
        }
        HeadFit fits = new HeadFit(head, labels, image.metadata().space());
        return site -> fits.fit(site, fitter, progress);
    }

    /** Each image is an atlas of its own, against which the list is checked. */
    private static SiteLabels matched(
            LabelList list, ImageInput image, Consumer<Collection<String>> warnings, Progress progress) {
        LabelMatch.Matched matched = list.matchedTo(LabelledHead.labelsIn(image, progress));
        SiteLabels labels = SiteLabels.of(matched.names());
        warnings.accept(matched.warnings());
        warnings.accept(labels.warnings());
        return labels;
    }

    /** The names that a segmentation file holds, or else FreeSurfer's numbers. */
    private static SiteLabels ownLabels(ImageInput image, Consumer<Collection<String>> warnings) {
        Map<Integer, String> names = new TreeMap<>();
        image.segments().forEach(segment -> names.put(segment.value(), segment.name()));
        SiteLabels own = SiteLabels.of(names);
        warnings.accept(own.warnings());
        return Site.ALL.stream().allMatch(site -> own.numbers(site).isEmpty()) ? SiteLabels.FREESURFER : own;
    }

    private Result stored(@Nullable Site site, String stem, ModelFit fit, Grid grid, Metadata metadata) {
        Object mask = fit.model()
                .map(model -> new SparseMask(
                        grid, metadata.spaceOnly(), model.placed().voxelsInside(grid)))
                .map(image -> host.store(stem + "_fitted", image))
                .orElse(null);
        return new Result(site, stem, fit, mask);
    }
}
