package org.roishape.cmrep;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.internal.files.ModelText;
import org.roishape.cmrep.internal.fitting.Orientation;
import org.roishape.cmrep.internal.fitting.ShapeMoments;
import org.roishape.cmrep.internal.fitting.ShapePrior;
import org.roishape.cmrep.internal.fitting.TemplateLearner;
import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.DenseVectors;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.cmrep.internal.model.Zernike;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/**
 * A cohort's mean shape, its main modes of variation and its orientation. Fits that start from one template share its
 * shape coordinates. One that was learned from named structures holds a part for each. Immutable.
 */
public final class CmRepTemplate {
    /** The usual ending of a template's file name. */
    public static final String SUFFIX = ".template.cmrep";

    private static final List<String> AXIS_KEYS = List.of("head", "lateral", "up");

    final Sheet sheet;
    final ShapePrior prior;
    final Orientation orientation;
    private final int subjects;
    private final String id;

    /** Empty without names. The other fields are then those of the first part. */
    private final Map<Structure, CmRepTemplate> parts = new EnumMap<>(Structure.class);

    /**
     * A learned template.
     *
     * @param leftOut the positions of the models that lie the other way round from the rest, and were not used
     */
    public record Learned(CmRepTemplate template, List<Integer> leftOut) {}

    CmRepTemplate(Sheet sheet, ShapePrior prior, Orientation orientation, int subjects) {
        this.sheet = sheet;
        this.prior = prior;
        this.orientation = orientation;
        this.subjects = subjects;
        id = checksum(List.of(sheet));
    }

    private CmRepTemplate(Map<Structure, CmRepTemplate> named) {
        parts.putAll(named);
        CmRepTemplate first = parts.values().iterator().next();
        sheet = first.sheet;
        prior = first.prior;
        orientation = first.orientation;
        subjects = parts.values().stream().mapToInt(CmRepTemplate::subjects).sum();
        id = checksum(parts.values().stream().map(part -> part.sheet).toList());
    }

    private static String checksum(List<Sheet> sheets) {
        CRC32 checksum = new CRC32();
        sheets.stream()
                .flatMap(sheet -> Arrays.stream(sheet.fields()))
                .flatMapToDouble(Arrays::stream)
                .mapToObj(value -> Long.toHexString(Double.doubleToLongBits(value)))
                .forEach(digits -> checksum.update(digits.getBytes(StandardCharsets.US_ASCII)));
        return String.format(Locale.ROOT, "%08x", checksum.getValue());
    }

    /** The mean shapes of named structures, without modes. For RoiShape's own use. */
    public static CmRepTemplate of(Map<Structure, Sheet> shapes, int subjects) {
        Map<Structure, CmRepTemplate> parts = new EnumMap<>(Structure.class);
        shapes.forEach((structure, shape) ->
                parts.put(structure, new CmRepTemplate(shape, ShapePrior.SMOOTH, Orientation.GENERIC, subjects)));
        return new CmRepTemplate(parts);
    }

    /**
     * Learns from the models of one structure, or of several that were fitted by name; left and right may be mixed. A
     * named structure with fewer than three models gets no part.
     *
     * @throws InputException if there are fewer than three, they have no common shape, or only some have names
     */
    public static Learned learn(List<CmRepModel> models, Progress progress) {
        Map<Structure, List<CmRepModel>> named = new EnumMap<>(Structure.class);
        models.forEach(model -> model.site()
                .ifPresent(site -> named.computeIfAbsent(site.structure(), key -> new ArrayList<>())
                        .add(model)));
        if (named.isEmpty()) {
            return learn(models, null, progress);
        }
        if (models.stream().anyMatch(model -> model.site().isEmpty())) {
            throw new InputException("The models do not correspond, as only some were fitted by name."
                    + " Fit them all with --structures.");
        }
        if (named.values().stream().anyMatch(some -> some.size() >= TemplateLearner.FEWEST)) {
            named.values().removeIf(some -> some.size() < TemplateLearner.FEWEST);
        }
        Map<Structure, CmRepTemplate> parts = new EnumMap<>(Structure.class);
        named.forEach((structure, some) -> {
            Progress share = progress.part((double) parts.size() / named.size(), (parts.size() + 1.0) / named.size());
            parts.put(structure, learn(some, structure, share).template);
        });
        return new Learned(new CmRepTemplate(parts), List.of());
    }

    private static Learned learn(List<CmRepModel> models, @Nullable Structure structure, Progress progress) {
        TemplateLearner.Result result =
                TemplateLearner.learn(models.stream().map(CmRepModel::placed).toList(), structure, progress);
        int subjects = models.size() - result.leftOut().size();
        return new Learned(
                new CmRepTemplate(result.mean(), result.prior(), result.orientation(), subjects), result.leftOut());
    }

    /** Reads a template file, or throws {@link InputException}. */
    public static CmRepTemplate read(Path file) {
        return ModelText.read(file, CmRepTemplate::fromBytes);
    }

    /** Parses the contents of a template file, or throws {@link InputException}. */
    public static CmRepTemplate fromBytes(byte[] bytes) {
        return parse(new ModelText.Reader(bytes, ModelText.TEMPLATE));
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public static CmRepTemplate parse(ModelText.Reader in) {
        CmRepTemplate template = in.hasNames() ? parseNamed(in) : parsePart(in);
        in.finish();
        return template;
    }

    private static CmRepTemplate parseNamed(ModelText.Reader in) {
        Map<Structure, CmRepTemplate> parts = new EnumMap<>(Structure.class);
        for (int left = in.count("structures", 1, Structure.values().length); left > 0; left--) {
            Structure structure = in.structure();
            if (parts.put(structure, parsePart(in)) != null) {
                throw in.damaged("the " + structure.label() + " comes twice");
            }
        }
        return new CmRepTemplate(parts);
    }

    private static CmRepTemplate parsePart(ModelText.Reader in) {
        int subjects = in.count("subjects", 1, 1_000_000);
        List<Vec> axes = new ArrayList<>();
        for (String key : AXIS_KEYS) {
            axes.add(in.vector(key));
        }
        Orientation orientation = new Orientation(in.numbers("evidence", ShapeMoments.POWERS.size()), axes);
        Sheet sheet = in.sheet();
        double[][] modes = new double[in.count("modes", 0, ShapePrior.MAX_MODES)][];
        double[] relief = in.numbers("relief", modes.length);
        if (Arrays.stream(relief).anyMatch(share -> share < 0 || share > 1)) {
            throw in.damaged("'relief' must lie between 0 and 1");
        }
        for (int mode = 0; mode < modes.length; mode++) {
            modes[mode] = in.numbers("mode", Atom.FIELDS * Zernike.count(sheet.degree()));
            for (int other = 0; other <= mode; other++) {
                if (Math.abs(DenseVectors.dot(modes[mode], modes[other]) - (other == mode ? 1 : 0)) > 1e-6) {
                    throw in.damaged("the modes are not orthonormal");
                }
            }
        }
        return new CmRepTemplate(sheet, new ShapePrior(modes, relief), orientation, subjects);
    }

    /** The contents of the template's file. */
    public byte[] toBytes() {
        ModelText.Writer out = new ModelText.Writer(ModelText.TEMPLATE, !parts.isEmpty());
        if (parts.isEmpty()) {
            writePart(out);
        } else {
            out.word("structures", parts.size());
            parts.forEach((structure, part) -> {
                out.word("structure", structure.label());
                part.writePart(out);
            });
        }
        return out.finish();
    }

    private void writePart(ModelText.Writer out) {
        out.word("subjects", subjects);
        for (int axis = 0; axis < 3; axis++) {
            out.numbers(AXIS_KEYS.get(axis), orientation.axes().get(axis).toArray());
        }
        out.numbers("evidence", orientation.evidence());
        out.sheet(sheet);
        out.word("modes", modes());
        out.numbers("relief", prior.relief());
        for (double[] mode : prior.modes()) {
            out.numbers("mode", mode);
        }
    }

    /** The part of each named structure; none if it was learned without names. For RoiShape's own use. */
    public Map<Structure, CmRepTemplate> parts() {
        return Collections.unmodifiableMap(parts);
    }

    /** A checksum of the mean shape, which every model fitted from this template carries. */
    public String id() {
        return id;
    }

    /** The number of models that it was learned from. */
    public int subjects() {
        return subjects;
    }

    /** The number of modes in the shape prior. */
    public int modes() {
        return prior.modes().length;
    }

    /** The mean shape as a right structure of 3,375 mm³, centred and lying along the world's axes. */
    public CmRepModel meanShape() {
        StructureFrame frame = new StructureFrame(Vec.ZERO, new Vec(0, 1, 0), new Vec(1, 0, 0), new Vec(0, 0, 1), 1);
        return new CmRepModel(sheet, frame, id);
    }

    /** The mean shape of a named structure, likewise. For RoiShape's own use. */
    public CmRepModel meanShape(Structure structure) {
        CmRepModel shape = Objects.requireNonNull(parts.get(structure)).meanShape();
        return new CmRepModel(shape.sheet, shape.frame, id, new Site(structure, false), ModelText.UNKNOWN_SPACE);
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public Sheet sheet() {
        return sheet;
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public ShapePrior prior() {
        return prior;
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public Orientation orientation() {
        return orientation;
    }
}
