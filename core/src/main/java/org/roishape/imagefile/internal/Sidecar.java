package org.roishape.imagefile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.roishape.image.internal.Timing;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/**
 * A run's timing, from its BIDS sidecars. A field of a nearer file hides that of one further up.
 *
 * @param repetitionTime the sidecar's, else the header's; NaN if there is none or the volumes are uneven
 */
public record Sidecar(double repetitionTime, Timing timing) {
    private static final double LONGEST_SECONDS = 100;
    private static final long MAX_SIDECAR_BYTES = 8 << 20;
    /** From func/ up through the session and the subject to the data set. */
    private static final int BIDS_DEPTH = 4;

    private record Field(Path file, JsonElement value) {}

    public static Sidecar of(Path image, double inHeader, List<String> warnings) {
        Map<String, Field> fields = new HashMap<>();
        for (Path file : sidecars(image)) {
            read(file).entrySet().stream()
                    .filter(field -> !field.getValue().isJsonNull())
                    .forEach(field -> fields.putIfAbsent(field.getKey(), new Field(file, field.getValue())));
        }
        Timing timing = new Timing(
                get(fields, "StartTime", Sidecar::number, Double.NaN),
                get(fields, "SliceTimingCorrected", new JsonPrimitive(true)::equals, false),
                get(fields, "VolumeTiming", Sidecar::onsets, List.<Double>of()));
        if (!timing.onsets().isEmpty()) {
            return new Sidecar(timing.isUneven() ? Double.NaN : timing.spacing(), timing);
        }
        double stated = get(fields, "RepetitionTime", JsonElement::getAsDouble, Double.NaN);
        if (!(stated > 0)) {
            return new Sidecar(plausible(inHeader, warnings), timing);
        }
        double seconds = plausible(stated, warnings);
        if (Math.abs(seconds - plausible(inHeader, new ArrayList<>())) > 1e-3 * seconds) {
            Path file = Objects.requireNonNull(fields.get("RepetitionTime")).file();
            warnings.add(WarningKind.CAUTION.of("its header gives a TR of " + inHeader + " s but " + file.getFileName()
                    + " gives " + seconds + " s, which is used."));
        }
        return new Sidecar(seconds, timing);
    }

    /** Gives a copy of a run the timing of the original, if there is any besides the TR. */
    public static void write(Timing timing, Path image) {
        write(timing, Double.NaN, image);
    }

    /** Likewise, and with the TR unless that is NaN, for a format that does not hold it. */
    public static void write(Timing timing, double repetitionTime, Path image) {
        if (timing.equals(Timing.NONE) && Double.isNaN(repetitionTime)) {
            return;
        }
        JsonObject json = new JsonObject();
        if (!Double.isNaN(repetitionTime)) {
            json.addProperty("RepetitionTime", repetitionTime);
        }
        json.addProperty("SliceTimingCorrected", timing.slicesAligned());
        if (!Double.isNaN(timing.start())) {
            json.addProperty("StartTime", timing.start());
        }
        if (!timing.onsets().isEmpty()) {
            JsonArray onsets = new JsonArray();
            timing.onsets().forEach(onsets::add);
            json.add("VolumeTiming", onsets);
        }
        Path file = of(image);
        try {
            Files.writeString(file, json + "\n");
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
    }

    private static Path of(Path image) {
        return image.resolveSibling(SurfaceNames.stem(image) + ".json");
    }

    private static <T> T get(Map<String, Field> fields, String name, Function<JsonElement, T> parser, T byDefault) {
        Field field = fields.get(name);
        try {
            return field == null ? byDefault : parser.apply(field.value());
        } catch (IllegalStateException | NumberFormatException | UnsupportedOperationException e) {
            String wanted = name.equals("VolumeTiming") ? "a list of rising seconds" : "a number";
            throw new InputException(
                    Objects.requireNonNull(field).file() + ": its " + name + " is not " + wanted
                            + ". Mend or remove it.",
                    e);
        }
    }

    /** Some converters give the time of day under this name, which says nothing about the slices. */
    private static double number(JsonElement value) {
        double number = value.isJsonPrimitive() && value.getAsString().contains(":") ? Double.NaN : value.getAsDouble();
        return Double.isFinite(number) ? number : Double.NaN;
    }

    private static List<Double> onsets(JsonElement value) {
        List<Double> onsets = new ArrayList<>();
        for (JsonElement item : value.getAsJsonArray()) {
            double time = item.getAsDouble();
            if (!Double.isFinite(time) || (!onsets.isEmpty() && time <= onsets.get(onsets.size() - 1))) {
                throw new NumberFormatException(item.toString());
            }
            onsets.add(time);
        }
        return onsets;
    }

    private static double plausible(double seconds, List<String> warnings) {
        if (seconds >= LONGEST_SECONDS && seconds < 1000 * LONGEST_SECONDS) {
            warnings.add(
                    WarningKind.CAUTION.of("its TR of " + seconds + " is marked as seconds but read as milliseconds."));
            return seconds / 1000;
        }
        return seconds;
    }

    /** The file of the same name, then those that BIDS lets it inherit from, nearest first. */
    public static List<Path> sidecars(Path image) {
        BidsName run = BidsName.of(image);
        List<Path> found = new ArrayList<>();
        Path own = of(image);
        if (Files.isRegularFile(own)) {
            found.add(own);
        }
        Path folder = !run.get("sub").isEmpty() && run.suffix().equals("bold")
                ? image.toAbsolutePath().normalize().getParent()
                : null;
        for (int level = 0; level < BIDS_DEPTH && folder != null; level++) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith("bold.json"))
                        .filter(file -> BidsName.of(file).suffix().equals("bold")
                                && BidsName.of(file).appliesTo(run))
                        .sorted(Comparator.comparingInt((Path file) ->
                                        -BidsName.of(file).written().size()
                                                - BidsName.of(file).words().size())
                                .thenComparing(Comparator.naturalOrder()))
                        .forEach(found::add);
            } catch (IOException unlistable) {
                break;
            }
            String name = String.valueOf(folder.getFileName());
            boolean belowTop = name.equals("func") || name.startsWith("ses-") || name.startsWith("sub-");
            folder = belowTop ? folder.getParent() : null;
        }
        return found;
    }

    private static JsonObject read(Path sidecar) {
        try {
            if (Files.size(sidecar) > MAX_SIDECAR_BYTES) {
                throw new InputException(sidecar + ": is larger than the limit of 8 MiB for a sidecar. Shorten it.");
            }
            return JsonParser.parseString(new String(Files.readAllBytes(sidecar), StandardCharsets.UTF_8))
                    .getAsJsonObject();
        } catch (IOException e) {
            throw InputException.reading(sidecar, e);
        } catch (JsonParseException | IllegalStateException e) {
            throw new InputException(sidecar + ": is not a JSON object. Mend or remove it.", e);
        }
    }
}
