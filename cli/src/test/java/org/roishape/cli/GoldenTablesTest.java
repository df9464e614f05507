package org.roishape.cli;

import static org.roishape.cli.ExampleFiles.ATLAS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.simulation.SimulatedHippocampus;
import org.roishape.simulation.SimulatedRun;
import org.roishape.simulation.SimulatedStudy;
import org.roishape.simulation.internal.SimulatedGreyMatter;
import org.roishape.simulation.internal.SimulatedLocaliser;

/**
 * Repeats the test workflows' analyses on the command line, and holds the results to the workflows' own golden tables.
 * So those are checked where there is no KNIME, and the two faces cannot drift apart.
 */
class GoldenTablesTest {
    private static final String PLANTED = "index\tname\n1\tleft_back\n2\tright_back\n3\tleft_front\n4\tright_front\n";

    private Path folder;
    private ExampleFiles files;

    @BeforeEach
    void inAnEmptyFolder(@TempDir Path empty) {
        folder = empty;
        files = new ExampleFiles(empty);
    }

    @Test
    void demoOfShapeComparison() {
        Path out = DemoFolder.get().resolve("compare");
        Golden.of("shape-comparison/compare-1").holds(out.resolve("findings.tsv"));
        Golden.of("shape-comparison/compare-2").holds(out.resolve("tests.tsv"));
        Golden.of("shape-comparison/compare-3").holds(out.resolve("effects.tsv"));
    }

    @Test
    void functionalRois() throws IOException {
        StringBuilder study = new StringBuilder("subject\trun\tcondition\tpath\n");
        for (int n = 0; n < 72; n++) {
            files.write(n + ".nii", SimulatedLocaliser.map(1, n / 6, n % 6 / 3, n % 3));
            study.append("sim-%02d\t%d\t%s\t%d.nii\n"
                    .formatted(n / 6 + 1, n % 6 / 3, SimulatedLocaliser.CONDITIONS.get(n % 3), n));
        }
        Files.writeString(folder.resolve("study.tsv"), study);
        Files.writeString(
                folder.resolve("parcels.tsv"),
                "name\tx\ty\tz\nselective\t-45\t0\t0\nunselective\t0\t0\t0\nsilent\t45\t0\t0\n");
        Path out =
                files.run("rois", "froi ./study.tsv --spheres ./parcels.tsv --radius 21 --localiser condition=faces");
        Golden.of("functional-rois/rois-1").holds(out.resolve("responses.tsv"));
        Golden.of("functional-rois/rois-2").holds(out.resolve("rois.tsv"));
        Golden.of("functional-rois/rois-3").holds(out.resolve("parcels.tsv"));
        Golden.of("functional-rois/test-1")
                .holds(files.run("test", "test ./rois/responses.tsv --effect condition --pair subject")
                        .resolve("tests.tsv"));
    }

    @Test
    void momentsOfTwoGroups() throws IOException {
        files.twoGroups(SimulatedStudy.DEFAULT_SUBJECTS);
        files.run("moments", "moments ./study.tsv" + ATLAS);
        Golden.of("moment-invariants/test-1")
                .holds(files.run("test", "test ./moments/moments.tsv --group group")
                        .resolve("tests.tsv"));
    }

    @Test
    void momentsOfPairs() throws IOException {
        files.twoGroups(SimulatedStudy.of(1, 8, true, 2));
        String moments = "moments ./study.tsv --rois 1,2" + ATLAS;
        Golden.of("moments/moments-1")
                .holds(files.run("moments", moments + " --threshold 2.3").resolve("moments.tsv"));
        String pairs = "/moments.tsv --group group --pair subject";
        Path paired = files.run("paired", "test ./moments" + pairs + " --features J1,J2,J3 --shrinkage 0.1");
        Golden.of("moments/paired-1").holds(paired.resolve("tests.tsv"));
        Golden.of("moments/paired-3").holds(paired.resolve("weights.tsv"));
        files.run("top", moments + " --top-percent 10 --normalise-weights");
        Path distance =
                files.run("distance", "test ./top" + pairs + " --statistic distance --permutations 200 --seed 7");
        Golden.of("moments/distance-1").holds(distance.resolve("tests.tsv"));
    }

    @Test
    void designsOfFeatures() throws IOException {
        files.twoGroups(SimulatedStudy.of(1, 16, true, 2));
        files.run("moments", "moments ./study.tsv --rois 1,2 --threshold 2.3" + ATLAS);
        String test = "test ./moments/moments.tsv --effect group --pair subject";
        Golden.of("designs/fresh-1").holds(files.run("fresh", test).resolve("tests.tsv"));
        Path adjusted =
                files.run("adjusted", test + " --covariates mean_active --features J1 --baseline A --variance equal");
        Golden.of("designs/adjusted-1").holds(adjusted.resolve("tests.tsv"));
        Golden.of("designs/adjusted-3").holds(adjusted.resolve("weights.tsv"));
        Path released = files.run(
                "released",
                "compare ./study.tsv --effect group --pair subject --correction min-p --permutations 500" + ATLAS);
        Golden.of("designs/released-1").holds(released.resolve("tests.tsv"));
    }

    @Test
    void voxelsBetweenSubjects() throws IOException {
        files.twoGroups(10);
        Path out =
                files.run("between", "group ./study.tsv --effect group --tfce --permutations 200 --cluster-p 0.0001");
        Golden.of("voxel-designs/between-2").holds(out.resolve("peaks.tsv"));
    }

    @Test
    void voxelsWithinSubjects() throws IOException {
        files.twoGroups(SimulatedStudy.of(1, 10, true, SimulatedStudy.DEFAULT_STRETCH));
        String group = "group ./study.tsv --permutations 200";
        Path within = files.run("within", group + " --effect group --pair subject --baseline A --cluster-p 0.0001");
        Golden.of("voxel-designs/within-2").holds(within.resolve("peaks.tsv"));
        Path levels = files.run(
                "levels", group + " --effect subject --covariates group --variance equal --cluster-p 0.00001");
        Golden.of("voxel-designs/levels-2").holds(levels.resolve("peaks.tsv"));
    }

    @Test
    void voxelsAndCpsmOfSmallGroups() throws IOException {
        files.twoGroups(4);
        Golden.of("comparisons/voxels-2")
                .holds(files.run("voxels", "group ./study.tsv --group group --seed 5")
                        .resolve("peaks.tsv"));
        Path pairs = files.run("pairs", "cpsm ./study.tsv --reference pairs --group group --primary largest");
        Golden.of("comparisons/pairs-1").holds(pairs.resolve("cpsm.tsv"));
    }

    @Test
    void cpsmAgainstAnImage() {
        files.oneActivation(2);
        Path out = files.run("given", "cpsm ./study.tsv --reference ./simulated_reference.nii --threshold 3.5");
        Golden.of("comparisons/given-1").without("reference").holds(out.resolve("cpsm.tsv"));
    }

    @Test
    void boldRunsToPeaksAndRois() {
        for (int n = 0; n < 2; n++) {
            String subject = files.boldRuns(2, n);
            String run = subject + "_run-1.nii --events " + subject + "_events.tsv";
            files.run("map" + n, "glm " + run + " --contrast face-house --smooth 6");
            files.run(
                    "peaks" + n,
                    "peaks ./map" + n + "/z.nii.gz --min-distance 24 --min-cluster-voxels 10 --max-peaks 3");
            files.run("xwt" + n, "xwt " + run + " --peaks ./peaks" + n + "/peaks.tsv --shifts 0");
        }
        Golden.of("bold/map-1").from("contrast").without("note").holds(each(2, "map%d/model.tsv"));
        Golden.of("bold/peaks-1").from("x").holds(each(2, "peaks%d/peaks.tsv"));
        Golden.of("bold/optimise-1").from("roi").holds(each(2, "xwt%d/rois.tsv"));
        network("bold/optimise-2").holds(each(2, "xwt%d/network.tsv"));
    }

    @Test
    void boldStudy() throws IOException {
        Files.writeString(folder.resolve("planted.tsv"), PLANTED);
        StringBuilder study = new StringBuilder("subject\tpath\tevents\n");
        for (int n = 0; n < 2; n++) {
            String subject = files.boldRuns(2, n);
            String events = subject + "_events.tsv";
            study.append(String.join("\t", subject.substring(2), subject + "_run-1.nii", events + "\n"));
            files.run(
                    "xwt" + n,
                    "xwt " + subject + "_run-1.nii --events " + events + " --rois " + subject + "_planted.nii"
                            + " --labels ./planted.tsv --noise residual --shifts 0 --validate " + subject
                            + "_run-2.nii --validate-events " + events);
        }
        Files.writeString(folder.resolve("study.tsv"), study);
        Path maps =
                files.run("maps", "glm ./study.tsv --percent", "--contrast=face - house", "--contrast=faces = face");
        Golden.of("bold-study/maps-1").holds(maps.resolve("maps.tsv"));
        Golden.of("bold-study/optimise-1").from("roi").holds(each(2, "xwt%d/rois.tsv"));
        network("bold-study/optimise-2").holds(each(2, "xwt%d/network.tsv"));
    }

    @Test
    void boldRunInGreyMatterAgainstChance() {
        String subject = files.boldRuns(1, 0);
        files.write("grey.nii", SimulatedGreyMatter.around(SimulatedRun.of(1).truthImage()));
        String run = subject + "_run-1.nii --events " + subject + "_events.tsv";
        files.run("map", "glm " + run + " --contrast face-house --smooth 5");
        Path peaks = files.run("peaks", "peaks ./map/z.nii.gz --min-distance 24 --min-cluster-voxels 10 --max-peaks 4");
        Golden.of("xwt-optimizer/peaks-1").from("x").holds(peaks.resolve("peaks.tsv"));
        Path out = files.run(
                "xwt",
                "xwt " + run + " --peaks ./peaks/peaks.tsv --grey-matter ./grey.nii --validate " + subject
                        + "_run-2.nii --validate-events " + subject + "_events.tsv");
        Golden.of("xwt-optimizer/optimise-1").from("roi").holds(out.resolve("rois.tsv"));
        network("xwt-optimizer/optimise-2").holds(out.resolve("network.tsv"));
    }

    @Test
    void shapeCoordinates() throws IOException {
        StringBuilder study = new StringBuilder("subject\tpath\tmap\n");
        for (int n = 0; n < 3; n++) {
            SimulatedHippocampus one = SimulatedHippocampus.of(2, n);
            study.append(one.subject() + "\t" + files.write(n + "_mask.nii", one.mask()) + "\t"
                    + files.write(n + "_map.nii", one.map()) + "\n");
        }
        Files.writeString(folder.resolve("study.tsv"), study);
        Golden.of("shape-coordinates/fit-1")
                .holds(files.run("fit", "cmrep-fit ./study.tsv").resolve("fits.tsv"));
        Path samples = files.run("sample", "cmrep-sample ./fit/fits.tsv --image-column map --smooth-along 2");
        Golden.of("shape-coordinates/sample-1").holds(samples.resolve("samples.tsv"));
    }

    @Test
    void subcortex() {
        files.heads(12);
        files.run("fit", "cmrep-fit ./study.tsv --structures putamen");
        Path out = files.run(
                "shape",
                "morphometry ./fit/fits.tsv --effect group --baseline control --covariates icv --permutations 1000");
        Golden.of("subcortex/shape-2").holds(out.resolve("maps.tsv"));
    }

    @Test
    void demoOfCpsmAndFibres() {
        Path demo = DemoFolder.get();
        Golden.of("cpsm/compare-1").holds(demo.resolve("cpsm/cpsm.tsv"));
        Golden.of("fibres/images-1").holds(demo.resolve("tracemap/consistency.tsv"));
        Golden.of("fibres/cells-2").without("roi").holds(demo.resolve("tracemap/subjects.tsv"));
    }

    /** The workflows' eight hippocampi are the demo's first eight, so they are fitted only once. */
    @Test
    void demoOfHippocampi() throws IOException {
        Path fits = DemoFolder.get().resolve("cmrep-fit");
        StringBuilder eight = new StringBuilder();
        for (String line : Files.readAllLines(fits.resolve("fits.tsv")).subList(0, 9)) {
            eight.append(line.replaceAll(
                            "\t(?=\\.\\./|models/)", "\t" + fits.toString().replace('\\', '/') + "/"))
                    .append('\n');
        }
        Files.writeString(folder.resolve("fits.tsv"), eight);
        files.run("sample", "cmrep-sample ./fits.tsv --image-column zmap");
        Golden.of("cm-rep/group-2")
                .holds(files.run("group", "group ./sample/samples.tsv --image-column sample")
                        .resolve("peaks.tsv"));
        Path shape = files.run("shape", "morphometry ./fits.tsv --effect volume_mm3 --permutations 200");
        Golden.of("morphometry/shape-2").holds(shape.resolve("maps.tsv"));
    }

    /** The command gives its verdict and notes in the report. */
    private static Golden network(String name) {
        return Golden.of(name).from("transitions").without("verdict", "note");
    }

    private Path[] each(int subjects, String name) {
        return IntStream.range(0, subjects)
                .mapToObj(n -> folder.resolve(name.formatted(n)))
                .toArray(Path[]::new);
    }
}
