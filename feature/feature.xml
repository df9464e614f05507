<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.roishape.feature" label="RoiShape" version="1.2.0.qualifier" provider-name="The RoiShape project">
  <description>Nodes that analyse the shape of fMRI activation in regions of interest: NIfTI input and output, moment
invariants with permutation tests, CPSM, continuous medial models, first-level GLM, and ROI optimisation by wavelet
coherence.</description>
  <copyright>Copyright the RoiShape contributors.</copyright>
  <license url="https://www.gnu.org/licenses/gpl-3.0.txt">RoiShape is free software under the GNU General Public License, version 3 only (GPL-3.0-only).
It comes with no warranty. The file LICENSE in the org.roishape plug-in holds the full text, and
THIRD-PARTY-NOTICES.md beside it lists the libraries inside the plug-in with their licences.</license>
  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.data.uritype" version="5.6.0" match="compatible"/>
    <import plugin="org.knime.filehandling.core" version="5.6.0" match="compatible"/>
  </requires>
  <plugin id="org.roishape" version="0.0.0"/>
</feature>
