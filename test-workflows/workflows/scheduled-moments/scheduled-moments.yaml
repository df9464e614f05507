title: RoiShape scheduled moments
example: true
runsWithoutDataUpTo: paths
description: >-
  The moment-invariant analysis with its files and choices in workflow variables, for runs without a desktop.
variables:
  study: /data/study.tsv
  atlas: /data/atlas.nii.gz
  labels: /data/atlas.txt
  results: /data/tests.csv
  group: group
  threshold: 1.96
annotations:
  - box: [0, 0, 7, 1]
    html: >-
      <h3>A run without a desktop</h3><p>Workflow variables give the files (<i>study</i>, <i>atlas</i>, <i>labels</i>,
      <i>results</i>), the <i>group</i> column and the <i>threshold</i>. A scheduler sets them with arguments such as
      <i>-workflow.variable=study,/data/study.tsv,String</i>. Each node's report and
      warnings are saved beside <i>results</i>. This workflow needs your own data.</p>
nodes:
  - id: variables
    node: org.knime.base.node.io.variablecreator.VariableCreatorNodeFactory
    settings:
      newFlowVariables: {"0": {name: permutations, type: INTEGER, value: "10000"}}
    at: [0, 1]
    label: The same in every run
  - id: paths
    inputs: [variables]
    node: org.knime.filehandling.utility.nodes.stringtopath.variable.StringToPathVariableNodeFactory
    settings:
      variable_filter: {included_names: [study, atlas, labels, results]}
    at: [1, 1]
    label: Text to paths
  - id: maps
    node: NIfTI Reader
    after: paths
    reportPort: true
    settings: {storage: LINK}
    controlled: {file/path: study_location}
    at: [2, 1]
    label: study
  - id: regions
    node: ROI Mask
    inputs: [maps]
    reportPort: true
    controlled: {atlas/path: atlas_location, labels/path: labels_location}
    at: [3, 1]
    label: atlas, labels
  - {id: moments, node: Moment Invariants, inputs: [regions], reportPort: true, settings: {weights: VALUE}, controlled: {threshold: threshold}, at: [4, 1], label: threshold}
  - {id: test, node: LDA + Permutation, inputs: [moments], reportPort: true, settings: {variance: EQUAL}, controlled: {groupColumn: group, permutations: permutations}, at: [5, 1], label: group}
  - id: table
    node: org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory
    inputs: [test]
    settings:
      settings:
        file_chooser_settings: {create_missing_folders: true, if_path_exists: overwrite}
    controlled: {settings/file_chooser_settings/path: results_location}
    at: [6, 1]
    label: results
  - id: reports
    node: Report Writer
    furtherInputs: 3
    inputs: ["maps:2", "regions:3", "moments:4", "test:7"]
    settings: {place: BESIDE, ifExists: OVERWRITE}
    controlled: {beside/path: results_location}
    at: [6, 2]
    label: beside the results
