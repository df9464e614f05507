description: Simulated GIfTI runs on fsaverage5, from the reader to every node that takes surface maps. The test makes the files.
nodes:
  - id: runs
    node: NIfTI Reader
    settings:
      source: RUNS
      storage: LINK
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: prep}}
  - id: glm
    node: Activation Map
    inputs: [runs]
    settings:
      contrast: tap
      together: true
      smoothing: 6.0
      leftMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_left.gii.gz}}
      rightMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_right.gii.gz}}
  - id: maps
    node: NIfTI Reader
    settings:
      file: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: maps/study.tsv}}
  - id: group
    node: Group Statistics
    inputs: [maps]
    settings:
      effectColumn: group
      tfce: true
      permutations: 100
      leftMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_left.gii.gz}}
      rightMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_right.gii.gz}}
      atlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: fsa5_lh_aparc.annot}}
      rightAtlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: fsa5_rh_aparc.annot}}
  - id: compare
    node: Shape Comparison
    inputs: [maps]
    settings:
      design: {effectColumn: group}
      permutations: 100
      rois: postcentral
      leftMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_left.gii.gz}}
      rightMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_right.gii.gz}}
      atlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: fsa5_lh_aparc.annot}}
      rightAtlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: fsa5_rh_aparc.annot}}
  - id: run-maps
    node: NIfTI Reader
    settings:
      file: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: maps/runs.tsv}}
  - id: froi
    node: Functional ROIs
    inputs: [run-maps]
    settings:
      rois: postcentral
      leftMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_left.gii.gz}}
      rightMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_right.gii.gz}}
      atlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: fsa5_lh_aparc.annot}}
      rightAtlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: fsa5_rh_aparc.annot}}
  - id: view
    node: Image Viewer
    inputs: [group]
    settings:
      leftMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_left.gii.gz}}
      rightMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_right.gii.gz}}
  - id: write-t
    node: NIfTI Writer
    inputs: [group]
    settings:
      column: t
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: written}}
      ifExists: OVERWRITE
  - id: write-z
    node: NIfTI Writer
    inputs: [glm]
    settings:
      column: z
      nameColumn: subject
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: written}}
      ifExists: OVERWRITE
  - id: each
    node: NIfTI Reader
    settings:
      eachVolume: true
      headerFacts: true
      file: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: two.dscalar.nii}}
