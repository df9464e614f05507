package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Four real runs, laid out as fMRIPrep does, give the nodes the numbers that they give the commands. */
class RealRunsTest {
    @Test
    void aFolderOfRunsGivesTheSameAsOnTheCommandLine() throws Exception {
        Knime knime = Knime.shared();
        Path haxby = Project.shared("data/haxby/rois_1slice.nii.gz").getParent();
        try (Workflow workflow = Workflow.build(knime, Recipe.named("real-runs"), Project.emptyFolder("real-runs"))) {
            workflow.save();
            Path data = workflow.folder().resolve("data");
            Path prepared = layOut(haxby, data.resolve("bids"));
            Path rois = Files.copy(haxby.resolve("rois_1slice.nii.gz"), data.resolve("rois.nii.gz"));
            knime.ask("reset");
            workflow.executeAll();

            Path out = Project.emptyFolder("real-runs-commands");
            Project.command(
                    out,
                    "glm",
                    prepared,
                    "--where",
                    "space=T1w",
                    "--contrast",
                    "face - house",
                    "--contrast",
                    "cat",
                    "--out",
                    "g");
            Project.command(
                    out,
                    "xwt",
                    prepared,
                    "--where",
                    "space=T1w",
                    "--rois",
                    rois,
                    "--noise",
                    "residual",
                    "--shifts",
                    2,
                    "--out",
                    "x");
            List<String> ofMaps = List.of(
                    "subject", "contrast", "runs", "confound_regressors", "effective_dof", "fitted_voxels", "max_z");
            Rows maps = workflow.table("maps", 1);
            assertThat(maps.column("runs")).containsExactly("4", "4");
            assertThat(maps.column("confound_regressors")).containsOnly("1");
            maps.select(ofMaps)
                    .assertMatches(Rows.read(out.resolve("g/maps.tsv")).select(ofMaps), 0, "maps against the command");
            assertThat(workflow.table("each", 1).column("regressors")).containsExactly("14", "14", "14", "14");
            List<String> ofNetworks =
                    List.of("gain", "chance_gain", "held_out_gain", "voxels_after", "held_out_z_highest_t");
            workflow.table("optimise", 2)
                    .select(ofNetworks)
                    .assertMatches(
                            Rows.read(out.resolve("x/study.tsv")).select(ofNetworks),
                            0,
                            "networks against the command");
            assertThat(workflow.message("optimise")).doesNotContain("No grey-matter mask");
            for (String id : List.of("maps", "optimise")) {
                Displays.assertShown(workflow, id);
            }

            // Both pass over a first run that cannot be read.
            Files.writeString(data.resolve("bids/sub-1/func/sub-1_task-objects_run-1_events.tsv"), "no events");
            workflow.configure("optimise", Map.of("skipUnreadable", true, "shifts", 0));
            workflow.execute("optimise");
            Project.command(
                    out,
                    "xwt",
                    prepared,
                    "--where",
                    "space=T1w",
                    "--rois",
                    rois,
                    "--noise",
                    "residual",
                    "--shifts",
                    0,
                    "--skip-unreadable",
                    "--out",
                    "y");
            List<String> withNote = List.of("gain", "held_out_gain", "voxels_after", "note");
            Rows skipping = workflow.table("optimise", 2);
            skipping.select(withNote)
                    .assertMatches(Rows.read(out.resolve("y/study.tsv")).select(withNote), 0, "without the first run");
            assertThat(skipping.column("path")).singleElement().asString().contains("run-2");
            assertThat(workflow.message("optimise")).containsPattern("Skipped: \\S*run-1");
        }
    }

    /** The confound is made up, and the coarse images only stand in for a second space. */
    private static Path layOut(Path haxby, Path raw) throws IOException {
        Path prepared = raw.resolve("derivatives/fmriprep");
        Path events = Files.createDirectories(raw.resolve("sub-1/func"));
        Path func = Files.createDirectories(prepared.resolve("sub-1/func"));
        Path mask = haxby.resolve("mask_1slice.nii.gz");
        Files.copy(
                mask, Files.createDirectories(prepared.resolve("sub-1/anat")).resolve("sub-1_label-GM_probseg.nii.gz"));
        Files.writeString(prepared.resolve("task-objects_bold.json"), "{\"RepetitionTime\": 2.5}");
        for (int run = 1; run <= 4; run++) {
            Path own = haxby.resolve("run-" + run);
            String name = "sub-1_task-objects_run-" + run + "_";
            Files.copy(own.resolve("bold_events.tsv"), events.resolve(name + "events.tsv"));
            Files.copy(own.resolve("bold_1slice.nii.gz"), func.resolve(name + "space-T1w_desc-preproc_bold.nii.gz"));
            Files.copy(own.resolve("bold_25mm.nii.gz"), func.resolve(name + "space-coarse_desc-preproc_bold.nii.gz"));
            Files.copy(mask, func.resolve(name + "space-T1w_desc-brain_mask.nii.gz"));
            Files.writeString(func.resolve(name + "desc-confounds_timeseries.tsv"), "spike\n1\n" + "0\n".repeat(120));
        }
        return prepared;
    }
}
