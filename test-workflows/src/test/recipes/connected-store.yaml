description: Reads a study from a connected file system, writes it there, and reads that back.
nodes:
  - {id: store, node: Store Connector}
  - id: maps
    node: NIfTI Reader
    reportPort: true
    fileSystemPort: true
    inputs: [null, store]
    settings: {file: {path: {path: /lab/study.tsv}}, headerFacts: true}
  - id: write
    node: NIfTI Writer
    fileSystemPort: true
    inputs: [maps, store]
    settings: {folder: {path: {path: /lab/out/images}}}
  - id: again
    node: NIfTI Reader
    fileSystemPort: true
    inputs: [write, store]
    settings: {pathColumn: file, outputColumn: written, headerFacts: true}
  - {id: unconnected, node: NIfTI Reader, inputs: [write], settings: {pathColumn: file}}
  - {id: local, node: NIfTI Reader, settings: {headerFacts: true}}
  - id: reports
    node: Report Writer
    fileSystemPort: true
    inputs: ["maps:2", store]
    settings: {folder: {path: {path: /lab/reports}}}
