package org.roishape.knime.node;

/** The papers that node descriptions cite. The manual's bibliography says how far each was checked. */
public enum Paper {
    BENJAMINI(
            "Benjamini Y, Hochberg Y (1995). Controlling the false discovery rate: a practical and powerful approach to multiple testing. <i>Journal of the Royal Statistical Society B</i> 57, 289-300."),
    DENG(
            "Probably Deng, Zhu and Liu (2012), <i>MICCAI</i>, on optimising fMRI-derived ROIs by coherent functional interaction patterns. Our copy has no title page, so check this before you cite it."),
    FEDORENKO(
            "Fedorenko E, Hsieh PJ, Nieto-Castañón A, Whitfield-Gabrieli S, Kanwisher N (2010). New method for fMRI investigations of language: defining ROIs functionally in individual subjects. <i>Journal of Neurophysiology</i> 104, 1177-1194."),
    FRISTON(
            "Friston KJ et al. (1994). Statistical parametric maps in functional imaging: a general linear approach. <i>Human Brain Mapping</i> 2, 189-210."),
    GRINSTED(
            "Grinsted A, Moore JC, Jevrejeva S (2004). Application of the cross wavelet transform and wavelet coherence to geophysical time series. <i>Nonlinear Processes in Geophysics</i> 11, 561-566."),
    KHULLAR(
            "Khullar S et al. (2011; the year is unconfirmed). A new metric to measure shape differences in fMRI activity."),
    NG(
            "Ng B, Abugharbieh R, Huang X, McKeown MJ (2006). Characterizing fMRI activations within regions of interest (ROIs) using 3D moment invariants. <i>Conference on Computer Vision and Pattern Recognition Workshop</i>."),
    NICHOLS(
            "Nichols TE, Holmes AP (2002). Nonparametric permutation tests for functional neuroimaging: a primer with examples. <i>Human Brain Mapping</i> 15, 1-25."),
    WESTFALL("Westfall PH, Young SS (1993). <i>Resampling-Based Multiple Testing</i>. Wiley."),
    WINKLER(
            "Winkler AM et al. (2014). Permutation inference for the general linear model. <i>NeuroImage</i> 92, 381-397."),
    WORSLEY("Worsley KJ et al. (2002). A general statistical analysis for fMRI data. <i>NeuroImage</i> 15, 1-15."),
    YUSHKEVICH(
            "Yushkevich PA et al. (2007). Hippocampus-specific fMRI group activation analysis using the continuous medial representation. <i>NeuroImage</i> 35, 1516-1530.");

    private final String reference;

    Paper(String reference) {
        this.reference = reference;
    }

    /** In XHTML. */
    String reference() {
        return reference;
    }
}
