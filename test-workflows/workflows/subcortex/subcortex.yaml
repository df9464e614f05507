title: RoiShape subcortical study
example: true
tolerance: 1.0e-3
description: >-
  Finds the putamen on both sides of each segmentation, fits a medial model to it, and tests where its shape differs between
  patients and controls. The data are simulated, so the truth is known.
annotations:
  - box: [0, 0, 5, 1]
    html: >-
      <h3>Where does a subcortical structure differ in shape?</h3><p>The heads are <b>simulated</b>. In patients, the
      <b>right putamen</b> has a dent, 2 mm deep, in the middle of its lateral face. Execute all nodes. Check the fits in the
      view of <b>CM-Rep Fit</b>, and then open the view of <b>CM-Rep Morphometry</b>.</p>
  - box: [0, 2, 2, 2]
    html: >-
      <p><b>For your own data</b>, replace Example Study with a NIfTI Reader on a table whose <i>path</i> column names
      each person's <i>aseg.mgz</i> or FIRST segmentation.</p><p>In CM-Rep Fit, set <i>Structures</i> to <i>all</i> or to
      those that you chose beforehand. Check <i>dice</i> and <i>note</i> for every fit.</p><p>In CM-Rep Morphometry, choose
      your <i>Effect</i>, <i>Baseline level</i> and <i>Covariates</i>.</p>
  - box: [2, 2, 3, 2]
    html: >-
      <p><b>Reading the result.</b> The first output of CM-Rep Morphometry has a row per patch. <i>p_cluster</i> is
      corrected over both sides, both faces and both measures. <i>effect</i> is patient minus control in mm, so a loss is
      negative. Thickness shows that tissue is lost, and displacement shows on which face.</p><p>Head size (<i>icv</i>) is
      a covariate, because larger heads have larger structures. The node warns that the sample is small: a real study needs far more people.</p>
nodes:
  - {id: study, node: Example Study, settings: {study: SUBCORTEX}, at: [0, 1], label: 6 + 6 simulated heads}
  - {id: fit, node: CM-Rep Fit, inputs: [study], settings: {fitted: {putamen: true}}, at: [1, 1], label: Left and right putamen}
  - id: shape
    node: CM-Rep Morphometry
    inputs: [fit]
    settings: {effectColumn: group, baseline: control, covariateList: [icv], permutations: 1000}
    at: [2, 1]
    label: Patients against controls
    warning: sample is small
    golden: [2]
