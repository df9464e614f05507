description: Surface maps by the less usual ways, which are a connected file system, a column of paths, named maps and a finer mesh.
nodes:
  - {id: store, node: Store Connector}
  - id: remote
    node: NIfTI Reader
    fileSystemPort: true
    inputs: [null, store]
    settings: {file: {path: {path: /maps/named.tsv}}, volumeColumn: map}
  - id: write
    node: NIfTI Writer
    fileSystemPort: true
    inputs: [remote, store]
    settings: {nameColumn: subject, folder: {path: {path: /written}}}
  - id: again
    node: NIfTI Reader
    fileSystemPort: true
    inputs: [remote, store]
    settings: {pathColumn: path, outputColumn: whole}
  - id: compare
    node: Shape Comparison
    inputs: [remote]
    settings:
      design: {effectColumn: group}
      permutations: 100
      atlasMap: "2"
      leftMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_left.gii.gz}}
      rightMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_right.gii.gz}}
      atlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: patches.dscalar.nii}}
  - id: second
    node: Shape Comparison
    inputs: [again]
    settings:
      imageColumn: whole
      mapVolume: second
      design: {effectColumn: group}
      permutations: 100
      atlasMap: "2"
      leftMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_left.gii.gz}}
      rightMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_right.gii.gz}}
      atlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: patches.dscalar.nii}}
  - id: fingers
    node: NIfTI Reader
    settings:
      file: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: fingers.tsv}}
  - id: order
    node: Shape Comparison
    inputs: [fingers]
    settings:
      design: {effectColumn: finger, pairColumn: subject}
      permutations: 300
      zeros: DATA
      coarsen: true
      regions: [postcentral]
      leftMesh: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: white_left.gii.gz}}
      atlas: {path: {file_system_type: RELATIVE, +file_system_specifier: knime.workflow.data, path: fsa5_lh_aparc.annot}}
