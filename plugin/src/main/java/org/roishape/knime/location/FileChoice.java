package org.roishape.knime.location;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.FSLocationSpec;

/** A setting that names a file or folder. Its field needs {@code @Chooser}, in a class that is not final. */
public final class FileChoice {
    /** Nothing is chosen. */
    public static final FileChoice NONE = new FileChoice(null);

    private final @Nullable FSLocation location;
    private final @Nullable FSLocationSpec onPort;

    public FileChoice(@Nullable FSLocation location) {
        this(location, null);
    }

    private FileChoice(@Nullable FSLocation location, @Nullable FSLocationSpec onPort) {
        this.location = location;
        this.onPort = onPort;
    }

    /** The same path on another file system. */
    public FileChoice on(FSLocationSpec system) {
        return new FileChoice(Spelling.on(system, toString()), system);
    }

    Optional<FSLocationSpec> onPort() {
        return Optional.ofNullable(onPort);
    }

    Optional<FSLocation> location() {
        return Optional.ofNullable(location)
                .filter(chosen -> chosen.getPath() != null && !chosen.getPath().isBlank());
    }

    @Override
    public String toString() {
        return location().map(FSLocation::getPath).orElse("");
    }
}
