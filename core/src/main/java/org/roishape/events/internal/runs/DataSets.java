package org.roishape.events.internal.runs;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roishape.imagefile.internal.BidsName;
import org.roishape.task.InputException;

/** The folders of BIDS data sets. */
final class DataSets {
    private static final long MOST_DESCRIPTION_BYTES = 1 << 20;

    private DataSets() {}

    /** The top of the data set that holds a run. */
    static Path of(Path run) {
        Path folder = run.toAbsolutePath().normalize().resolveSibling("");
        for (String level : List.of("func", "ses-.+", "sub-.+")) {
            Path above = folder.getParent();
            folder = above != null && String.valueOf(folder.getFileName()).matches(level) ? above : folder;
        }
        return folder;
    }

    /** A data set, then those that it may derive from: the one that it links to, holds as its source, or lies in. */
    static List<Path> withSources(Path top) {
        List<Path> found = new ArrayList<>(List.of(top));
        linked(top).ifPresent(found::add);
        found.addAll(List.of(top.resolve("sourcedata").resolve("raw"), top.resolve("sourcedata")));
        for (Path inner = top; inner.getParent() != null; inner = inner.getParent()) {
            if (inner.endsWith("derivatives")) {
                found.addAll(List.of(inner.getParent(), inner.resolveSibling("rawdata")));
                break;
            }
        }
        return found.stream()
                .map(Path::normalize)
                .distinct()
                .filter(Files::isDirectory)
                .toList();
    }

    /** The link is often a path inside a container, which leads nowhere here. */
    private static Optional<Path> linked(Path top) {
        Path description = top.resolve("dataset_description.json");
        try {
            JsonElement links = Files.size(description) > MOST_DESCRIPTION_BYTES
                    ? null
                    : JsonParser.parseString(Files.readString(description))
                            .getAsJsonObject()
                            .get("DatasetLinks");
            return Optional.ofNullable(links)
                    .map(all -> all.getAsJsonObject().get("raw"))
                    .map(raw -> top.resolve(raw.getAsString().replaceFirst("^file://", "")));
        } catch (IOException
                | JsonParseException
                | IllegalStateException
                | UnsupportedOperationException
                | InvalidPathException noLink) {
            return Optional.empty();
        }
    }

    /** A run's folder of one kind of data in a data set, then the folders above it up to the top. */
    static List<Path> levels(Path top, BidsName run, String kind) {
        Path subject = top.resolve("sub-" + run.get("sub"));
        Path session = run.get("ses").isEmpty() ? subject : subject.resolve("ses-" + run.get("ses"));
        return Stream.of(session.resolve(kind), session, subject.resolve(kind), subject, top)
                .distinct()
                .toList();
    }

    /** Sorted, without hidden ones; none if there is no such folder. */
    static List<Path> entries(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.reading(folder, e);
        }
    }
}
