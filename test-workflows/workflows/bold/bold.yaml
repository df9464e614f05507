description: Takes two subjects' runs to maps, peaks and optimised ROIs, and measures the maps' shape in those ROIs.
tolerance: 1.0e-6
nodes:
  - {id: study, node: Example Study, settings: {study: XWT, greyMatter: false, subjects: 2, seed: 2}}
  - id: map
    node: Activation Map
    inputs: [study, "study:3"]
    settings: {contrast: face - house, smoothing: 6.0}
    rowWise: true
    golden: [1]
  - id: peaks
    node: Peak Finder
    inputs: [map]
    settings: {minDistance: 24.0, minClusterVoxels: 10, maxPeaks: 3}
    golden: [1]
  - id: optimise
    node: XWT Coherence Optimizer
    inputs: [map, "study:3", peaks]
    settings: {shifts: 0}
    warning: not compared with chance
    rowWise: true
    golden: [1, 2]
  - {id: moments, node: Moment Invariants, inputs: [optimise], settings: {weights: VALUE}, golden: [1]}
