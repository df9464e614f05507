package org.roishape.mask.internal;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.roi.Atlas;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.Surfaces;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/**
 * The mark by which a label image of functional ROIs knows the maps that chose it. It stands in the image's description,
 * or is its map's name, and so stays with it in files and cells alike.
 *
 * <p>A map's print is a hash of the order of its values at some labelled points. Renaming, scaling or saving the map in
 * another format keeps that order.
 */
public final class ChosenBy {
    /** With the version of the prints. */
    private static final String MARK = "fROI1 ";
    /** As many as NIfTI's description has room for. */
    private static final int MOST_PRINTS = 18;

    private static final int LETTERS = 4;
    private static final int MOST_POINTS = 256;
    /** So few points could be in one order by chance, so their values are taken instead. */
    private static final int FEWEST_POINTS = 32;

    private ChosenBy() {}

    /** The print of a map, from its values at the labelled points in rising order. */
    public static String print(int points, IntToDoubleFunction map) {
        int count = Math.min(points, MOST_POINTS);
        CRC32C hash = new CRC32C();
        float last = 0;
        for (int n = 0; n < count; n++) {
            double stored = map.applyAsDouble((int) ((long) n * points / count));
            float value = Double.isFinite(stored) && stored != 0 ? (float) stored : 0;
            int symbol = count < FEWEST_POINTS ? Float.floatToIntBits(value) : n == 0 ? 0 : Float.compare(value, last);
            hash.update(ByteBuffer.allocate(Integer.BYTES).putInt(symbol).array());
            last = value;
        }
        return Base64.getUrlEncoder()
                .encodeToString(ByteBuffer.allocate(Integer.BYTES)
                        .putInt((int) hash.getValue())
                        .array())
                .substring(0, LETTERS);
    }

    /** The description of a label image that maps with these prints chose. */
    public static String mark(List<String> prints) {
        return prints.stream().distinct().limit(MOST_PRINTS).collect(Collectors.joining("", MARK, ""));
    }

    /** Empty for any other image. */
    private static String prints(ImageInput labels) {
        String text = labels.layout().isEmpty() || labels.volumeLabels().isEmpty()
                ? labels.metadata().description()
                : labels.volumeLabels().get(0);
        return labels.volumes() == 1 && text.startsWith(MARK) ? text.substring(MARK.length()) : "";
    }

    /** What is to be said of a label image, if it holds functional ROIs. */
    static List<Choice> choices(ImageInput labels) {
        return prints(labels).isEmpty()
                ? List.of()
                : List.of(Choice.Topic.REGIONS.choice(
                        "The regions are functional ROIs. Their localiser maps are recognised,"
                                + " but not other data from the same runs, in which results would be circular too."));
    }

    /** For an analysis of runs, in which the maps that chose functional ROIs cannot be recognised. */
    public static List<String> cautions(ImageInput labels, Atlas atlas) {
        return prints(labels).isEmpty()
                ? List.of()
                : List.of(WarningKind.CAUTION.of(labels.name() + ": a localiser chose the ROIs "
                        + Warnings.some(
                                atlas.cut(atlas.grid()).stream().map(Roi::name).toList())
                        + ". If it came from this run, results in them are circular."));
    }

    /** Warns if the map is one that chose these labels' regions. It is opened only if they are functional ROIs. */
    static List<String> warnings(ImageInput labels, RoiSource regions, Supplier<ImageInput> opener) {
        String prints = prints(labels);
        if (prints.isEmpty()) {
            return List.of();
        }
        ImageInput map = opener.get();
        if (map.volumes() > 1 || map.isOnSurface() != labels.isOnSurface()) {
            return List.of();
        }
        Domain domain = new Surfaces(List.of(), true).domain(labels);
        double[] marked = labels.flat().readMap().values();
        int[] points = IntStream.range(0, marked.length)
                .filter(point -> marked[point] > 0)
                .toArray();
        double[] values = domain.read(map);
        String print = print(points.length, n -> values[points[n]]);
        if (points.length == 0
                || IntStream.range(0, prints.length() / LETTERS)
                        .noneMatch(n -> prints.startsWith(print, n * LETTERS))) {
            return List.of();
        }
        List<String> names = regions.on(domain).stream()
                .filter(roi -> roi.size() > 0)
                .map(Roi::name)
                .toList();
        return List.of(
                WarningKind.DOUBT.of(map.name() + ": chose the ROIs " + Warnings.some(names) + " in " + labels.name()
                        + ", so measuring it there is circular and may be wrong. Take ROIs from other runs, as froi's study.tsv and"
                        + " the Maps of the node Functional ROIs have them."));
    }
}
