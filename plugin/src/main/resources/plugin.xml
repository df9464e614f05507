<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="roishape" name="RoiShape" path="/community" icon="org/roishape/knime/icons/category.png"
      description="The shape of fMRI activation in regions of interest"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/roishape" factory-class="org.roishape.knime.reader.NiftiReader2NodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.writer.NiftiWriterNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.writer.ReportWriterNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.viewer.ImageViewerNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.example.ExampleStudyNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.compare.ShapeComparison2NodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.mask.RoiMaskNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.moments.MomentInvariantsNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.lda.LdaPermutationNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.cpsm.CpsmCompareNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.cmrep.CmrepFitNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.cmrep.CmrepSampleNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.cmrep.CmrepProjectNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.cmrep.MorphometryNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.group.GroupStatisticsNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.bold.ActivationMapNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.peaks.PeakFinderNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.bold.XwtOptimizerNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.fibres.FibreConsistencyNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.froi.FunctionalRoisNodeFactory"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.reader.NiftiReaderNodeFactory" deprecated="true"/>
    <node category-path="/community/roishape" factory-class="org.roishape.knime.compare.ShapeComparisonNodeFactory" deprecated="true"/>
  </extension>

  <extension point="org.knime.core.DataType">
    <DataType cellClass="org.roishape.knime.cell.ImageCell">
      <serializer cellClass="org.roishape.knime.cell.ImageCell" serializerClass="org.roishape.knime.cell.ImageCell$Serializer"/>
    </DataType>
    <DataType cellClass="org.roishape.knime.cell.RoiCell">
      <serializer cellClass="org.roishape.knime.cell.RoiCell" serializerClass="org.roishape.knime.cell.RoiCell$Serializer"/>
    </DataType>
    <DataType cellClass="org.roishape.knime.cell.ModelCell">
      <serializer cellClass="org.roishape.knime.cell.ModelCell" serializerClass="org.roishape.knime.cell.ModelCell$Serializer"/>
    </DataType>
  </extension>

  <extension point="org.knime.core.DataValueRenderer">
    <dataValue valueClass="org.roishape.knime.cell.ImageValue">
      <renderer rendererFactoryClass="org.roishape.knime.cell.ThumbnailRenderer$Factory" suggestAsDefault="true"/>
      <renderer rendererFactoryClass="org.roishape.knime.cell.ThumbnailRenderer$SummaryFactory" suggestAsDefault="false"/>
    </dataValue>
    <dataValue valueClass="org.roishape.knime.cell.RoiValue">
      <renderer rendererFactoryClass="org.roishape.knime.cell.ThumbnailRenderer$Factory" suggestAsDefault="true"/>
      <renderer rendererFactoryClass="org.roishape.knime.cell.ThumbnailRenderer$SummaryFactory" suggestAsDefault="false"/>
    </dataValue>
    <dataValue valueClass="org.roishape.knime.cell.ModelValue">
      <renderer rendererFactoryClass="org.roishape.knime.cell.ThumbnailRenderer$Factory" suggestAsDefault="true"/>
      <renderer rendererFactoryClass="org.roishape.knime.cell.ThumbnailRenderer$SummaryFactory" suggestAsDefault="false"/>
    </dataValue>
  </extension>

  <extension point="org.knime.core.DataValueFormatter">
    <formatter formatterClass="org.roishape.knime.cell.SignificantDigits" factoryClass="org.roishape.knime.cell.SignificantDigits$Factory"/>
  </extension>
</plugin>
