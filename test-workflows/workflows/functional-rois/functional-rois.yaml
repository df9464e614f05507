title: RoiShape functional ROIs
example: true
description: >-
  Chooses each subject's face-selective voxels in one run, measures three conditions in the other, and tests whether they
  differ. The data are simulated, so the truth is known. Execute all nodes, then open the view of Functional ROIs.
annotations:
  - box: [0, 0, 4, 1]
    html: >-
      <h3>How does each subject's own ROI respond?</h3><p>The study is <b>simulated</b>. Each subject has two runs, and a
      blob at a place of its own in two of three parcels. Execute all nodes, then open the view of
      <b>Functional ROIs</b>.</p>
  - box: [0, 2, 2, 2]
    html: >-
      <p><b>Reading the result.</b> The first output has a row per subject, parcel and condition. The parcel
      <i>selective</i> responds most to faces, and <i>unselective</i> alike to all. In <i>silent</i> the highest voxels are
      noise, so their response in the other run lies around 0. LDA + Permutation finds that the conditions differ in
      <i>selective</i> alone.</p>
  - box: [2, 2, 2, 2]
    html: >-
      <p><b>For your own data</b>, delete Example Study. Connect Activation Map, or a NIfTI Reader on a table with the
      columns <i>subject</i>, <i>run</i>, <i>condition</i> and <i>path</i>.</p><p>In the dialog of Functional ROIs, type the
      <i>Localiser</i>. Then choose an <i>Atlas</i>, or tick <i>Make parcels from the group</i>.</p>
nodes:
  - {id: study, node: Example Study, settings: {study: LOCALISER}, at: [0, 1], label: 12 simulated subjects}
  - id: rois
    node: Functional ROIs
    inputs: [study, "study:2"]
    settings: {localiserCondition: faces}
    at: [1, 1]
    label: top tenth for faces
    golden: [1, 2, 3]
  - id: test
    node: LDA + Permutation
    inputs: [rois]
    settings: {effectColumn: condition, pairColumn: subject}
    at: [2, 1]
    label: do the conditions differ?
    golden: [1]
