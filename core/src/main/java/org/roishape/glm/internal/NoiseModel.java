package org.roishape.glm.internal;

/** How noise is taken to depend on that of the volume before. */
public enum NoiseModel {
    /** AR(1), allowing for the bias and the uncertainty of each voxel's coefficient. */
    AR1,
    /** AR(1) with the residuals' own coefficient, as in nipy; p-values are somewhat too small. */
    AR1_UNCORRECTED,
    /** Not at all: ordinary least squares. On real runs p-values are far too small. */
    WHITE
}
