package org.roishape.cli;

/** The help of the commands that run core's jobs. */
final class Usages {
    private static final Usage.Operand STUDY = new Usage.Operand(
            "STUDY", true, true, "A table with a row per image (CSV, TSV or .xlsx), or a folder or list of images.");

    private static final Usage.Operand BOLD = Usage.Operand.several(
            "BOLD",
            "A preprocessed 4D run; or a study: an fMRIPrep folder, a table with a row per run, or several runs.");

    static final Usage COMPARE = new Usage(
            "Find where amplitude or pattern differ, and how, from t, z or contrast maps.",
            STUDY,
            "compare study.tsv --atlas aal.nii.gz --labels aal.txt --effect diagnosis"
                    + " --covariates age --out results");

    static final Usage MOMENTS = new Usage(
            "Measure the 3D moment invariants of each map in each ROI, into moments.tsv.",
            STUDY,
            "moments study.tsv --atlas aal.nii.gz --labels aal.txt --out m");

    static final Usage TEST = new Usage(
            "Test in each ROI whether features differ between groups or follow a score, into tests.tsv.",
            Usage.Operand.one("TABLE", "Any table of features, such as moments.tsv or cpsm.tsv."),
            "test m/moments.tsv --effect condition --pair subject --out t");

    static final Usage CPSM = new Usage(
            "Compare each map's activation shape with a mean, a reference image or every other map.",
            STUDY,
            "cpsm study.tsv --reference leave-one-out --out results");

    static final Usage CMREP_FIT = new Usage(
            "Fit a continuous medial model to each segmentation, or to each named structure in it.",
            STUDY,
            "cmrep-fit study.tsv --structures all --out fits");

    static final Usage CMREP_SAMPLE = new Usage(
            "Sample images into the shape coordinates of their cm-rep models.",
            STUDY,
            "cmrep-sample fits/fits.tsv --image-column zmap --out samples");

    static final Usage CMREP_PROJECT = new Usage(
            "Project an image in shape coordinates into one subject's space.",
            Usage.Operand.one("IMAGE", "An image in shape coordinates, such as a group's t-map."),
            "cmrep-project group/t.nii.gz --model fits/models/01.cmrep --like 01_T1w.nii.gz");

    static final Usage CMREP_TEMPLATE = new Usage(
            "Learn a mean shape and a shape prior from fitted models, for cmrep-fit --template.",
            Usage.Operand.one("FITS", "The fits.tsv that cmrep-fit wrote. Rows without a model are passed over."),
            "cmrep-template fits/fits.tsv --out cohort");

    static final Usage MORPHOMETRY = new Usage(
            "Test where fitted structures are thinner, displaced or asymmetric, with family-wise p.",
            STUDY,
            "morphometry fits/fits.tsv --effect diagnosis --covariates age,icv --out shape");

    static final Usage GROUP = new Usage(
            "Test a cohort's maps or shape samples point by point, with family-wise p.",
            STUDY,
            "group study.tsv --effect diagnosis --covariates age,sex --tfce --out results");

    static final Usage GLM = new Usage(
            "Fit a first-level GLM to a BOLD run, or to a study's runs, and write t, z and effect maps.",
            BOLD,
            "glm derivatives/fmriprep --contrast \"face - house\" --contrast face --out maps");

    static final Usage FROI = new Usage(
            "Choose each subject's functional ROIs in some runs, and measure them in the others.",
            STUDY,
            "froi maps/runs.tsv --atlas parcels.nii.gz --localiser contrast=faces --runs run --out rois");

    static final Usage PEAKS = new Usage(
            "Find a map's peaks and clusters, in world millimetres.",
            Usage.Operand.one("IMAGE", "A statistical map."),
            "peaks z.nii.gz --threshold 4 --max-peaks 10 --out results");

    static final Usage XWT =
            new Usage("Move and reshape ROIs for their cross-wavelet coherence with a block paradigm.", BOLD, "");

    static final Usage TRACEMAP = new Usage(
            "Measure how alike the fibres through each ROI are across subjects, before and after optimisation.",
            Usage.Operand.one(
                    "STUDY", "A table with a row per subject: subject, streamlines, rois_before and rois_after."),
            "tracemap study.tsv --out fibres");

    private Usages() {}
}
