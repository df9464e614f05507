package org.roishape.cmrep.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.ModelFigures;
import org.roishape.cmrep.internal.ShapeSampler;
import org.roishape.cmrep.internal.drawing.ShapeMaps;
import org.roishape.cmrep.internal.sampling.SampleOptions;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.report.internal.surface.ShapeMap;
import org.roishape.report.internal.surface.SurfaceViewer;
import org.roishape.shapespace.internal.FlatMap;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.study.internal.Unmeasurable;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Projects images in shape coordinates into any number of subjects' spaces, and reports on the first. */
public final class ProjectAnalysis {
    /** A longer name does not fit above a colour bar. */
    private static final int LONGEST_UNIT = 8;

    private final boolean nearest;
    private final Host host;
    private boolean reported;

    /** An image in shape coordinates, read once however many subjects it is projected into. */
    public record Source(String place, Image image) {
        public static Source read(ImageInput input) {
            return new Source(input.place(), input.read());
        }

        private boolean isOfStructure(CmRepModel model) {
            Structure own = ShapeTag.of(image).map(ShapeTag::structure).orElse(null);
            return own == null
                    || model.site().map(site -> site.structure() == own).orElse(true);
        }

        private boolean isOfSide(CmRepModel model) {
            Optional<Site> own = ShapeTag.of(image).flatMap(ShapeTag::site);
            return own.isEmpty() || model.site().isEmpty() || own.equals(model.site());
        }

        /** The one of several maps, such as a group's, that is of a model's structure and side. */
        public static Source matching(List<Source> sources, CmRepModel model) {
            List<Source> matches = sources.stream()
                    .filter(source -> source.isOfStructure(model) && source.isOfSide(model))
                    .toList();
            if (matches.size() > 1) {
                throw new InputException(matches.size() + " images in shape coordinates suit one model. Keep one,"
                        + " or one for each structure and side.");
            }
            return matches.stream()
                    .findFirst()
                    .orElseThrow(() -> new Unmeasurable("no image is of its structure and side"));
        }
    }

    /** A projection with all that its figures need. */
    public record Result(Image source, CmRepModel model, ImageInput like, Image projected) {}

    public ProjectAnalysis(Values values, Host host) {
        nearest = values.get(ProjectOptions.NEAREST);
        this.host = host;
    }

    /** One subject's projection, on the grid of {@code like}; any thread may ask. */
    public Result measure(Source source, CmRepModel model, ImageInput like, Progress progress) {
        if (!source.isOfStructure(model)) {
            throw new InputException(source.place + ": is not of the "
                    + model.site().orElseThrow().structure().label()
                    + ", as the model is. Give a map and a model of one structure.");
        }
        ShapeSampler sampler = ShapeSampler.of(Values.DEFAULTS.with(SampleOptions.NEAREST, nearest));
        return new Result(
                source.image,
                model,
                like,
                Sources.about(source.place, () -> sampler.project(source.image, model, like, progress)));
    }

    /** Takes each projection, in order, with what to call its values and its subject. */
    public void report(String name, String subject, Result result) {
        if (!new Source(name, result.source).isOfSide(result.model)) {
            host.report()
                    .warn(List.of(WarningKind.CAUTION.of(
                            "The image is of the other side than the model, so it is shown mirrored.")));
        }
        if (reported) {
            return;
        }
        reported = true;
        host.report().verdict(Verdict.summary(name + " was projected into the space of " + subject + "."));
        String unit = name.length() <= LONGEST_UNIT ? name : "value";
        Image like = result.like.firstVolume();
        ShapeMap onModel = ShapeMaps.flat(name, unit, result.source).on(ShapeViews.surface(List.of(result.model)));
        host.report()
                .add(new SliceViewer(name + " in the space of " + subject, "")
                        .add(() -> Scene.of(name, unit, result.projected)
                                .underlay(new Underlay(result.like.name(), like))));
        host.report().add(new SurfaceViewer(name + " on the model of " + subject, "", List.of(onModel)));
        host.portFigures(() -> List.of(
                ModelFigures.projected(
                        result.model, result.projected, like, name + " in the space of " + subject, unit),
                ModelFigures.onBoundary(result.model, result.source, name + " on the boundary of " + subject, unit),
                FlatMap.draw(result.source, name + " in shape coordinates", unit)));
        host.report()
                .methods("The map was projected into a subject's space by finding the cm-rep coordinates of each"
                        + " voxel centre inside that subject's model, with "
                        + (nearest ? "nearest-neighbour" : "trilinear") + " interpolation.");
    }
}
