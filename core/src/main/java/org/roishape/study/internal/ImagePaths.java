package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.nifti.ImageNames;

/**
 * A study's files, taken apart.
 *
 * @param folders each file's, below those that all share
 */
record ImagePaths(List<Path> files, List<String> stems, List<List<String>> folders) {
    static ImagePaths of(List<Path> files) {
        Path shared = sharedFolder(files);
        return new ImagePaths(
                files,
                files.stream().map(ImageNames::stem).toList(),
                files.stream().map(file -> foldersBelow(shared, file)).toList());
    }

    /** The deepest folder that holds all the files, or the root of the first. */
    static Path sharedFolder(List<Path> files) {
        Path shared = files.isEmpty() ? Path.of("") : folderOf(files.get(0));
        for (Path file : files) {
            while (shared.getParent() != null && !folderOf(file).startsWith(shared)) {
                shared = shared.getParent();
            }
        }
        return shared;
    }

    /** Their names, less the suffix that a tool such as FEAT adds. */
    static List<String> foldersBelow(Path shared, Path file) {
        Path folder = folderOf(file);
        return IntStream.range(folder.startsWith(shared) ? shared.getNameCount() : 0, folder.getNameCount())
                .mapToObj(n -> NamedColumns.TOOL_SUFFIX
                        .matcher(folder.getName(n).toString())
                        .replaceFirst(""))
                .toList();
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().normalize().resolveSibling("");
    }

    /** Empty where the file lies less deep. */
    String folder(int row, int level) {
        return level >= 0 && level < folders.get(row).size() ? folders.get(row).get(level) : "";
    }

    IntStream rows() {
        return IntStream.range(0, files.size());
    }
}
