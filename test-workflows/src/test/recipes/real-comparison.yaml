description: A 2 x 2 study within subjects, in an atlas and in mask files. The test copies the files into the data area.
nodes:
  - id: maps
    node: NIfTI Reader
    settings:
      file: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: pain/study.tsv}}
  - id: atlas
    node: Shape Comparison
    inputs: [maps]
    settings:
      atlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: aal.nii.gz}}
      labels: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: aal.nii.txt}}
      design: {effectColumn: domain, interactionColumn: aversive, pairColumn: subject}
  - id: files
    node: NIfTI Reader
    settings:
      file: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: masks.tsv}}
  - id: masks
    node: Shape Comparison
    inputs: [maps, files]
    settings:
      weights: BROAD
      zeros: DATA
      design: {effectColumn: condition, pairColumn: subject}
