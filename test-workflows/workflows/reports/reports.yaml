description: The reports of two nodes, handed on and saved.
nodes:
  - {id: study, node: Example Study, settings: {subjects: 2}}
  - {id: peaks, node: Peak Finder, inputs: [study], reportPort: true}
  - {id: group, node: Group Statistics, inputs: [study], reportPort: true, settings: {effectColumn: group}, warning: small, at: [1, 1]}
  - id: save
    node: Report Writer
    furtherInputs: 1
    inputs: ["peaks:4", "group:5"]
    settings:
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: reports}}
      prefix: night 1
      ifExists: OVERWRITE
    golden: [1]
