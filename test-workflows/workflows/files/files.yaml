description: Writes images and ROIs into the workflow's data area, and reads them back as copies and as links.
nodes:
  - {id: study, node: Example Study, settings: {subjects: 2, seed: 3}, golden: [1, 2]}
  - id: write
    node: NIfTI Writer
    inputs: [study]
    settings:
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: maps é}}
      nameColumn: subject
      ifExists: OVERWRITE
      columnTypes: TEXT
    golden: [1]
  - id: link
    node: NIfTI Reader (deprecated)
    inputs: [write]
    settings: {pathColumn: file, storage: LINK, outputColumn: linked}
    rowWise: true
    golden: [1]
  - id: peaks
    node: Peak Finder
    inputs: [link]
    settings: {imageColumn: linked, threshold: 4.0, maxPeaks: 2}
    rowWise: true
    golden: [1, 2]
  - id: write-rois
    node: NIfTI Writer
    inputs: ["study:2"]
    settings:
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow, path: data/rois}}
      compress: false
      ifExists: OVERWRITE
      columnTypes: TEXT
    at: [1, 1]
    golden: [1]
  - id: folder
    node: NIfTI Reader
    after: write-rois
    settings:
      source: FOLDER
      headerFacts: true
      columnTypes: TEXT
      folder: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: rois}}
    announcesColumns: false
    at: [2, 1]
    golden: [1]
