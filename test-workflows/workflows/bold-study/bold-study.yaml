description: Fits two contrasts in one pass, in percent, and optimises ROIs against the noise of the GLM's residuals.
tolerance: 1.0e-6
nodes:
  - {id: study, node: Example Study, settings: {study: XWT, greyMatter: false, subjects: 2, seed: 2}}
  - id: maps
    node: Activation Map
    inputs: [study, "study:3"]
    settings: {contrast: "face - house\nfaces = face", together: true, percent: true}
    warning: 2 contrasts or tasks
    golden: [1]
  - id: optimise
    node: XWT Coherence Optimizer
    inputs: [study, "study:3", "study:2"]
    settings: {noise: RESIDUAL, shifts: 0, heldOutColumn: held_out, sameEvents: true}
    warning: No grey-matter mask
    golden: [1, 2]
