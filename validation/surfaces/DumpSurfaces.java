import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.roishape.image.internal.PointLayout;
import org.roishape.imagefile.internal.SurfaceWriter;
import org.roishape.imagefile.internal.formats.MeshFile;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.mesh.internal.Geodesics;
import org.roishape.mesh.internal.SurfaceMesh;
import org.roishape.nifti.NiftiFile;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** For peers.py: writes what is read from each file into a numbered folder, as big-endian doubles. Usage: OUT FILE... */
public final class DumpSurfaces {
    private DumpSurfaces() {}

    public static void main(String[] args) throws IOException {
        for (int n = 1; n < args.length; n++) {
            Path out = Files.createDirectories(Path.of(args[0], Integer.toString(n - 1)));
            try {
                map(ImageInput.of(NiftiFile.open(Path.of(args[n]))), out);
            } catch (InputException refused) {
                if (String.valueOf(refused.getMessage()).contains("is a mesh")) {
                    mesh(MeshFile.read(Path.of(args[n])).mesh(), out);
                } else {
                    Files.writeString(out.resolve("refused"), refused.getMessage());
                }
            }
        }
    }

    private static void map(ImageInput image, Path out) throws IOException {
        List<double[]> maps = new ArrayList<>();
        image.flat().forEachVolume(Progress.NONE, (values, t) -> maps.add(values.clone()));
        write(out.resolve("values"), maps.stream().flatMapToDouble(Arrays::stream));
        Files.write(out.resolve("names"), image.volumeLabels());
        Map<Integer, String> labels = new TreeMap<>(image.labelNames());
        Files.write(
                out.resolve("labels"),
                labels.entrySet().stream().map(Object::toString).toList());
        PointLayout layout = image.layout().orElse(null);
        if (layout == null) {
            return;
        }
        write(
                out.resolve("indices"),
                IntStream.range(0, layout.size()).map(layout::index).asDoubleStream());
        write(
                out.resolve("affine"),
                layout.volume().stream()
                        .flatMapToDouble(grid -> Arrays.stream(grid.affine().toArray())));
        Map<String, byte[]> copy = labels.isEmpty()
                ? SurfaceWriter.maps("copy", layout, List.of("first"), maps.subList(0, 1))
                : SurfaceWriter.labels(
                        "copy",
                        layout,
                        Arrays.stream(maps.get(0))
                                .mapToInt(value -> (int) value)
                                .toArray(),
                        labels);
        for (Map.Entry<String, byte[]> file : copy.entrySet()) {
            Files.write(out.resolve(file.getKey()), file.getValue());
        }
    }

    private static void mesh(SurfaceMesh mesh, Path out) throws IOException {
        write(
                out.resolve("vertices"),
                Arrays.stream(mesh.mesh().vertices).flatMapToDouble(at -> Arrays.stream(at.toArray())));
        write(out.resolve("corners"), IntStream.of(mesh.mesh().corners).asDoubleStream());
        write(out.resolve("areas"), Arrays.stream(mesh.areas()));
        float[] distances =
                new Geodesics(mesh).to(5000, IntStream.range(0, mesh.size()).toArray());
        write(out.resolve("distances"), IntStream.range(0, mesh.size()).mapToDouble(n -> distances[n]));
    }

    private static void write(Path file, DoubleStream numbers) throws IOException {
        double[] all = numbers.toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * all.length);
        bytes.asDoubleBuffer().put(all);
        Files.write(file, bytes.array());
    }
}
