title: RoiShape shape comparison
example: true
description: >-
  Tests whether amplitude, pattern, position and shape of activation differ between two groups, in each of six regions. The
  data are simulated, so the truth is known. Execute all nodes, then open the view of Shape Comparison.
annotations:
  - box: [0, 0, 4, 1]
    html: >-
      <h3>Does activation differ between groups, and how?</h3><p>The study is <b>simulated</b>. Each region holds one blob,
      and its name says how group B's differs from group A's. Execute all nodes, then open the view of
      <b>Shape Comparison</b>.</p>
  - box: [0, 2, 2, 2]
    html: >-
      <p><b>Reading the result.</b> The first output has a row per region, and its column <i>finding</i> says what differs
      after correction. A blob that is <i>switched_on</i> or <i>stronger</i> differs in <b>amplitude</b> alone. One that has
      <i>moved</i> or is <i>longer</i> differs in <b>pattern</b>, and then in <b>position</b> or <b>shape</b>. One that is merely
      <i>noisier</i> is no finding. The sizes are B minus A.</p>
  - box: [2, 2, 2, 2]
    html: >-
      <p><b>For your own data</b>, delete Example Study. Connect a NIfTI Reader, on a table that has a <i>path</i> column,
      to the upper input of Shape Comparison.</p><p>In the dialog of Shape Comparison, choose the <i>Effect</i>, the <i>Atlas</i> and its
      <i>Label list</i>. For several conditions in the same subjects, also set <i>Pair by</i>.</p>
nodes:
  - {id: study, node: Example Study, settings: {study: CHANGES}, at: [0, 1], label: 16 + 16 simulated maps}
  - id: compare
    node: Shape Comparison
    inputs: [study, "study:2"]
    settings: {design: {effectColumn: group, baseline: A}}
    at: [1, 1]
    label: B against A
    golden: [1, 2, 3]
