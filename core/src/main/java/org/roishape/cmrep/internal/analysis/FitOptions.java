package org.roishape.cmrep.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.Side;
import org.roishape.cmrep.internal.ModelFitter;
import org.roishape.cmrep.internal.model.Radius;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.roi.internal.LabelOptions;
import org.roishape.shapespace.internal.Structure;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Which structure is fitted, and from what start. */
public final class FitOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<List<String>> STRUCTURES = Option.texts("structures", "Structures")
            .label("NAME")
            .help(
                    "Fit these structures on both sides of each label image: all, or any of hippocampus, amygdala, caudate, putamen, pallidum, thalamus and accumbens.")
            .in(ALL);

    public static final Option<Path> LABEL_LIST = Option.file("labelList", "Label list")
            .flag("--labels")
            .label("TABLE")
            .needs(STRUCTURES)
            .help(
                    "The names of the image's labels, by which the structures are found. Without it, FreeSurfer's and FIRST's numbers.")
            .in(ALL);

    static {
        ALL.share(LabelOptions.COLUMNS, LabelOptions.FIRST);
    }

    public static final Option<List<Integer>> LABELS = Option.integers("labels", "Labels")
            .flag("--label")
            .help("The label numbers that make up the structure, such as 1,2. Without any, all above 0.")
            .in(ALL);

    public static final Option<Double> MASK_THRESHOLD = Option.number("maskThreshold", "Mask threshold")
            .help("If set, the images are probability maps, with the structure at or above this value.")
            .in(ALL);

    public static final Option<Side> SIDE = Option.choice("side", "Side", Side.AUTO)
            .label("SIDE")
            .help("The hemisphere: left or right if all structures are on that side, or auto to decide for each.")
            .in(ALL);

    public static final Option<Path> TEMPLATE = Option.file("template", "Template file")
            .help(
                    "A cohort's saved template (.template.cmrep) to start from. Without one, the built-in template of a named structure, or else an ellipsoid.")
            .in(ALL);

    public static final Option<Radius> RADIUS = Option.choice("radius", "Radius", Radius.BIHARMONIC)
            .help("The equation that the radius solves: biharmonic, or poisson, which is the paper's and is slower.")
            .in(ALL);

    public static final Option<Boolean> LEARN_TEMPLATE = Option.toggle("learnTemplate", "Learn a cohort template")
            .nodeOnly()
            .help(
                    "After fitting, learn a mean shape and a shape prior from all models, at least three. The rows do not depend on it.")
            .in(ALL);

    static {
        ALL.share(VolumeChoice.VOLUME);
    }

    private FitOptions() {}

    /** Refuses labels that cannot be, and options that do not go together. Reads no file. */
    public static Values check(Values values) {
        fitter(values, null);
        boolean chosenOtherwise = !values.get(LABELS).isEmpty()
                || values.find(MASK_THRESHOLD).isPresent()
                || values.get(SIDE) != Side.AUTO;
        if (!structures(values).isEmpty() && chosenOtherwise) {
            throw new InputException("Named structures are found by their own labels, on both sides. Leave out 'Labels'"
                    + " (--label), 'Mask threshold' and 'Side'; a label list goes in --labels.");
        }
        return values;
    }

    /** None unless structures are fitted by name. */
    public static Set<Structure> structures(Values values) {
        return Structure.chosen(values.get(STRUCTURES));
    }

    /** The methods paragraph of the fits that the values describe; their template is read. */
    public static String methods(Values values) {
        return methods(values, fitter(values, template(values)));
    }

    static String methods(Values values, ModelFitter fitter) {
        return structures(values).isEmpty() ? fitter.methods() : fitter.methods(structures(values));
    }

    static @Nullable CmRepTemplate template(Values values) {
        return values.find(TEMPLATE).map(CmRepTemplate::read).orElse(null);
    }

    static ModelFitter fitter(Values values, @Nullable CmRepTemplate template) {
        ModelFitter fitter = ModelFitter.defaults()
                .withLabels(values.get(LABELS))
                .withMaskThreshold(values.find(MASK_THRESHOLD).orElse(Double.NaN))
                .withSide(values.get(SIDE))
                .withRadius(values.get(RADIUS));
        return template == null ? fitter : fitter.withTemplate(template);
    }
}
