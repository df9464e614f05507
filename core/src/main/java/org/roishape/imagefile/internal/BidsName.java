package org.roishape.imagefile.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a file or folder as BIDS reads it. This is the only parser of such names.
 *
 * @param written the entities as the name spells them, in its order
 * @param words the parts that are neither entity nor suffix, such as a tool's prefix; a BIDS file has none
 * @param suffix the last part, unless that is an entity
 * @param extension with its dot, or {@link #IMAGE} for any image format
 */
public record BidsName(Map<String, String> written, List<String> words, String suffix, String extension) {
    public static final String IMAGE = "image";

    /** The extension of a BOLD run in GIfTI or CIFTI. */
    private static final String SURFACE_RUN = "surface";

    /** Files that differ only in these are versions of one acquisition, never further runs. */
    public static final List<String> VERSIONS = List.of("space", "cohort", "res", "den", "desc", "rec", "part", "echo");

    /** Indices, in which 01 is 1. */
    private static final Set<String> NUMBERS = Set.of("run", "echo");

    private static final Pattern ENTITY = Pattern.compile("(\\p{Alpha}\\p{Alnum}*)-(.+)");
    private static final Pattern LAST_ENTITY = Pattern.compile("[a-z]+-.+");

    /** AFNI writes stats.sub-01, and SPM swrsub-01. */
    private static final Pattern PREFIXED = Pattern.compile("(.+(?=\\.)|[swraucm0-9]{1,6}|mean)\\.?(sub-.+)");

    /** Such as 01.feat, 01+.feat or 01+tlrc; but 1.2 is an id of its own. */
    private static final Pattern SUFFIXED = Pattern.compile("(.+?)((?:\\+*\\.\\p{L}|\\+(?:tlrc|orig|acpc)).*|\\++)");

    public static BidsName of(Path file) {
        return of(String.valueOf(file.getFileName()));
    }

    /** From a file's path or name. */
    public static BidsName of(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        String stem =
                name.substring(0, name.length() - SurfaceNames.suffix(name).length());
        if (SurfaceNames.isMap(name) && stem.endsWith("_bold")) {
            return parse(stem, SURFACE_RUN);
        }
        if (FileKind.of(name) != FileKind.OTHER || FileKind.isDatasetName(name)) {
            return parse(FileKind.withoutSuffix(name), IMAGE);
        }
        int dot = name.indexOf('.', name.lastIndexOf('_') + 1);
        return dot < 0 ? parse(name, "") : parse(name.substring(0, dot), name.substring(dot));
    }

    /** From a name that has no extension, such as a folder's. */
    public static BidsName ofStem(String stem) {
        return parse(stem, "");
    }

    private static BidsName parse(String stem, String extension) {
        Map<String, String> entities = new LinkedHashMap<>();
        List<String> words = new ArrayList<>();
        String[] parts = stem.split("_", -1);
        String suffix = "";
        for (int n = 0; n < parts.length; n++) {
            String part = parts[n];
            Matcher prefixed = PREFIXED.matcher(part);
            if (prefixed.matches()) {
                words.add(prefixed.group(1));
                part = prefixed.group(2);
            }
            Matcher entity = ENTITY.matcher(part);
            if (n == parts.length - 1 && !LAST_ENTITY.matcher(part).matches()) {
                suffix = part;
            } else if (entity.matches()) {
                entities.put(entity.group(1), label(entity.group(1), entity.group(2), words));
            } else {
                words.add(part);
            }
        }
        return new BidsName(entities, words, suffix, extension);
    }

    private static String label(String entity, String value, List<String> words) {
        Matcher suffixed = SUFFIXED.matcher(value);
        if ((entity.equals("sub") || entity.equals("ses")) && suffixed.matches()) {
            words.add(suffixed.group(2).replaceFirst("^\\.", ""));
            return suffixed.group(1);
        }
        return value;
    }

    /** A value as BIDS compares it: an index without its leading zeros. */
    public static String plain(String entity, String value) {
        return NUMBERS.contains(entity) ? value.replaceFirst("^0+(?=.)", "") : value;
    }

    /** An entity's {@link #plain} value; empty if the name lacks it. */
    public String get(String entity) {
        return plain(entity, written.getOrDefault(entity, ""));
    }

    /** Whether it is a well-formed name of this kind. */
    public boolean is(String wantedSuffix, String wantedExtension) {
        return words.isEmpty() && suffix.equals(wantedSuffix) && extension.equals(wantedExtension);
    }

    public boolean isRun() {
        return (is("bold", IMAGE) || isOnSurface()) && written.containsKey("sub");
    }

    /** Whether it names a BOLD run in GIfTI or CIFTI. */
    public boolean isOnSurface() {
        return is("bold", SURFACE_RUN);
    }

    public boolean isPreprocessed() {
        return written.containsKey("desc") || written.containsKey("space");
    }

    /** Whether the other has all of this name's parts, which is when BIDS lets it inherit. */
    public boolean appliesTo(BidsName other) {
        return other.words.containsAll(words)
                && written.keySet().stream().allMatch(entity -> get(entity).equals(other.get(entity)));
    }

    public BidsName without(List<String> unwanted) {
        Map<String, String> rest = new LinkedHashMap<>(written);
        unwanted.forEach(rest::remove);
        return new BidsName(rest, words, suffix, extension);
    }

    /** The same for every version of a run. */
    public Map<String, String> acquisition() {
        Map<String, String> entities = without(VERSIONS).written;
        entities.keySet().removeIf(entity -> entity.equals("hemi") && isOnSurface());
        entities.replaceAll(BidsName::plain);
        return entities;
    }

    /** The template and resolution, or empty in the scanner's own space. */
    public String space() {
        return (get("space") + " " + get("cohort") + " " + get("res")).strip();
    }
}
