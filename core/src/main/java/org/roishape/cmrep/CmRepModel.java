package org.roishape.cmrep;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.internal.files.ModelText;
import org.roishape.cmrep.internal.files.SurfaceFiles;
import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.Locator;
import org.roishape.cmrep.internal.model.PlacedSheet;
import org.roishape.cmrep.internal.model.PoissonRadius;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.image.Image;
import org.roishape.image.VolumeSource;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Site;
import org.roishape.task.InputException;

/**
 * A valid continuous medial model of one structure, in world millimetres. Immutable.
 *
 * <p>Shape coordinates (u1, u2) lie in the unit disc: u1 runs from tail to head, u2 from medial to lateral. ξ runs from
 * −1 on the lower face, through the medial sheet, to 1 on the upper face. Those are a hippocampus's; each named
 * structure has its own.
 */
public final class CmRepModel {
    /** The usual ending of a model's file name. */
    public static final String SUFFIX = ".cmrep";

    /** The {@link #templateId} of a model that was fitted without a cohort's template. */
    public static final String GENERATED = "generated";

    final Sheet sheet;
    final StructureFrame frame;
    private final String templateId;
    private final @Nullable Site site;

    /** The NIfTI code of the world space. Format 1 does not keep it. */
    private final int space;

    private volatile @Nullable Locator locator;

    CmRepModel(Sheet sheet, StructureFrame frame, String templateId) {
        this(sheet, frame, templateId, null, ModelText.UNKNOWN_SPACE);
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public CmRepModel(Sheet sheet, StructureFrame frame, String templateId, @Nullable Site site, int space) {
        this.space = space;
        this.site = site;
        this.sheet = sheet;
        this.frame = frame;
        this.templateId = templateId;
    }

    /** The exact model of an ellipsoid about the origin, with semi-axes a, b &gt; c along x, y and z. */
    public static CmRepModel ellipsoid(double a, double b, double c) {
        if (!(c > 0 && a > c && b > c)) {
            throw new IllegalArgumentException("An ellipsoid has a medial sheet across z only if a, b > c > 0");
        }
        double scale = StrictMath.cbrt(4 * Math.PI / 3 * a * b * c / StructureFrame.VOLUME);
        StructureFrame frame =
                new StructureFrame(Vec.ZERO, new Vec(1, 0, 0), new Vec(0, 1, 0), new Vec(0, 0, 1), scale);
        return new CmRepModel(Sheet.ellipsoid(a / scale, b / scale, c / scale), frame, GENERATED);
    }

    /** Reads a model file, or throws {@link InputException}. */
    public static CmRepModel read(Path file) {
        return ModelText.read(file, CmRepModel::fromBytes);
    }

    /** Parses the contents of a model file and checks that the model is valid, or throws {@link InputException}. */
    public static CmRepModel fromBytes(byte[] bytes) {
        return parse(new ModelText.Reader(bytes, ModelText.MODEL));
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public static CmRepModel parse(ModelText.Reader in) {
        String templateId = in.word("template");
        Site site = in.hasNames() ? in.site() : null;
        int space = in.hasNames() ? in.count("space", Short.MIN_VALUE, Short.MAX_VALUE) : ModelText.UNKNOWN_SPACE;
        StructureFrame frame = new StructureFrame(
                in.vector("origin"),
                in.vector("head"),
                in.vector("lateral"),
                in.vector("up"),
                in.numbers("scale", 1)[0]);
        for (int pair = 0; pair < 9; pair++) {
            double product = frame.axis(pair / 3).dot(frame.axis(pair % 3));
            if (Math.abs(product - (pair / 3 == pair % 3 ? 1 : 0)) > 1e-6 || frame.scale() < 1e-6) {
                throw in.damaged("the axes must be orthonormal and the scale positive");
            }
        }
        Sheet sheet = in.sheet();
        in.finish();
        return new CmRepModel(sheet, frame, templateId, site, space);
    }

    /** The contents of the model's file. */
    public byte[] toBytes() {
        ModelText.Writer out = new ModelText.Writer(ModelText.MODEL, site != null);
        out.word("template", templateId);
        if (site != null) {
            out.word("structure", site.structure().label());
            out.word("side", site.side());
            out.word("space", space);
        }
        out.numbers("origin", frame.origin().toArray());
        out.numbers("head", frame.head().toArray());
        out.numbers("lateral", frame.lateral().toArray());
        out.numbers("up", frame.up().toArray());
        out.numbers("scale", frame.scale());
        out.sheet(sheet);
        return out.finish();
    }

    /** The boundary as a closed GIfTI surface in world millimetres. */
    public byte[] boundaryAsGifti() {
        return SurfaceFiles.gifti(boundary(), space);
    }

    /** The boundary as legacy VTK polygons in world millimetres, with thickness and shape coordinates. */
    public byte[] boundaryAsVtk() {
        return SurfaceFiles.vtk(new Boundary(sheet), frame);
    }

    /** The {@link CmRepTemplate#id} of the template that the fit started from, or {@link #GENERATED}. */
    public String templateId() {
        return templateId;
    }

    /** The hemisphere that the structure was taken to be in. */
    public Side side() {
        return site == null ? Side.of(frame) : site.left() ? Side.LEFT : Side.RIGHT;
    }

    /** The structure and side, if the model was fitted by name. For RoiShape's own use. */
    public Optional<Site> site() {
        return Optional.ofNullable(site);
    }

    /** What images in this model's coordinates say about it. For RoiShape's own use. */
    public ShapeTag tag() {
        return site == null
                ? new ShapeTag(null, frame.isLeft() ? "left" : "right", templateId, placed().axesOnTheRight())
                : ShapeTag.of(site, templateId);
    }

    /** The world position of x(u, ξ). */
    public double[] toWorld(double u1, double u2, double xi) {
        return frame.toWorld(at(u1, u2).point(xi)).toArray();
    }

    /** The coordinates u1, u2 and ξ of a world position, or nothing if it is outside the model. */
    public Optional<double[]> toShape(double x, double y, double z) {
        Vec u = locate(new Vec(x, y, z));
        return Math.abs(u.z()) <= 1 + 1e-9 ? Optional.of(u.toArray()) : Optional.empty();
    }

    /** The diameter 2R of the largest inscribed ball that is centred on a point of the sheet, in millimetres. */
    public double thickness(double u1, double u2) {
        return 2 * at(u1, u2).radius() * frame.scale();
    }

    /** The distance (1 − |ξ|)·R from x(u, ξ) to the boundary, in millimetres. */
    public double depth(double u1, double u2, double xi) {
        return (1 - Math.abs(xi)) * thickness(u1, u2) / 2;
    }

    /** The volume inside the boundary mesh, in cubic millimetres. */
    public double volume() {
        return boundary().volume();
    }

    /** The thickness averaged over the area of the medial sheet, in millimetres. */
    public double meanThickness() {
        return placed().meanThickness();
    }

    /** The source ρ = Δ_m R² at which the Poisson form of the model gives this radius. It has no unit. */
    public double poissonSource(double u1, double u2) {
        return at(u1, u2).laplacian();
    }

    /**
     * The model on the same sheet whose radius solves Δ_m R² = ρ(u1, u2), with |∇R| = 1 on the edge.
     *
     * @return nothing if the equation has no solution, or the solution is not a valid model
     */
    public Optional<CmRepModel> withPoissonSource(DoubleBinaryOperator rho) {
        return PoissonRadius.solve(sheet, rho)
                .filter(solved -> Boundary.defect(solved).isEmpty())
                .map(solved -> new CmRepModel(solved, frame, templateId, site, space));
    }

    /** An image that is 1 at the voxels whose centres lie inside the boundary, and 0 elsewhere. */
    public Image toMask(VolumeSource like) {
        double[] values = new double[like.grid().size()];
        Arrays.stream(placed().voxelsInside(like.grid())).forEach(v -> values[v] = 1);
        return Image.of(like.grid(), values).with(like.metadata().spaceOnly());
    }

    /** The model's geometry. For RoiShape's own use. */
    public PlacedSheet placed() {
        return new PlacedSheet(sheet, frame);
    }

    Mesh boundary() {
        return placed().boundary();
    }

    /** The shape coordinates of a world position. For RoiShape's own use. */
    public Vec locate(Vec world) {
        Locator known = locator;
        if (known == null) {
            known = new Locator(sheet);
            locator = known;
        }
        return known.locate(frame.toLocal(world));
    }

    private Atom at(double u1, double u2) {
        if (!(u1 * u1 + u2 * u2 <= 1 + 1e-9)) {
            throw new IllegalArgumentException("(" + u1 + ", " + u2 + ") is outside the unit disc");
        }
        return sheet.at(u1, u2);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CmRepModel model
                && frame.equals(model.frame)
                && Objects.equals(site, model.site)
                && templateId.equals(model.templateId)
                && Arrays.deepEquals(sheet.fields(), model.sheet.fields());
    }

    @Override
    public int hashCode() {
        return 31 * frame.hashCode() + Arrays.deepHashCode(sheet.fields());
    }

    /** A one-line summary for people. */
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "cm-rep, %s, %.0f mm³, mean thickness %.1f mm",
                site == null ? side().name().toLowerCase(Locale.ROOT) : site,
                volume(),
                meanThickness());
    }
}
