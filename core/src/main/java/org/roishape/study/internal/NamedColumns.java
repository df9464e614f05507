package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.roishape.imagefile.internal.BidsName;
import org.roishape.nifti.ImageNames;

/** The columns that the BIDS entities in an image's path give it. */
public final class NamedColumns {
    static final String SUBJECT = "subject";

    static final Pattern TOOL_FILE = Pattern.compile("(?i)s?w?(con|ess|beta|spm[TF])_[0-9]{4}"
            + "|(thresh_)?(z|t|f|zf)stat[0-9]+|(var)?cope[0-9]+|pe[0-9]+|a(seg|parc).*|wmparc|sig|ces|stats.*");

    /** What tools put behind the name of a subject's folder. */
    static final Pattern TOOL_SUFFIX = Pattern.compile("(?i)\\.(g?feat|g?ica|results|glmdir|spm|anat|bedpostX)$");

    private static final Pattern KEY = Pattern.compile("[a-z]+");

    private NamedColumns() {}

    public static Map<String, String> of(Path image) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (Path folder : image.toAbsolutePath().normalize().resolveSibling("")) {
            ofFolder(folder.toString()).ifPresent(name -> add(name, columns));
        }
        BidsName name = BidsName.ofStem(ImageNames.stem(image));
        add(name, columns);
        if (!columns.isEmpty() && !name.suffix().isEmpty()) {
            columns.put("suffix", name.suffix());
        }
        return columns;
    }

    /** Empty unless it is a subject's or a session's folder, which one such as sub-cortical_maps is not. */
    static Optional<BidsName> ofFolder(String folder) {
        if (!folder.contains("sub-") && !folder.startsWith("ses-")) {
            return Optional.empty();
        }
        BidsName name = BidsName.ofStem(TOOL_SUFFIX.matcher(folder).replaceFirst(""));
        String label = name.get("sub").isEmpty() ? name.get("ses") : name.get("sub");
        boolean wellFormed = name.suffix().isEmpty() && (name.words().isEmpty() || !folder.contains("_"));
        return !label.isEmpty() && (wellFormed || label.chars().anyMatch(Character::isDigit))
                ? Optional.of(name)
                : Optional.empty();
    }

    private static void add(BidsName name, Map<String, String> columns) {
        name.written().forEach((entity, value) -> {
            switch (entity) {
                case "sub" -> columns.put(SUBJECT, "sub-" + value);
                case "ses" -> columns.put("session", value);
                case "path" -> columns.put("path_entity", value);
                default -> {
                    if (KEY.matcher(entity).matches()) {
                        columns.put(entity, value);
                    }
                }
            }
        });
    }
}
