package org.roishape.knime.location;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.StringValue;
import org.knime.core.data.uri.URIDataValue;
import org.knime.core.util.FileUtil;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.FSLocationSpec;
import org.knime.filehandling.core.connections.FSPath;
import org.knime.filehandling.core.data.location.FSLocationValue;
import org.knime.filehandling.core.data.location.cell.SimpleFSLocationCellFactory;
import org.roishape.table.PathText;
import org.roishape.task.InputException;

/**
 * Where a file or folder is: a local path, a {@code knime:} URL, which KNIME resolves from the running workflow, or the
 * {@link Spelling} of a place on a Hub space or a connected file system.
 *
 * @param text the path or spelling, or the URL in its encoded form
 */
public record Location(String text) {
    /** The workflow's own folder. */
    public static final Location WORKFLOW = new Location("knime://knime.workflow/");

    /** What a file chooser holds; empty if nothing has been chosen. */
    public static Optional<Location> of(FileChoice choice) {
        return choice.location().map(Location::of);
    }

    /** What a file chooser must hold. */
    public static Location require(FileChoice choice, String what) {
        return of(choice).orElseThrow(() -> new InputException("No " + what + " is chosen. Choose one in the dialog."));
    }

    /** The chosen folder; if there is none, a connected file system's working folder, or else the workflow's. */
    public static Location orWorkingFolder(FileChoice choice) {
        return of(choice).or(() -> choice.onPort().map(Location::workingFolder)).orElse(WORKFLOW);
    }

    /** Whether cells of this type can name a file. */
    public static boolean fits(DataType type) {
        return type.isCompatible(FSLocationValue.class)
                || type.isCompatible(URIDataValue.class)
                || type.isCompatible(StringValue.class);
    }

    /** What a Path, URI or string cell names. A relative path in a string starts from the base folder. */
    public static Location of(DataCell cell, Location base) {
        if (cell instanceof FSLocationValue path) {
            return of(path.getFSLocation());
        }
        String text = cell instanceof URIDataValue uri
                ? uri.getURIContent().getURI().toString()
                : cell.toString().strip();
        if (text.startsWith("/") && base.spelt().isPresent()) {
            return of(Spelling.on(base.spelt().get(), text));
        }
        boolean absolute = Spelling.parse(text).isPresent()
                || text.matches("(?s)([/\\\\]|file:|[A-Za-z]:[/\\\\]|[A-Za-z][A-Za-z0-9+.-]+://).*");
        return absolute ? new Location(text) : base.child(text.replace('\\', '/'));
    }

    /** A file system's working folder. */
    static Location workingFolder(FSLocationSpec system) {
        return of(Spelling.on(system, "."));
    }

    static Location of(FSLocation location) {
        String path = location.getPath();
        String specifier = location.getFileSystemSpecifier().orElse("");
        return switch (location.getFileSystemCategory()) {
            case "LOCAL", "CUSTOM_URL" -> new Location(path);
            case "MOUNTPOINT" -> url(specifier, path);
            case "RELATIVE" -> relativeTo(specifier, path);
            default -> new Location(Spelling.of(location));
        };
    }

    private static Location relativeTo(String root, String path) {
        if (root.equals("knime.workflow.data")) {
            return WORKFLOW.child("data").child(path);
        }
        // In KNIME's workflow-relative file system, "/" is the root of the mountpoint.
        return url(root.equals("knime.workflow") && path.startsWith("/") ? "knime.mountpoint" : root, path);
    }

    private static Location url(String host, String path) {
        return new Location("knime://" + host.replace(" ", "%20") + "/").child(path);
    }

    /**
     * The file or folder on this machine: itself, or a copy that lasts while the node executes. All but a local path need
     * the node's context on the calling thread.
     */
    public Path resolve() {
        Path path = open();
        return Transfers.isRemote(path) ? Transfers.current().fetch(path) : path;
    }

    /** The file or folder where it is, which may be one of KNIME's file systems. */
    public Path open() {
        return onThisMachine().orElseGet(() -> Transfers.current().path(toKnime()));
    }

    /** Whether it should be on this machine, and is not. No other file system is asked. */
    public boolean isAbsent() {
        try {
            return onThisMachine().filter(Files::notExists).isPresent();
        } catch (InputException saidOnExecuting) {
            return false;
        }
    }

    private Optional<Path> onThisMachine() {
        if (spelt().isPresent()) {
            return Optional.empty();
        }
        if (!isKnimeUrl()) {
            if (isWebUrl()) {
                throw new InputException(
                        text
                                + ": is an address that needs a connector node. Connect one to the file system port of the NIfTI Reader or Writer, and give the path there.");
            }
            return Optional.of(PathText.resolve(Path.of(""), text).toAbsolutePath());
        }
        try {
            return Optional.ofNullable(FileUtil.resolveToPath(uri().toURL())).map(Path::normalize);
        } catch (IOException | URISyntaxException | IllegalArgumentException notHere) {
            // KNIME's file systems may yet know it, and else give the reason.
            return Optional.empty();
        }
    }

    /** As KNIME's file nodes take it. */
    public FSLocation toKnime() {
        if (!isKnimeUrl()) {
            return spelt().orElseGet(
                            () -> new FSLocation("LOCAL", null, resolve().toString()));
        }
        String root = String.valueOf(uri().getAuthority());
        String path = Objects.toString(uri().getPath(), "").replaceFirst("^/", "");
        if (root.equals("knime.workflow") && path.matches("(?s)data(/.*)?")) {
            return new FSLocation("RELATIVE", "knime.workflow.data", orHere(path.replaceFirst("data/?", "")));
        }
        return root.startsWith("knime.")
                ? new FSLocation("RELATIVE", root, orHere(path))
                : new FSLocation("MOUNTPOINT", root, "/" + path);
    }

    /** As a Path cell. */
    public DataCell toCell() {
        FSLocation location = toKnime();
        return new SimpleFSLocationCellFactory(location).createCell(location);
    }

    private static String orHere(String path) {
        return path.isEmpty() ? "." : path;
    }

    private URI uri() {
        try {
            return new URI(text.replace(" ", "%20"));
        } catch (URISyntaxException e) {
            throw invalid(e);
        }
    }

    /** The location of a file near this one, relative in the same way if this one is. */
    public Location near(Path file) {
        if (file.normalize() instanceof FSPath remote) {
            return of(remote.toFSLocation());
        }
        Path absolute = file.toAbsolutePath().normalize();
        Path here = isKnimeUrl() ? onThisMachine().orElse(null) : null;
        return here == null || !Objects.equals(here.getRoot(), absolute.getRoot())
                ? new Location(absolute.toString())
                : child(here.relativize(absolute).toString().replace(File.separatorChar, '/'));
    }

    /** A location below this folder, or beside it by way of "..". */
    public Location child(String relative) {
        if (relative.isEmpty()) {
            return this;
        }
        if (spelt().isPresent()) {
            FSLocation folder = spelt().get();
            return of(Spelling.on(
                    folder, (folder.getPath().replaceFirst("/$", "") + "/" + relative).replaceFirst("^\\./", "")));
        }
        if (!isKnimeUrl()) {
            return new Location(PathText.resolve(resolve(), relative).toString());
        }
        try {
            String encoded = new URI(null, null, "/" + relative.replaceAll("^/+", ""), null).getRawPath();
            return new Location(new URI(text.replace(" ", "%20").replaceAll("/+$", "") + encoded)
                    .normalize()
                    .toString());
        } catch (URISyntaxException e) {
            throw invalid(e);
        }
    }

    private boolean isKnimeUrl() {
        return text.startsWith("knime:");
    }

    private boolean isWebUrl() {
        return text.matches("(?s)(?!file:)[A-Za-z][A-Za-z0-9+.-]+://.*");
    }

    private Optional<FSLocation> spelt() {
        return Spelling.parse(text);
    }

    private InputException invalid(URISyntaxException cause) {
        return new InputException(
                text + ": is not a valid URL (" + cause.getReason() + "). Check the location.", cause);
    }

    @Override
    public String toString() {
        return text;
    }
}
