package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roishape.image.internal.PointLayout;
import org.roishape.imagefile.internal.SurfaceWriter;

/** Simulated surface maps that come from a connected file system, and the real fingers: the nodes against the command line. */
class SurfaceFilesTest {
    private static final int VERTICES = 10_242;
    private static final List<PointLayout> SIDES = List.of(
            PointLayout.hemisphere(PointLayout.LEFT, VERTICES), PointLayout.hemisphere(PointLayout.RIGHT, VERTICES));

    @Test
    void giveTheCommandLinesFindings() throws Exception {
        Knime knime = Knime.shared();
        Path data = Project.emptyFolder("surface-files-data");
        for (String name : List.of("white_left.gii.gz", "white_right.gii.gz", "fsa5_lh_aparc.annot")) {
            Files.copy(Project.shared("data/surface/fsaverage5/" + name), data.resolve(name));
        }
        simulate(data);
        listFingers(data);
        try (Workflow workflow =
                Workflow.build(knime, Recipe.named("surface-files"), Project.emptyFolder("surface-files"))) {
            workflow.save();
            Folders.copy(data, workflow.folder().resolve("data"));
            workflow.configure("store", Map.of("folder", data.toString()));
            workflow.executeAll();
            for (String call : List.of(
                    "compare maps/named.tsv --volume-column map --effect group --permutations 100 --out compare"
                            + " --atlas patches.dscalar.nii --atlas-map 2 --surface white_left.gii.gz,white_right.gii.gz",
                    "compare maps/named.tsv --volume second --effect group --permutations 100 --out second"
                            + " --atlas patches.dscalar.nii --atlas-map 2 --surface white_left.gii.gz,white_right.gii.gz",
                    "compare fingers.tsv --effect finger --pair subject --permutations 300 --zeros data --out order"
                            + " --atlas fsa5_lh_aparc.annot --rois postcentral --surface white_left.gii.gz --coarsen")) {
                Project.command(data, (Object[]) call.split(" "));
            }

            Rows findings = Rows.read(data.resolve("compare/findings.tsv"));
            assertThat(findings.column("roi")).containsExactly("2 (left)", "2 (right)");
            workflow.table("compare", 1).assertMatches(findings, 0, "the findings");
            workflow.table("second", 1)
                    .assertMatches(Rows.read(data.resolve("second/findings.tsv")), 0, "those of the second maps");
            assertThat(Folders.files(data.resolve("written"))).hasSize(24);
            assertThat(workflow.table("order", 1).column("finding").get(0)).contains("position");
            workflow.table("order", 4).assertMatches(Rows.read(data.resolve("order/contrasts.tsv")), 0, "the pairs");
            assertThat(new Outline(Displays.dialog(workflow, "order")).offered("regions"))
                    .hasSize(34)
                    .contains("postcentral");
        }
    }

    /** Each file has two maps, and so has the atlas. */
    private static void simulate(Path folder) throws IOException {
        Random random = new Random(1);
        Path maps = Files.createDirectory(folder.resolve("maps"));
        List<String> study = new ArrayList<>(List.of("subject\tgroup\tmap\themi\tpath"));
        for (int n = 0; n < 24; n++) {
            String side = n % 2 == 0 ? "L" : "R";
            String stem = "sub-" + n / 2 + "_hemi-" + side;
            write(
                    maps.resolve(stem),
                    SIDES.get(n % 2),
                    random.doubles(VERTICES).toArray(),
                    random.doubles(VERTICES).toArray());
            study.add(String.join(
                    "\t", "sub-" + n / 2, n < 12 ? "a" : "b", n % 6 < 2 ? "first" : "2", side, stem + ".func.gii"));
        }
        Files.write(maps.resolve("named.tsv"), study);
        write(
                folder.resolve("patches"),
                PointLayout.of(SIDES.stream().map(side -> side.parts().get(0)).toList(), null, true),
                patch(1),
                patch(2));
    }

    /** The last vertices of the mesh lie side by side. */
    private static double[] patch(int label) {
        return IntStream.range(0, 2 * VERTICES)
                .mapToDouble(point -> point % VERTICES >= VERTICES - 30 * label ? label : 0)
                .toArray();
    }

    private static void write(Path stem, PointLayout layout, double[] first, double[] second) throws IOException {
        for (Map.Entry<String, byte[]> file : SurfaceWriter.maps(
                        stem.toString(), layout, List.of("first", "second"), List.of(first, second))
                .entrySet()) {
            Files.write(Path.of(file.getKey()), file.getValue());
        }
    }

    private static void listFingers(Path folder) throws IOException {
        List<String> study = new ArrayList<>(List.of("subject\tfinger\tpath"));
        for (int row = 0; row < 55; row++) {
            Path file = Project.shared("data/fingers/%03d/RD%d_manual.mgz".formatted(row / 5 + 1, row % 5 + 1));
            study.add("s" + row / 5 + "\tD" + (row % 5 + 1) + "\t" + file);
        }
        Files.write(folder.resolve("fingers.tsv"), study);
    }
}
