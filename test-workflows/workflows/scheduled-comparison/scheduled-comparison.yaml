title: RoiShape scheduled comparison
example: true
runsWithoutDataUpTo: paths
description: >-
  Shape Comparison with its files and its question in workflow variables, for runs without a desktop.
variables:
  study: /data/study.tsv
  atlas: /data/atlas.nii.gz
  labels: /data/atlas.txt
  results: /data/tests.csv
  effect: group
  pair: <none>
annotations:
  - box: [0, 0, 5, 1]
    html: >-
      <h3>A comparison without a desktop</h3><p>Workflow variables give the files (<i>study</i>, <i>atlas</i>, <i>labels</i>,
      <i>results</i>), the column to test (<i>effect</i>) and, if subjects have several rows, the column that names them
      (<i>pair</i>). A scheduler sets them with arguments such as <i>-workflow.variable=effect,diagnosis,String</i>. This
      workflow needs your own data.</p>
  - box: [0, 3, 3, 1]
    html: >-
      <p><b>Files in a Hub space:</b> in String to Path (Variable), choose the file system <i>Relative to</i> the current
      Hub space, and give paths such as <i>lab/study.tsv</i>. The nodes read and write there themselves, with no Transfer
      Files node.</p>
  - box: [3, 3, 2, 1]
    html: >-
      <p>Choose <b>covariates</b> in the dialog of Shape Comparison. Its <b>report</b>, with the verdict, and its
      <b>warnings</b> are saved beside the results: read them first.</p>
nodes:
  - id: variables
    node: org.knime.base.node.io.variablecreator.VariableCreatorNodeFactory
    settings:
      newFlowVariables: {"0": {name: resamples, type: INTEGER, value: "10000"}}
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
    controlled: {file/path: study_location}
    at: [2, 1]
    label: study
  - id: compare
    node: Shape Comparison
    inputs: [maps]
    controlled:
      atlas/path: atlas_location
      labels/path: labels_location
      design/effectColumn: effect
      design/pairColumn: pair
      permutations: resamples
    at: [3, 1]
    label: atlas, labels, effect, pair
  - id: table
    node: org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory
    inputs: ["compare:2"]
    settings:
      settings:
        file_chooser_settings: {create_missing_folders: true, if_path_exists: overwrite}
    controlled: {settings/file_chooser_settings/path: results_location}
    at: [4, 1]
    label: results
  - id: reports
    node: Report Writer
    furtherInputs: 1
    inputs: ["maps:2", "compare:8"]
    settings: {place: BESIDE, ifExists: OVERWRITE}
    controlled: {beside/path: results_location}
    at: [4, 2]
    label: beside the results
