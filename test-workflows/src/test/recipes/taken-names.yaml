description: A study whose columns are called as results are. The test writes it into the data area.
nodes:
  - id: maps
    node: NIfTI Reader
    settings:
      file: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: study.tsv}}
      headerFacts: true
  - id: compare
    node: Shape Comparison
    inputs: [maps]
    settings:
      atlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: atlas.nii.gz}}
      design: {effectColumn: mean}
  - id: regions
    node: ROI Mask
    inputs: [maps]
    settings:
      atlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: atlas.nii.gz}}
  - {id: moments, node: Moment Invariants, inputs: [regions], settings: {weights: VALUE}}
  - {id: test, node: LDA + Permutation, inputs: [moments], settings: {effectColumn: score}}
  - {id: peaks, node: Peak Finder, inputs: [maps], settings: {maxPeaks: 1}}
  - {id: spheres, node: ROI Mask, inputs: [maps, peaks]}
  - {id: saved, node: Peak Finder, inputs: [maps], settings: {maxPeaks: 1}, without: [keepInputNames]}
  - {id: saved-spheres, node: ROI Mask, inputs: [maps, saved]}
