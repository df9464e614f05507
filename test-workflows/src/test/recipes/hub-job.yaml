description: A job on a simulated Hub, with the study, the atlas and the results in its space.
nodes:
  - id: maps
    node: NIfTI Reader
    settings:
      file: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.space, path: lab/study.tsv}}
      headerFacts: true
  - id: regions
    node: ROI Mask
    inputs: [maps]
    settings:
      atlas: {path: {file_system_type: HUB_SPACE, +file_system_specifier: "*space", path: /lab/atlas.nii.gz}}
      labels: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.space, path: lab/labels.tsv}}
  - {id: moments, node: Moment Invariants, inputs: [regions]}
  - id: write
    node: NIfTI Writer
    inputs: [maps]
    settings:
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.space, path: results}}
  - {id: again, node: NIfTI Reader, inputs: [write], settings: {pathColumn: file, outputColumn: written, headerFacts: true}}
