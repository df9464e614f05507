package org.roishape.driver;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.port.PortType;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.filehandling.core.port.FileSystemPortObject;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/** Puts a workflow together from a recipe, through the calls that KNIME's editor makes. */
final class Builder {
    private static final int COLUMN_WIDTH = 180;
    private static final int ROW_HEIGHT = 160;
    private static final int MARGIN = 20;

    private Builder() {}

    static boolean build(WorkflowManager workflow, JsonNode recipe) throws Exception {
        workflow.setContainerMetadata(WorkflowMetadata.fluentBuilder()
                .withPlainContent()
                .withLastModifiedNow()
                .withDescription(recipe.path("description").asText())
                .withAuthor("RoiShape")
                .build());
        setVariables(workflow, recipe.path("variables"));
        Map<String, NodeID> ids = new HashMap<>();
        for (JsonNode step : recipe.get("nodes")) {
            NodeID id = add(workflow, step);
            var node = (NativeNodeContainer) workflow.getNodeContainer(id);
            place(node, step, ids.size());
            connect(node, step, ids);
            if (step.has("settings") || step.has("controlled") || step.has("without")) {
                Settings.change(node, step);
            }
            ids.put(step.get("id").asText(), id);
        }
        recipe.path("annotations").forEach(note -> annotate(workflow, note));
        return true;
    }

    private static NodeID add(WorkflowManager workflow, JsonNode step) throws Exception {
        var factory = Catalogue.factory(step.get("node").asText());
        Map<String, PortType> added = new LinkedHashMap<>();
        if (step.path("fileSystemPort").asBoolean()) {
            added.put("File System Connection", FileSystemPortObject.TYPE);
        }
        if (step.path("reportPort").asBoolean()) {
            added.put("Report", BufferedDataTable.TYPE);
        }
        int furtherInputs = step.path("furtherInputs").asInt();
        if (added.isEmpty() && furtherInputs == 0) {
            return workflow.createAndAddNode(factory);
        }
        var ports = ((ConfigurableNodeFactory<?>) factory).createNodeCreationConfig();
        var groups = ports.getPortConfig().orElseThrow().getExtendablePorts();
        added.forEach((group, type) -> groups.get(group).addPort(type));
        for (int n = 0; n < furtherInputs; n++) {
            groups.get("Further input").addPort(BufferedDataTable.TYPE);
        }
        return workflow.addNodeAndApplyContext(factory, ports, -1);
    }

    static boolean setVariables(WorkflowManager workflow, JsonNode variables) {
        variables
                .fields()
                .forEachRemaining(
                        entry -> workflow.addWorkflowVariables(false, variable(entry.getKey(), entry.getValue())));
        return true;
    }

    private static FlowVariable variable(String name, JsonNode value) {
        if (value.isArray()) {
            return new FlowVariable(
                    name, VariableType.StringArrayType.INSTANCE, Driver.JSON.convertValue(value, String[].class));
        }
        if (value.isInt()) {
            return new FlowVariable(name, value.asInt());
        }
        return value.isNumber() ? new FlowVariable(name, value.asDouble()) : new FlowVariable(name, value.asText());
    }

    /** An input is "id" or "id:port". Port 0 carries flow variables, so data ports count from 1. */
    private static void connect(NodeContainer node, JsonNode step, Map<String, NodeID> ids) {
        int port = 0;
        for (JsonNode input : step.path("inputs")) {
            port++;
            if (!input.isNull()) {
                String[] source = input.asText().split(":");
                int sourcePort = source.length > 1 ? Integer.parseInt(source[1]) : 1;
                node.getParent().addConnection(ids.get(source[0]), sourcePort, node.getID(), port);
            }
        }
        if (step.has("after")) {
            node.getParent().addConnection(ids.get(step.get("after").asText()), 0, node.getID(), 0);
        }
    }

    private static void place(NodeContainer node, JsonNode step, int index) {
        int x = step.path("at").path(0).asInt(index) * COLUMN_WIDTH + (COLUMN_WIDTH - 32) / 2;
        int y = step.path("at").path(1).asInt(0) * ROW_HEIGHT + 2 * MARGIN;
        node.setUIInformation(
                NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
        if (step.has("label")) {
            AnnotationData label = node.getNodeAnnotation().getData().clone();
            label.setText(step.get("label").asText());
            node.getNodeAnnotation().copyFrom(label, false);
        }
    }

    private static void annotate(WorkflowManager workflow, JsonNode note) {
        JsonNode box = note.get("box");
        var data = new AnnotationData();
        data.setText(note.get("html").asText());
        data.setContentType(ContentTypeEnum.HTML);
        data.setDimension(
                box.get(0).asInt() * COLUMN_WIDTH,
                box.get(1).asInt() * ROW_HEIGHT,
                box.get(2).asInt() * COLUMN_WIDTH - MARGIN,
                box.get(3).asInt() * ROW_HEIGHT - MARGIN);
        data.setBgColor(0xFFFFFF);
        data.setBorderColor(0x1E6DA8);
        data.setBorderSize(2);
        workflow.addWorkflowAnnotation(data, -1);
    }
}
