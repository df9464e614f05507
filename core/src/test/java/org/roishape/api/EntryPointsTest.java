package org.roishape.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roishape.job.internal.CmrepFitJob;
import org.roishape.job.internal.CmrepProjectJob;
import org.roishape.job.internal.CmrepSampleJob;
import org.roishape.job.internal.CompareJob;
import org.roishape.job.internal.CpsmJob;
import org.roishape.job.internal.FroiJob;
import org.roishape.job.internal.GlmJob;
import org.roishape.job.internal.GroupJob;
import org.roishape.job.internal.MomentsJob;
import org.roishape.job.internal.MorphometryJob;
import org.roishape.job.internal.PeaksJob;
import org.roishape.job.internal.TestJob;
import org.roishape.job.internal.TracemapJob;
import org.roishape.job.internal.XwtJob;

/** Declares the entry points, and holds their source to the options. With {@code -Dapi.update} it rewrites them. */
class EntryPointsTest {
    private static final String STUDY = "a study: a table with a row for each image, or a folder of images";
    private static final String WITH_ATLAS = "a study, in the regions of an atlas";
    private static final String RUNS = "one BOLD run with its events, or a study of runs, such as fMRIPrep's folder";

    private static final List<EntryPoint> ALL = List.of(
            new EntryPoint(
                            "ShapeComparison",
                            CompareJob::new,
                            "Finds the regions whose activation differs in amplitude or pattern, and how, as {@code compare} does.")
                    .rows(
                            "findings",
                            "What was found in one region.",
                            "roi:text finding:text contrast:text p_amplitude_fwer p_pattern_fwer p_position_fwer p_shape_fwer difference shift_mm note:text")
                    .runs("study", STUDY)
                    .runs("study", WITH_ATLAS, "--atlas"),
            new EntryPoint(
                            "MomentInvariants",
                            MomentsJob::new,
                            "Measures the 3D moment invariants of each map in each region, as {@code moments} does.")
                    .rows("moments", "One map in one region.", "roi:text J1 J2 J3 B3 B4 B5 B6 note:text")
                    .runs("study", STUDY)
                    .runs("study", WITH_ATLAS, "--atlas"),
            new EntryPoint(
                            "FeatureStatistics",
                            TestJob::new,
                            "Tests whether features differ between groups or follow a score, as {@code test} does.")
                    .rows("tests", "The test of one region.", "roi:text statistic p p_fwer p_fdr note:text")
                    .runs("table", "any table of features, such as moments.tsv"),
            new EntryPoint(
                            "CpsmComparison",
                            CpsmJob::new,
                            "Compares each map's activation shape with a mean, an image or the other maps, as {@code cpsm} does.")
                    .rows("cpsm", "One map against one reference.", "reference:text cpsm dcm_mm spr dice note:text")
                    .runs("study", STUDY),
            new EntryPoint(
                            "MedialFit",
                            CmrepFitJob::new,
                            "Fits a continuous medial model (cm-rep) to each segmentation, as {@code cmrep-fit} does.")
                    .makesFiles()
                    .rows("fits", "One fitted structure.", "model:path dice boundary_error_mm volume_mm3 note:text")
                    .runs("study", STUDY),
            new EntryPoint(
                            "MedialSampling",
                            CmrepSampleJob::new,
                            "Samples images into the shape coordinates of their models, as {@code cmrep-sample} does.")
                    .makesFiles()
                    .rows("samples", "One image sampled through one model.", "sample:path sample_coverage note:text")
                    .runs("fits", "the fits.tsv of a {@link MedialFit}, or any study with a common model"),
            new EntryPoint(
                            "MedialProjection",
                            CmrepProjectJob::new,
                            "Projects an image in shape coordinates into a subject's space, as {@code cmrep-project} does. The result is projected.nii.gz, and has no rows.")
                    .makesFiles()
                    .runs("image", "an image in shape coordinates")
                    .runs(
                            "image",
                            "such an image, through a model onto the grid of another image",
                            "--model",
                            "--like"),
            new EntryPoint(
                            "SurfaceMorphometry",
                            MorphometryJob::new,
                            "Tests where fitted structures are thinner, displaced or asymmetric, as {@code morphometry} does.")
                    .makesFiles()
                    .rows(
                            "peaks",
                            "One peak on a surface.",
                            "structure:text side:text measure:text region:text p p_fwer")
                    .runs("fits", "the fits.tsv of a {@link MedialFit}"),
            new EntryPoint(
                            "PointwiseStatistics",
                            GroupJob::new,
                            "Tests a cohort's maps or shape samples point by point, as {@code group} does.")
                    .makesFiles()
                    .rows("peaks", "One peak of the statistic.", "x y z region:text p p_fwer")
                    .runs("study", STUDY),
            new EntryPoint(
                            "FirstLevelGlm",
                            GlmJob::new,
                            "Fits a general linear model to BOLD runs and makes t, z and effect maps, as {@code glm} does.")
                    .makesFiles()
                    .rows("maps|model", "One contrast of one run or subject.", "contrast:text effective_dof max_z")
                    .runs("bold", RUNS),
            new EntryPoint(
                            "FunctionalRois",
                            FroiJob::new,
                            "Chooses each subject's functional ROIs and measures them in other runs, as {@code froi} does.")
                    .makesFiles()
                    .rows(
                            "responses",
                            "One condition in one subject's ROI.",
                            "roi:text voxels response parcel_response note:text")
                    .runs("study", STUDY)
                    .runs("study", WITH_ATLAS, "--atlas"),
            new EntryPoint("PeakFinder", PeaksJob::new, "Finds a map's peaks and clusters, as {@code peaks} does.")
                    .makesFiles()
                    .rows("peaks", "One peak, in world millimetres.", "x y z value region:text")
                    .runs("map", "a statistical map"),
            new EntryPoint(
                            "XwtOptimisation",
                            XwtJob::new,
                            "Moves and reshapes ROIs for their cross-wavelet coherence with a paradigm, as {@code xwt} does.")
                    .makesFiles()
                    .rows(
                            "networks|network",
                            "The network of one run or subject.",
                            "coherence_before coherence_after gain chance_p held_out_gain")
                    .runs("bold", RUNS),
            new EntryPoint(
                            "FibreConsistency",
                            TracemapJob::new,
                            "Measures how alike the fibres through each ROI are across subjects, as {@code tracemap} does.")
                    .rows(
                            "consistency",
                            "One ROI, over all subjects.",
                            "roi:text distance_before distance_after p p_fwer note:text")
                    .runs("study", "a table with a row for each subject"));

    @Test
    void eachEntryPointIsWhatItsOptionsDeclare() throws IOException {
        hold("TableAnalysis", EntryPoint.sharedSource());
        for (EntryPoint entry : ALL) {
            hold(entry.name, entry.source());
        }
    }

    private static void hold(String name, String source) throws IOException {
        Path file = Path.of("src/main/java/org/roishape/api", name + ".java");
        boolean current = Files.exists(file) && bare(Files.readString(file)).equals(bare(source));
        if (!current && System.getProperty("api.update") != null) {
            Files.writeString(file, source);
        } else {
            assertThat(current)
                    .withFailMessage(
                            "%s is out of date. Run this test with -Dapi.update, then mvn spotless:apply.", name)
                    .isTrue();
        }
    }

    /** Without what the formatter may change. */
    private static String bare(String source) {
        return source.replaceAll("(?m)^\\s*\\*(?!/)|\\s", "");
    }
}
