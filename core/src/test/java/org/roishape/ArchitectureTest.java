package org.roishape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the library, the command line and the plug-in to the layers of docs/contributing/architecture.md. */
class ArchitectureTest {
    /** Each uses only those before it. */
    private static final List<String> SHARED = List.of(
            "task",
            "image",
            "table",
            "mesh",
            "imagefile",
            "nifti",
            "imageinput",
            "roi",
            "figure",
            "study",
            "report",
            "shapespace",
            "events",
            "mask",
            "inference");

    /** Each uses the shared packages, and no other method than those named here. */
    private static final Map<String, Set<String>> METHODS = Map.ofEntries(
            Map.entry("moments", Set.of()),
            Map.entry("cpsm", Set.of()),
            Map.entry("cmrep", Set.of()),
            Map.entry("peaks", Set.of()),
            Map.entry("glm", Set.of()),
            Map.entry("fibres", Set.of()),
            Map.entry("froi", Set.of()),
            Map.entry("compare", Set.of("moments")),
            Map.entry("wavelet", Set.of("glm")),
            Map.entry("group", Set.of("cmrep", "peaks")),
            Map.entry("morphometry", Set.of("cmrep", "group")),
            Map.entry("viewer", Set.of("cmrep", "peaks")),
            Map.entry("simulation", Set.of("cmrep", "fibres", "glm")));

    /** Each uses the shared packages, all methods, and those named here. */
    private static final Map<String, Set<String>> FACES = Map.of(
            "job", Set.of(), "api", Set.of("job"), "cli", Set.of("job"), "manual", Set.of("cli"), "knime", Set.of());

    /** The public classes of methods that are data, and so belong to every API. */
    private static final Set<String> METHODS_DATA = Set.of(
            "moments.Invariants",
            "cpsm.SliceScore",
            "peaks.Peak",
            "cmrep.CmRepModel",
            "cmrep.CmRepTemplate",
            "cmrep.ShapeSample",
            "cmrep.Side",
            "simulation.SimulatedCohort",
            "simulation.SimulatedHippocampus",
            "simulation.SimulatedRun",
            "simulation.SimulatedStudy");

    private static final Map<String, SourceFile> FILES = new TreeMap<>();
    private static final Map<String, Set<String>> USES = new TreeMap<>();

    @BeforeAll
    static void read() throws IOException {
        FILES.putAll(SourceFile.all());
        FILES.forEach((name, file) -> USES.put(name, file.uses(FILES.keySet())));
    }

    @Test
    void usesAreFoundInCodeAlone() {
        SourceFile file = SourceFile.of("a.One", false, """
                import org.roishape.b.Imported.Inner;
                import java.util.List;
                /** Commented. */
                class One { record Nested() {} int n = Constant.N + '"'; List<Nested> x = f("\\" Quoted"); } // Commented
                """);
        assertThat(file.uses(
                        Set.of("a.One", "b.Imported", "a.Constant", "a.List", "a.Nested", "a.Commented", "a.Quoted")))
                .containsExactly("a.Constant", "b.Imported");
        assertThat(circles(Map.of("a", Set.of("b"), "b", Set.of("c", "d"), "c", Set.of("b"))))
                .containsExactly(List.of("b", "c", "b"));
        assertThat(USES.get("cli.Main")).isNotEmpty();
    }

    @Test
    void packagesUseOnlyThoseBelowThem() {
        assertThat(FILES.keySet().stream().map(ArchitectureTest::top).distinct())
                .as("A new package needs a place here and in docs/contributing/architecture.md")
                .allMatch(top -> SHARED.contains(top) || METHODS.containsKey(top) || FACES.containsKey(top));
        assertThat(uses((user, used) -> !mayUse(top(user), top(used)))).isEmpty();
    }

    private static boolean mayUse(String user, String used) {
        if (user.equals(used)) {
            return true;
        }
        if (SHARED.contains(user)) {
            return SHARED.subList(0, SHARED.indexOf(user)).contains(used);
        }
        return SHARED.contains(used)
                || (METHODS.containsKey(user)
                        ? METHODS.get(user).contains(used)
                        : METHODS.containsKey(used) || FACES.get(user).contains(used));
    }

    @Test
    void nothingUsesTheLayerForRelease10() {
        assertThat(uses((user, used) ->
                        !FILES.get(user).isCompat() && FILES.get(used).isCompat()))
                .isEmpty();
    }

    @Test
    void aMethodKeepsAllButItsDataInternal() {
        assertThat(FILES.values().stream()
                        .filter(file -> !file.isCompat() && METHODS.containsKey(SourceFile.packageOf(file.name())))
                        .map(SourceFile::name))
                .containsExactlyInAnyOrderElementsOf(METHODS_DATA);
    }

    @Test
    void filesFormNoCircle() {
        assertThat(circles(USES)).isEmpty();
    }

    @Test
    void thePackagesOfCmRepFormNoCircle() {
        Map<String, Set<String>> packages = new TreeMap<>();
        USES.forEach((user, all) -> all.stream()
                .map(SourceFile::packageOf)
                .filter(used -> top(user).equals("cmrep") && !FILES.get(user).isCompat())
                .filter(used -> !used.equals(SourceFile.packageOf(user)))
                .forEach(packages.computeIfAbsent(SourceFile.packageOf(user), none -> new TreeSet<>())::add));
        assertThat(circles(packages)).isEmpty();
    }

    @Test
    void noTwoFilesShareAName() {
        assertThat(FILES.keySet().stream().collect(Collectors.groupingBy(SourceFile::last)).values().stream()
                        .filter(same -> same.size() > 1))
                .isEmpty();
    }

    @Test
    void nothingIsStoredByJavaSerialisation() {
        assertThat(FILES.values().stream()
                        .filter(file -> file.names().contains("java.io.ObjectInputStream")
                                || file.names().contains("java.io.ObjectOutputStream"))
                        .map(SourceFile::name))
                .isEmpty();
    }

    private static String top(String name) {
        return name.split("\\.")[0];
    }

    private static List<String> uses(BiPredicate<String, String> wanted) {
        List<String> found = new ArrayList<>();
        USES.forEach((user, all) -> all.stream()
                .filter(used -> wanted.test(user, used))
                .forEach(used -> found.add(user + " uses " + used)));
        return found;
    }

    private static List<List<String>> circles(Map<String, Set<String>> graph) {
        List<List<String>> circles = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        new TreeSet<>(graph.keySet()).forEach(start -> follow(graph, List.of(start), seen, circles));
        return circles;
    }

    private static void follow(
            Map<String, Set<String>> graph, List<String> path, Set<String> seen, List<List<String>> circles) {
        String here = path.get(path.size() - 1);
        if (path.indexOf(here) < path.size() - 1) {
            circles.add(path.subList(path.indexOf(here), path.size()));
        } else if (seen.add(here)) {
            for (String next : graph.getOrDefault(here, Set.of())) {
                List<String> longer = new ArrayList<>(path);
                longer.add(next);
                follow(graph, longer, seen, circles);
            }
        }
    }
}
