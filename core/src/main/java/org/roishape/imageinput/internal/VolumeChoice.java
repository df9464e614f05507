package org.roishape.imageinput.internal;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** Picks the map out of a file with several volumes, such as an AFNI bucket. */
public final class VolumeChoice {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<String> VOLUME = Option.text("mapVolume", "Volume")
            .flag("--volume")
            .label("VOLUME")
            .help("The volume to use of files that have several: its number, counted from 1, or its AFNI label.")
            .in(ALL);

    private VolumeChoice() {}

    /** The chosen volume; with no choice, the image must have only one. */
    public static ImageInput map(ImageInput image, Values values, Consumer<Collection<String>> warnings) {
        if (values.find(VOLUME).isEmpty() && image.volumes() > 1) {
            throw new InputException(image.place() + ": has " + image.volumes()
                    + " volumes where one is needed. Choose one with 'Volume' (--volume): " + choices(image) + ".");
        }
        return orAll(image, values, warnings);
    }

    /** The chosen volume; with no choice, the whole image. */
    public static ImageInput orAll(ImageInput image, Values values, Consumer<Collection<String>> warnings) {
        return values.find(VOLUME).map(text -> of(image, text, warnings)).orElse(image);
    }

    /** The volume with a number, counted from 1, or a name. */
    public static ImageInput of(ImageInput image, String choice, Consumer<Collection<String>> warnings) {
        String text = choice.strip();
        return image.volume(
                text.matches("[-+]?[0-9]{1,9}")
                        ? byNumber(image, Integer.parseInt(text), warnings)
                        : byLabel(image, text));
    }

    private static int byNumber(ImageInput image, int number, Consumer<Collection<String>> warnings) {
        if (number < 1 || number > image.volumes()) {
            throw new InputException(image.place() + ": has " + image.volumes() + " volumes, so number " + number
                    + " cannot be read. Give " + choices(image) + ".");
        }
        List<String> labels = image.volumeLabels();
        if (labels.size() > 1 && image.layout().isEmpty()) {
            // AFNI counts from 0, so its users may well mean the next one.
            warnings.accept(List.of(
                    WarningKind.CAUTION.of(image.name() + ": volume " + number + " is '" + labels.get(number - 1)
                            + "', which AFNI counts as sub-brick " + (number - 1) + ". Give the label to be sure.")));
        }
        return number - 1;
    }

    private static int byLabel(ImageInput image, String label) {
        List<String> labels = image.volumeLabels();
        boolean exact = labels.contains(label);
        int[] found = IntStream.range(0, labels.size())
                .filter(n -> exact ? labels.get(n).equals(label) : labels.get(n).equalsIgnoreCase(label))
                .toArray();
        if (found.length == 0) {
            throw new InputException(
                    image.place() + ": has no volume labelled '" + label + "'. Give " + choices(image) + ".");
        }
        if (found.length > 1) {
            throw new InputException(image.place() + ": volumes " + (found[0] + 1) + " and " + (found[1] + 1)
                    + " are both labelled '" + label + "'. Give the number.");
        }
        return found[0];
    }

    private static String choices(ImageInput image) {
        List<String> labels = image.volumeLabels();
        return "a number from 1 to " + image.volumes()
                + (labels.isEmpty() ? "" : ", or a label such as " + Warnings.some(labels));
    }
}
