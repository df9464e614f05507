package org.roishape.cmrep.internal.anatomy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.task.internal.WarningKind;

/** Which voxel values make up each structure and side. */
public final class SiteLabels {
    public static final SiteLabels FREESURFER = freeSurfer();

    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z])(?=[A-Z])|(?<=^[LR])(?=[A-Z][a-z])|(?<=^(?i:left|right))");
    private static final Set<String> LEFT = Set.of("left", "l", "lh", "lt");
    private static final Set<String> RIGHT = Set.of("right", "r", "rh", "rt");
    private static final Set<String> FILLERS =
            Set.of("", "nucleus", "nuc", "n", "proper", "area", "formation", "globus", "whole", "of", "the");
    private static final Set<String> PARTS = Set.of(
            "head",
            "body",
            "tail",
            "anterior",
            "posterior",
            "internal",
            "external",
            "internus",
            "externus",
            "interna",
            "externa",
            "core",
            "shell",
            "segment",
            "pars");

    private final Map<Site, List<Integer>> numbers;
    private final List<String> warnings;
    private final boolean listed;

    private record Reading(Site site, boolean whole) {}

    private SiteLabels(Map<Site, List<Integer>> numbers, List<String> warnings, boolean listed) {
        this.numbers = numbers;
        this.warnings = warnings;
        this.listed = listed;
    }

    private static SiteLabels freeSurfer() {
        Map<Site, List<Integer>> numbers = new TreeMap<>();
        Site.ALL.forEach(site -> numbers.put(site, List.of(site.structure().number(site.left()))));
        return new SiteLabels(numbers, List.of(), false);
    }

    /**
     * From a label list's names. A name counts if it has one structure, one side and no word that is not known, so
     * "Left-Thalamus-Proper" does and "ParaHippocampal_L" does not. Parts count only where no name is the whole.
     */
    public static SiteLabels of(Map<Integer, String> names) {
        Map<Site, List<Integer>> wholes = new TreeMap<>();
        Map<Site, List<Integer>> parts = new TreeMap<>();
        new TreeMap<>(names)
                .forEach((number, name) -> read(name)
                        .ifPresent(reading -> (reading.whole ? wholes : parts)
                                .computeIfAbsent(reading.site, site -> new ArrayList<>())
                                .add(number)));
        List<String> warnings = new ArrayList<>();
        parts.forEach((site, found) -> {
            if (wholes.putIfAbsent(site, found) == null) {
                warnings.add(WarningKind.CAUTION.of("The " + site + " was taken to be "
                        + found.stream().map(n -> "'" + names.get(n) + "'").collect(Collectors.joining(" and "))
                        + ". Check that this is all of it."));
            }
        });
        return new SiteLabels(wholes, warnings, true);
    }

    private static Optional<Reading> read(String name) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(name.strip())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> !FILLERS.contains(word))
                .collect(Collectors.toCollection(ArrayList::new));
        boolean left = words.removeAll(LEFT);
        boolean right = words.removeAll(RIGHT);
        boolean part = words.removeAll(PARTS);
        return Arrays.stream(Structure.values())
                .filter(structure -> left != right && words.size() == 1 && structure.isCalled(words.get(0)))
                .map(structure -> new Reading(new Site(structure, left), !part))
                .findFirst();
    }

    /** Empty if the list does not name it. */
    public List<Integer> numbers(Site site) {
        return numbers.getOrDefault(site, List.of());
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Why an image has no voxel of a structure. */
    public String absence(Site site) {
        if (numbers(site).isEmpty()) {
            return "the label list names no " + site;
        }
        return "no voxel has label "
                + numbers(site).stream().map(String::valueOf).collect(Collectors.joining(" or "))
                + (listed ? "" : ", FreeSurfer's and FIRST's " + site + ": give a label list if the numbers differ");
    }

    /** What to do about labels that do not lie as their structures do. */
    public String remedy() {
        return listed
                ? "check that the label list is this image's"
                : "give a label list, as these are not FreeSurfer's or FIRST's numbers";
    }
}
