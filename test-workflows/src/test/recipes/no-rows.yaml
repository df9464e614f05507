description: Every node that takes a table, after a filter that nothing passes.
nodes:
  - {id: study, node: Example Study, settings: {subjects: 2}}
  - {id: maps, node: No Rows, inputs: [study]}
  - {id: no-regions, node: No Rows, inputs: ["study:2"]}
  - {id: compare, node: Shape Comparison, inputs: [maps, "study:2"], settings: {design: {effectColumn: group, baseline: A}}}
  - {id: compare-nowhere, node: Shape Comparison, inputs: [study, no-regions], settings: {design: {effectColumn: group}}}
  - {id: regions, node: ROI Mask, inputs: [maps, "study:2"]}
  - {id: moments, node: Moment Invariants, inputs: [regions]}
  - {id: test, node: LDA + Permutation, inputs: [moments]}
  - {id: cpsm, node: CPSM Compare, inputs: [maps]}
  - {id: group, node: Group Statistics, inputs: [maps], reportPort: true}
  - {id: group-nowhere, node: Group Statistics, inputs: [study, no-regions]}
  - {id: peaks, node: Peak Finder, inputs: [maps]}
  - {id: spheres, node: ROI Mask, inputs: [study, peaks]}
  - {id: viewer, node: Image Viewer, inputs: [maps]}
  - {id: fit, node: CM-Rep Fit, inputs: [maps]}
  - {id: sample, node: CM-Rep Sample, inputs: [fit], settings: {imageColumn: image}}
  - {id: project, node: CM-Rep Project, inputs: [sample], settings: {likeColumn: image}}
  - {id: shape, node: CM-Rep Morphometry, inputs: [fit], settings: {effectColumn: group}}
  - id: write
    node: NIfTI Writer
    inputs: [maps]
    settings:
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: out}}
  - {id: read, node: NIfTI Reader, inputs: [write]}
  - {id: no-report, node: No Rows, inputs: ["group:5"]}
  - id: save
    node: Report Writer
    inputs: [no-report]
    settings:
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: out}}
  - {id: fibres, node: Example Study, settings: {study: FIBRES, subjects: 2}}
  - {id: runs, node: No Rows, inputs: [fibres]}
  - {id: map, node: Activation Map, inputs: [runs, "fibres:3"]}
  - {id: optimise, node: XWT Coherence Optimizer, inputs: [runs, "fibres:3", "fibres:2"]}
  - {id: trace, node: Fibre Consistency, inputs: [optimise]}
  - {id: localiser, node: Example Study, settings: {study: LOCALISER, subjects: 1}}
  - {id: no-runs, node: No Rows, inputs: [localiser]}
  - {id: own, node: Functional ROIs, inputs: [no-runs, "localiser:2"], settings: {localiserCondition: faces}}
