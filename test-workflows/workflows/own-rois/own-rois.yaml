description: Functional ROIs in parcels from the group, and their label images in other nodes.
nodes:
  - {id: study, node: Example Study, settings: {study: LOCALISER, subjects: 6}}
  - id: made
    node: Functional ROIs
    inputs: [study]
    settings: {localiserCondition: faces, groupParcels: true, parcelThreshold: 2.0}
    golden: [3]
  - {id: held-out, node: ROI Mask, inputs: ["made:5"], settings: {source: COLUMN, atlasColumn: rois}}
  - {id: one, node: Example Study, settings: {study: LOCALISER, subjects: 1}}
  - {id: first, node: Functional ROIs, inputs: [one, "one:2"], settings: {localiserCondition: faces - objects, rule: COUNT, topCount: 20}, golden: [1]}
  - {id: circular, node: ROI Mask, inputs: [one, "first:4"], warning: chose the ROIs}
