package org.roishape.report.internal.slices;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.internal.Palette;
import org.roishape.figure.internal.Scale;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.report.internal.InputLog;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** The grey image under the maps of a slice viewer. */
public final class Underlay {
    public static final OptionSet OPTIONS = OptionSet.of();

    public static final Option<Path> FILE = Option.file("underlay", "Underlay")
            .label("IMAGE")
            .help("An optional anatomical image in the maps' space, to show under them in the report.")
            .in(OPTIONS);

    private static final int GREYS = 63;

    /** Short of white, so that colours and outlines stand out. */
    static final Scale SCALE = new Scale(Palette.GREY, 0, 1.3 * GREYS, 0);

    /** A brain at 1 mm, but not a whole head. */
    private static final int MOST_WITH_DATA = 2_200_000;

    private static final int SAMPLES = 20_000;

    final String name;
    final Volume volume;

    private Underlay(String name, Volume volume) {
        this.name = name;
        this.volume = volume;
    }

    /** Takes what captions call it, such as "the run's mean". */
    public Underlay(String name, Image anatomy) {
        this(name, new Thinning(anatomy, MOST_WITH_DATA).average(anatomy, 2));
        float[] values = volume.values;
        double white = brightest(values);
        for (int v = 0; v < values.length; v++) {
            values[v] = values[v] > 0 ? Math.round(GREYS * Math.min(1, values[v] / white)) : 0;
        }
    }

    /** An even grey wherever a map has data, for when there is no anatomy. */
    public static Underlay extentOf(String name, Image map) {
        Underlay extent =
                new Underlay("the extent of " + name + "'s data", new Thinning(map, MOST_WITH_DATA).average(map, 2));
        float[] values = extent.volume.values;
        for (int v = 0; v < values.length; v++) {
            values[v] = Volume.isData(values[v]) ? GREYS / 3f : 0;
        }
        return extent;
    }

    /** The image that the options name, if any; of several volumes, the first. */
    public static @Nullable Underlay open(Values values, InputLog inputs) {
        return values.find(FILE)
                .map(file -> ImageInput.of(inputs.image(file)))
                .map(image -> new Underlay(image.name(), image.firstVolume()))
                .orElse(null);
    }

    /** A little above what all but the brightest hundredth of voxels reach, since vessels and fat outshine the brain. */
    static double brightest(float[] values) {
        int every = values.length / SAMPLES | 1;
        double[] sample = IntStream.range(0, values.length / every)
                .mapToDouble(n -> values[n * every])
                .filter(value -> value > 0 && Double.isFinite(value))
                .toArray();
        Arrays.sort(sample);
        return sample.length == 0 ? 1 : 1.1 * sample[(int) (0.99 * sample.length)];
    }
}
