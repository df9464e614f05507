import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.internal.anatomy.HeadPose;
import org.roishape.cmrep.internal.anatomy.LabelledHead;
import org.roishape.cmrep.internal.anatomy.SiteLabels;
import org.roishape.cmrep.internal.fitting.Schedule;
import org.roishape.cmrep.internal.fitting.ShapePrior;
import org.roishape.cmrep.internal.fitting.SheetFitter;
import org.roishape.cmrep.internal.fitting.StructureMask;
import org.roishape.cmrep.internal.fitting.Target;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.mesh.internal.Isosurface;
import org.roishape.mesh.internal.Matrix;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Spread;
import org.roishape.mesh.internal.Vec;
import org.roishape.nifti.NiftiFile;
import org.roishape.roi.LabelList;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.study.Study;
import org.roishape.task.Progress;

/**
 * Makes the built-in template from the first, third, fifth and so on of a study's label images, and prints each
 * structure's mean centroid and axes. Arguments: the folder with study.tsv and dseg.tsv, and the file to write.
 */
final class MakeTemplates {
    /** The lattice on which masks are averaged, in the units of a structure's frame. */
    private static final int CELLS = 160;

    private static final double STEP = 0.5;
    private static final Vec MIDDLE = new Vec(CELLS / 2.0, CELLS / 2.0, CELLS / 2.0);

    /** Each fit is held near its start, so the way from an ellipsoid takes several. */
    private static final int FITS = 2;

    private record Head(LabelledHead labels, Map<Site, Spread> spreads, HeadPose pose) {}

    private MakeTemplates() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        SiteLabels labels =
                SiteLabels.of(LabelList.read(folder.resolve("dseg.tsv")).names());
        Study study = Study.open(List.of(folder.resolve("study.tsv")), Study.PATH);
        List<Head> heads = new ArrayList<>();
        for (int row = 0; row < study.size(); row += 2) {
            LabelledHead head =
                    LabelledHead.read(ImageInput.of(NiftiFile.open(study.path(row))), labels, Progress.NONE);
            Map<Site, Spread> spreads = head.spreads();
            heads.add(new Head(head, spreads, HeadPose.of(spreads).orElseThrow()));
        }
        Map<Structure, Sheet> shapes = new EnumMap<>(Structure.class);
        for (Structure structure : Structure.values()) {
            List<Mesh> surfaces = new ArrayList<>();
            Vec centre = Vec.ZERO;
            for (Head head : heads) {
                Vec middle = head.spreads.values().stream()
                        .map(Spread::centre)
                        .reduce(Vec.ZERO, Vec::plus)
                        .times(1.0 / head.spreads.size());
                for (Site site : Site.of(List.of(structure))) {
                    surfaces.add(surface(head, site));
                    Vec offset = head.spreads.get(site).centre().minus(middle);
                    centre = centre.plus(0.5 / heads.size(), head.pose.toUpright(site, offset));
                }
            }
            Mesh mean = mean(surfaces);
            shapes.put(structure, fit(mean, Schedule.of(structure)));
            Structure.Lie lie = structure.lie();
            Matrix axes = new Matrix(lie.along(), lie.across(), lie.normal());
            List<Matrix.Axis> principal = Spread.of(mean).covariance().principal();
            System.out.println(structure.label() + ": centre " + text(centre) + ", longest axis "
                    + text(axes.times(principal.get(0).direction())) + ", shortest "
                    + text(axes.times(principal.get(2).direction())));
        }
        Files.write(Path.of(args[1]), CmRepTemplate.of(shapes, 2 * heads.size()).toBytes());
    }

    /** A mask's surface in its anatomical frame, centred and scaled to the common volume. */
    private static Mesh surface(Head head, Site site) {
        StructureMask mask = new StructureMask(head.labels.roi(site));
        Mesh world = mask.surface(mask.solid());
        StructureFrame axes = head.pose.axes(site);
        double scale = StrictMath.cbrt(world.volume() / StructureFrame.VOLUME);
        StructureFrame frame =
                new StructureFrame(Spread.of(world).centre(), axes.head(), axes.lateral(), axes.up(), scale);
        return world.mapped(frame::toLocal);
    }

    /** The points that most masks hold, once each has their mean covariance, up to the common volume. */
    private static Mesh mean(List<Mesh> surfaces) {
        Matrix covariance = Matrix.ZERO;
        for (Mesh surface : surfaces) {
            covariance =
                    covariance.plus(1.0 / surfaces.size(), Spread.of(surface).covariance());
        }
        int[] votes = new int[CELLS * CELLS * CELLS];
        for (Mesh surface : surfaces) {
            Matrix stretch = Spread.of(surface).stretchTo(new Spread(Vec.ZERO, covariance));
            boolean[] inside =
                    surface.mapped(p -> MIDDLE.plus(1 / STEP, stretch.times(p))).inside(CELLS, CELLS, CELLS);
            IntStream.range(0, votes.length).filter(v -> inside[v]).forEach(v -> votes[v]++);
        }
        int[] sorted = Arrays.stream(votes).filter(count -> count > 0).sorted().toArray();
        int least = sorted[sorted.length - (int) (StructureFrame.VOLUME / (STEP * STEP * STEP))];
        boolean[] held = new boolean[votes.length];
        IntStream.range(0, votes.length).forEach(v -> held[v] = votes[v] >= least);
        Mesh mean = Isosurface.of(held, CELLS, CELLS, CELLS);
        double unit = StrictMath.cbrt(StructureFrame.VOLUME / mean.volume());
        UnaryOperator<Vec> toFrame = p -> p.minus(MIDDLE).times(unit);
        return mean.mapped(toFrame);
    }

    private static Sheet fit(Mesh mean, Schedule schedule) {
        Matrix covariance = Spread.of(mean).covariance();
        double a = Math.sqrt(5 * covariance.x().x());
        double b = Math.sqrt(5 * covariance.y().y());
        double c = Math.min(0.6 * b, Math.sqrt(5 * covariance.z().z()));
        Target target = new Target(mean);
        Sheet sheet = Sheet.ellipsoid(a, b, c);
        for (int fit = 0; fit < FITS; fit++) {
            sheet = SheetFitter.fit(target, sheet, ShapePrior.SMOOTH, schedule, () -> {})
                    .orElseThrow();
        }
        return sheet;
    }

    private static String text(Vec v) {
        return String.format(Locale.ROOT, "(%.2f, %.2f, %.2f)", v.x(), v.y(), v.z());
    }
}
