description: The workflow of docs/start/first-steps.md, on a study that the test writes into the data area.
nodes:
  - id: maps
    node: NIfTI Reader
    settings:
      file: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: study.csv}}
  - id: compare
    node: Shape Comparison
    inputs: [maps]
    settings:
      atlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: atlas.nii.gz}}
      labels: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: labels.tsv}}
      regions: [first, second]
      design: {effectColumn: diagnosis, baseline: control, covariateList: [age]}
  - id: table
    node: org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory
    inputs: [compare]
    settings:
      settings:
        file_chooser_settings:
          path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: findings.csv}
  - id: report
    node: Report Writer
    inputs: ["compare:8"]
    settings:
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: reports}}
