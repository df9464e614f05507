package org.roishape.imagefile.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.roishape.image.Metadata;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.Statistic;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** GIfTI files of maps, labels and time series. Each array, or each column of one, is a map. */
final class GiftiHeader {
    static final String STRUCTURE = "AnatomicalStructurePrimary";

    private static final String NODES = "NODE_INDEX";

    private final Path file;
    private final Set<Path> files = new LinkedHashSet<>();
    private final List<String> names = new ArrayList<>();
    private int vertices;
    private String structure = "";
    private String step = "";

    private GiftiHeader(Path file) {
        this.file = file;
        files.add(file);
    }

    static boolean begins(Path file, byte[] start) {
        String text =
                new String(start, StandardCharsets.UTF_8).replace("\ufeff", "").stripLeading();
        return text.startsWith("<")
                && (text.contains("GIFTI")
                        || (text.startsWith("<?xml")
                                && SurfaceNames.suffix(file.toString()).contains(".gii")));
    }

    static ImageHeader read(Path file) {
        GiftiHeader header = new GiftiHeader(file);
        Xml root = parse(file, array -> GiftiArray.hasIntent(array, NODES), header::add);
        return HeaderChecks.in(file, () -> header.finish(root));
    }

    /** Passes once over a file. Its faults name it. */
    static Xml parse(Path file, Predicate<Xml> keepsData, Consumer<Xml> arrays) {
        StoredBytes bytes = StoredBytes.whole(file);
        try (InputStream in = bytes.open()) {
            return Xml.read(in, keepsData, arrays);
        } catch (IOException e) {
            throw bytes.explain(e);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** CIFTI's name for a structure such as CortexLeft. */
    static String structure(String stated) {
        return stated.matches("(Cortex|Cerebellum|Hippocampus)\\p{Alpha}{0,40}")
                ? stated.replaceAll("(?<=\\p{Lower})(?=\\p{Upper})", "_").toUpperCase(Locale.ROOT)
                : PointLayout.EITHER;
    }

    private void add(Xml xml) {
        if (GiftiArray.hasIntent(xml, "POINTSET") || GiftiArray.hasIntent(xml, "TRIANGLE")) {
            throw new InputException(HeaderChecks.MESH);
        }
        if (xml.attribute("Intent").matches(".*_(RGBA?_)?VECTOR")) {
            throw new InputException("holds colours or vectors, not measurements. Give a map.");
        }
        GiftiArray array = new GiftiArray(file, xml);
        array.external().ifPresent(files::add);
        if (vertices > 0 && array.rows != vertices) {
            throw new InputException("its arrays have " + vertices + " and " + array.rows + " values, and so lie on"
                    + " different meshes. Save each as a file of its own.");
        }
        vertices = array.rows;
        if (GiftiArray.hasIntent(xml, NODES)) {
            double[] nodes = array.values()[0];
            if (IntStream.range(0, vertices).anyMatch(n -> nodes[n] != n)) {
                throw new InputException("lists only some vertices, and not how many its mesh has. Save it with all,"
                        + " as by AFNI's ConvertDset -pad_to_node.");
            }
            return;
        }
        Extent.ofPoints(vertices, (double) names.size() + array.columns);
        String name = xml.metadata("Name");
        names.addAll(Collections.nCopies(array.columns, array.columns == 1 && name.length() <= 1000 ? name : ""));
        structure = structure.isEmpty() ? xml.metadata(STRUCTURE) : structure;
        step = step.isEmpty() ? xml.metadata("TimeStep") : step;
    }

    private ImageHeader finish(Xml root) {
        if (names.isEmpty()) {
            throw new InputException("is no GIfTI file with values. Give a map, such as a .func.gii file.");
        }
        String stated = root.metadata(STRUCTURE).isEmpty() ? structure : root.metadata(STRUCTURE);
        PointLayout layout = PointLayout.hemisphere(SurfaceNames.structure(file, structure(stated)), vertices);
        String time = step.isEmpty() ? root.metadata("TimeStep") : step;
        double seconds = names.size() > 1 && time.matches("[0-9]{1,9}(\\.[0-9]{0,30})?")
                ? HeaderChecks.positiveDecimal(Float.parseFloat(time))
                : Double.NaN;
        Map<Integer, String> labels = root.labels();
        Contents contents = new Contents(
                Statistic.NONE,
                names.stream().allMatch(String::isEmpty) ? List.of() : List.copyOf(names),
                List.of(),
                labels.isEmpty() ? List.of() : Collections.nCopies(names.size(), labels),
                layout);
        return ImageHeader.ofPoints(
                List.copyOf(files),
                Metadata.NONE.withRepetitionTime(seconds),
                new Maps(file, names.size(), vertices),
                contents,
                List.of());
    }

    /** Decodes one array at a time. */
    private record Maps(Path file, int volumes, int vertices) implements StoredValues {
        @Override
        public void scan(Progress progress, int held, Supplier<double[]> buffers, ObjIntConsumer<double[]> visitor) {
            HeaderChecks.requireMemory(file, 8L * vertices * held);
            int[] done = {0};
            parse(file, array -> true, xml -> {
                for (double[] map :
                        GiftiArray.hasIntent(xml, NODES) ? new double[0][] : new GiftiArray(file, xml).values()) {
                    requireSame(map.length == vertices && done[0] < volumes);
                    double[] values = buffers.get();
                    System.arraycopy(map, 0, values, 0, vertices);
                    visitor.accept(values, done[0]++);
                    progress.update((double) done[0] / volumes, "Reading " + file.getFileName());
                }
            });
            HeaderChecks.in(file, () -> requireSame(done[0] == volumes));
        }

        private static boolean requireSame(boolean same) {
            if (!same) {
                throw new InputException(HeaderChecks.CHANGED);
            }
            return true;
        }
    }
}
