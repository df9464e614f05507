package org.roishape.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** Asks for dialogs and views through the services that KNIME's browser front end calls. */
final class Pages {
    private Pages() {}

    static JsonNode dialog(NativeNodeContainer node) throws IOException {
        var services = NodeDialogManager.getInstance().getDataServiceManager();
        return Driver.JSON.readTree(services.callInitialDataService(NodeWrapper.of(node)));
    }

    /** Calls the dialog's service, as its front end does when a control changes. */
    static JsonNode call(NativeNodeContainer node, JsonNode call) throws IOException {
        var services = NodeDialogManager.getInstance().getDataServiceManager();
        return Driver.JSON.readTree(services.callRpcDataService(NodeWrapper.of(node), call.toString()));
    }

    /** Does what the dialog's OK button does. */
    static JsonNode apply(NativeNodeContainer node, JsonNode dialog) throws IOException {
        var services = NodeDialogManager.getInstance().getDataServiceManager();
        return Driver.JSON.readTree(services.callApplyDataService(NodeWrapper.of(node), dialog.toString()));
    }

    /** Gives the view's page and the data that it starts from, or nothing if the node has no view. */
    static Map<String, Object> view(NativeNodeContainer node) throws IOException, InvalidSettingsException {
        Map<String, Object> view = new LinkedHashMap<>();
        if (!NodeViewManager.hasNodeView(node)) {
            return view;
        }
        NodeViewManager views = NodeViewManager.getInstance();
        NodeWrapper wrapper = NodeWrapper.of(node);
        views.updateNodeViewSettings(node);
        try (InputStream page = views.getPageResourceManager().getPage(wrapper).getInputStream()) {
            view.put("page", new String(page.readAllBytes(), UTF_8));
        }
        var services = views.getDataServiceManager();
        if (services.getDataServiceOfType(wrapper, InitialDataService.class).isPresent()) {
            view.put("data", Driver.JSON.readTree(services.callInitialDataService(wrapper)));
        }
        return view;
    }
}
