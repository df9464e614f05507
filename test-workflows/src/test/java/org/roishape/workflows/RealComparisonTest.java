package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** 96 real contrast maps of a 2 x 2 study: Shape Comparison against the command line. */
class RealComparisonTest {
    @Test
    void givesTheCommandLinesTablesForAnAtlasAndForMaskFiles() throws Exception {
        Knime knime = Knime.shared();
        Path study = Project.shared("data/pain/study.tsv");
        Path atlas = Project.shared("data/atlas/aal.nii.gz");
        Path labels = Project.shared("data/atlas/aal.nii.txt");
        Path results = Project.emptyFolder("real-comparison-commands");
        Project.command(
                results,
                "compare",
                study,
                "--atlas",
                atlas,
                "--labels",
                labels,
                "--effect",
                "domain:aversive",
                "--pair",
                "subject",
                "--out",
                "atlas");
        Project.command(
                results,
                "compare",
                study,
                "--masks",
                study.resolveSibling("masks"),
                "--effect",
                "condition",
                "--pair",
                "subject",
                "--weights",
                "broad",
                "--zeros",
                "data",
                "--out",
                "masks");

        try (Workflow workflow =
                Workflow.build(knime, Recipe.named("real-comparison"), Project.emptyFolder("real-comparison"))) {
            workflow.save();
            Path data = workflow.folder().resolve("data");
            Folders.copy(study.getParent(), data.resolve("pain"));
            Files.copy(atlas, data.resolve(atlas.getFileName()));
            Files.copy(labels, data.resolve(labels.getFileName()));
            Files.write(
                    data.resolve("masks.tsv"),
                    List.of(
                            "path",
                            "pain/masks/S2_dpINS.nii.gz",
                            "pain/masks/aINS.nii.gz",
                            "pain/masks/dACC.nii.gz",
                            "pain/masks/tpj.nii.gz"));
            knime.ask("reset");
            workflow.executeAll();

            assertThat(workflow.table("atlas", 2).rows()).hasSize(116 * 3);
            assertThat(workflow.table("masks", 5).rows()).hasSize(96 * 4);
            for (String id : List.of("atlas", "masks")) {
                List<String> files =
                        List.of("findings.tsv", "tests.tsv", "effects.tsv", "contrasts.tsv", "features.tsv");
                for (int port = 1; port <= files.size(); port++) {
                    Rows command = Rows.read(results.resolve(id).resolve(files.get(port - 1)))
                            .without("path");
                    workflow.table(id, port).select(command.columns()).assertMatches(command, 0, id + " " + port);
                }
                Displays.assertShown(workflow, id);
            }
        }
    }
}
