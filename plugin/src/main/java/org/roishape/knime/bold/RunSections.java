package org.roishape.knime.bold;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.roishape.knime.node.SurfaceControls;

/** The sections of the two dialogs for BOLD runs; each shows those that it has controls in. */
final class RunSections {
    private RunSections() {}

    @Section(title = "Model")
    interface Model {}

    @Section(title = "ROIs")
    @After(Model.class)
    interface Start {}

    @Section(title = "Runs and events")
    @After(Start.class)
    interface Runs {}

    @Section(title = "Study")
    @After(Runs.class)
    @Advanced
    interface Study {}

    @Section(title = "Confounds")
    @After(Study.class)
    @Advanced
    interface Confounds {}

    @Section(title = SurfaceControls.SECTION)
    @After(Confounds.class)
    @Advanced
    interface OnSurface {}

    @Section(title = "Checks against chance")
    @After(OnSurface.class)
    @Advanced
    interface Checks {}

    @Section(title = "Optimisation")
    @After(Checks.class)
    @Advanced
    interface Optimisation {}

    @Section(title = "Wavelet analysis")
    @After(Optimisation.class)
    @Advanced
    interface Wavelets {}

    @Section(title = "Failures")
    @After(Wavelets.class)
    @Advanced
    interface Failures {}
}
