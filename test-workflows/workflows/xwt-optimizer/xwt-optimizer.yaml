title: RoiShape XWT optimizer
example: true
tolerance: 1.0e-6
description: >-
  Goes from a BOLD run to an activation map, its peaks, and ROIs optimised for cross-wavelet coherence. The data are
  simulated.
annotations:
  - box: [0, 0, 5, 1]
    html: >-
      <h3>From a BOLD run to optimised ROIs</h3><p>The <b>simulated</b> subject has two runs with four planted regions,
      and a grey-matter mask. The first run gives the peaks and the ROIs; the second tests whether the gain holds. Execute all nodes, then open
      the view of <b>XWT Coherence Optimizer</b>.</p>
  - box: [0, 2, 2, 1]
    html: >-
      <p><b>For your own data</b>, replace Example Study with a NIfTI Reader on preprocessed block-design runs, kept
      as links. Choose the events file in both dialogs, and a <i>Grey matter file</i> in the optimiser's.</p>
  - box: [2, 2, 3, 1]
    html: >-
      <p><b>Reading the result:</b> selecting voxels raises coherence even in noise. Trust <i>gain</i> only where it
      clearly exceeds <i>chance_gain</i> and <i>held_out_gain</i> is positive too.</p>
nodes:
  - {id: study, node: Example Study, settings: {study: XWT}, at: [0, 1], label: Two simulated runs}
  - id: map
    node: Activation Map
    inputs: [study, "study:3"]
    settings: {contrast: face - house, smoothing: 5.0}
    at: [1, 1]
    label: face - house
  - id: peaks
    node: Peak Finder
    inputs: [map]
    settings: {minDistance: 24.0, minClusterVoxels: 10, maxPeaks: 4}
    at: [2, 1]
    label: Four peaks
    golden: [1]
  - id: optimise
    node: XWT Coherence Optimizer
    inputs: [map, "study:3", peaks]
    settings: {heldOutColumn: held_out, sameEvents: true}
    at: [3, 1]
    label: All ROIs at once
    golden: [1, 2]
  - id: write
    node: NIfTI Writer
    inputs: [optimise]
    settings:
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: rois}}
      ifExists: OVERWRITE
    at: [4, 1]
    label: data/rois
