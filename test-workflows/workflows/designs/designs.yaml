description: Designs in LDA + Permutation, with a new node's own settings, and with an effect, pairs and a covariate.
nodes:
  - {id: study, node: Example Study, settings: {subjects: 16, paired: true, stretch: 2.0}}
  - {id: regions, node: ROI Mask, inputs: [study, "study:2"], settings: {rois: "1,2"}}
  - {id: moments, node: Moment Invariants, inputs: [regions], settings: {weights: VALUE, threshold: 2.3}}
  - {id: fresh, node: LDA + Permutation, inputs: [moments], settings: {pairColumn: subject}, golden: [1]}
  - id: adjusted
    node: LDA + Permutation
    inputs: [moments]
    settings: {effectColumn: group, pairColumn: subject, covariates: [mean_active], features: [J1], baseline: A, variance: EQUAL}
    at: [3, 1]
    warning: few subjects in 1 of 2 tests
    golden: [1, 3]
  - id: released
    node: Shape Comparison (deprecated)
    inputs: [study, "study:2"]
    settings: {design: {effectColumn: group, pairColumn: subject}, familyWiseCorrection: MIN_P, permutations: 500}
    at: [1, 2]
    warning: few subjects in 1 of 4 tests
    golden: [1]
