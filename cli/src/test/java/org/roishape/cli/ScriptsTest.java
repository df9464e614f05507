package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the Slurm example, against stand-ins for Java and sbatch. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "They are shell scripts")
class ScriptsTest {
    private static final Path TOP = Path.of("..").toAbsolutePath();

    @TempDir
    Path folder;

    private Path script(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true))
                .isTrue();
        return file;
    }

    private String run(Map<String, String> environment, String... command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output;
    }

    private String launch(Map<String, String> environment) throws Exception {
        if (!Files.exists(folder.resolve("roishape"))) {
            Files.copy(TOP.resolve("roishape"), folder.resolve("roishape"));
            Manifest manifest = new Manifest();
            manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
            new JarOutputStream(Files.newOutputStream(folder.resolve("roishape.jar")), manifest).close();
            Files.createDirectory(folder.resolve("lib"));
        }
        return run(environment, "sh", "./roishape", "--version");
    }

    @Test
    void eachJavaGetsItsOwnClassArchiveOnce() throws Exception {
        for (String name : List.of("17", "25")) {
            script(name + "/bin/java", "case \"$*\" in *Rehearsal*) echo " + name + " >>archived;; esac");
            Files.writeString(folder.resolve(name + "/release"), name);
        }
        for (String name : List.of("17", "25", "17", "25")) {
            launch(Map.of("JAVA_HOME", folder.resolve(name).toString()));
        }
        Files.writeString(folder.resolve("17/release"), "updated in place");
        launch(Map.of("JAVA_HOME", folder.resolve("17").toString()));
        assertThat(Files.readAllLines(folder.resolve("archived"))).containsExactly("17", "25", "17");
    }

    @Test
    void onlyAJavaThatKnowsTheCompilerOptionsIsGivenThem() throws Exception {
        script("other/bin/java", "case \"$*\" in *C1Profile*) echo unknown option; exit 1;; esac; echo \"ran $*\"");
        script("usual/bin/java", """
                for word; do
                  case $word in -XX:DumpLoadedClassList=*) : >"${word#*=}" ;; esac
                  case $word in -XX:SharedArchiveFile=*.jsa.*) echo classes >"${word#*=}" ;; esac
                done
                echo "ran $*"
                """);
        assertThat(launch(Map.of("JAVA_HOME", folder.resolve("other").toString())))
                .startsWith("ran ")
                .endsWith("--version\n");
        assertThat(launch(Map.of("JAVA_HOME", folder.resolve("usual").toString())))
                .contains("-XX:-C1ProfileCalls")
                .endsWith("--version\n");
    }

    @Test
    void anArchiveUsesItsOwnJavaAndFontsWhateverJavaHomeSays() throws Exception {
        script("runtime/bin/java", "echo \"own $*\"");
        assertThat(launch(Map.of("JAVA_HOME", "/no/such/java")))
                .startsWith("own ")
                .contains("-Dsun.awt.fontconfig=", "/runtime/lib/fontconfig.properties")
                .endsWith("--version\n");
    }

    @Test
    void bashCompletesCommandsFlagsAndChoices() throws Exception {
        Files.writeString(folder.resolve("completion"), Cli.ok("completion").out());
        String tries = """
                source completion
                try() {
                  COMP_WORDS=(roishape "$@") COMP_CWORD=$# COMP_LINE="roishape $*" COMPREPLY=()
                  _complete_roishape 2>/dev/null
                  echo "${COMPREPLY[*]}"
                }
                try morph; try xwt --no-det; try compare --correction mi
                """;
        assertThat(run(Map.of(), "bash", "-c", tries).lines()).containsExactly("morphometry", "--no-detrend", "min-p");
    }

    @Test
    void aMistypedJavaOptionIsReported() throws Exception {
        assertThat(launch(Map.of("JAVA_HOME", System.getProperty("java.home"), "JAVA_OPTS", "-XX:MaxRamPercent=50")))
                .contains("Unrecognized VM option 'MaxRamPercent=50'");
    }

    @Test
    void slurmJobsGetTheirCpusAndNeedNoInheritedVariable() throws Exception {
        script("bin/roishape", "echo \"$JAVA_OPTS|$*\" >>calls");
        script("bin/sbatch", """
                while :; do
                  case $1 in
                    --array=*) task=SLURM_ARRAY_TASK_ID=2 ;;
                    --cpus-per-task=*) cpus=SLURM_CPUS_PER_TASK=${1#*=} ;;
                    --*) ;;
                    *) break ;;
                  esac
                  shift
                done
                env -i $task $cpus /bin/sh "$@" && echo 7
                """);
        run(
                Map.of(
                        "PATH", folder.resolve("bin") + ":" + System.getenv("PATH"),
                        "ROISHAPE", "",
                        "CPUS", "4",
                        "JAVA_OPTS", "-Dname=it's"),
                "sh",
                TOP.resolve("examples/slurm-array.sh").toString(),
                "3",
                "out",
                "moments",
                "study.tsv");
        assertThat(Files.readAllLines(folder.resolve("calls")))
                .containsExactly(
                        "-Dname=it's|--version",
                        "-Dname=it's|moments study.tsv --out out.parts --shard 2/3 --threads 4",
                        "-Dname=it's|merge out.parts --out out --threads 1");
    }

    @Test
    void slurmRunsCompareInTwoRoundsThatWaitForEachOther() throws Exception {
        script("bin/roishape", "");
        script("bin/sbatch", "echo \"$*\" >>jobs; grep -c . jobs");
        run(
                Map.of("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"), "ROISHAPE", "", "MERGE_CPUS", "8"),
                "sh",
                TOP.resolve("examples/slurm-array.sh").toString(),
                "3",
                "out",
                "compare",
                "study.tsv");
        assertThat(Files.readAllLines(folder.resolve("jobs")))
                .satisfiesExactly(
                        job -> assertThat(job)
                                .contains("--array=1-3", "compare")
                                .doesNotContain("afterok"),
                        job -> assertThat(job).contains("--array=1-3", "compare", "--dependency=afterok:1 "),
                        job -> assertThat(job).contains("merge", "afterok:2 ", "--cpus-per-task=8"));
    }
}
