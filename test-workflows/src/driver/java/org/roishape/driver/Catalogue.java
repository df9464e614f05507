package org.roishape.driver;

import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.Node;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.extension.CategoryExtension;
import org.knime.core.node.extension.NodeFactoryProvider;

/** What KNIME's node repository knows of the RoiShape nodes. */
final class Catalogue {
    private static final String BUNDLE = "org.roishape";
    private static final String REPOSITORY = "org.knime.workbench.repository.";
    private static final String FACTORY = "factory-class";

    private Catalogue() {}

    /** Finds a RoiShape node by its name, or any node by its factory class. */
    static NodeFactory<NodeModel> factory(String name) throws Exception {
        if (name.equals("Store Connector")) {
            return new StoreConnector();
        }
        if (name.equals("No Rows")) {
            return new NoRows();
        }
        if (name.startsWith("org.")) {
            return NodeFactoryProvider.getInstance()
                    .getNodeFactory(name)
                    .orElseThrow(() -> new IllegalArgumentException("KNIME has no factory " + name));
        }
        for (IConfigurationElement element : registered()) {
            NodeFactory<NodeModel> factory = factory(element.getAttribute(FACTORY));
            if (factory.getNodeName().equals(name)) {
                return factory;
            }
        }
        throw new IllegalArgumentException("KNIME has no RoiShape node named " + name);
    }

    static List<Object> describe() throws Exception {
        List<Object> nodes = new ArrayList<>();
        for (IConfigurationElement element : registered()) {
            NodeFactory<NodeModel> factory = factory(element.getAttribute(FACTORY));
            Map<String, Object> facts = description(Node.invokeGetNodeDescription(factory), factory);
            facts.put("factory", factory.getClass().getName());
            facts.put("name", factory.getNodeName());
            facts.put("deprecated", factory.isDeprecated());
            URL icon = factory.getIcon();
            facts.put("icon", icon == null ? "" : icon.getPath());
            facts.put("iconWidth", icon == null ? 0 : ImageIO.read(icon).getWidth());
            facts.put("category", category(element.getAttribute("category-path")));
            nodes.add(facts);
        }
        return nodes;
    }

    private static Map<String, Object> description(NodeDescription description, NodeFactory<NodeModel> factory) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("summary", description.getShortDescription().orElse(""));
        facts.put("intro", description.getIntro().orElse(""));
        var node = new Node(factory);
        List<String> ports = new ArrayList<>();
        for (int i = 0; i < node.getNrInPorts() - 1; i++) {
            ports.add(description.getInportDescription(i));
        }
        // KNIME describes an optional output in its group, even where the node starts with it. Ours comes last.
        var optional = description.getDynamicOutPortGroups();
        for (int i = 0; i < node.getNrOutPorts() - 1; i++) {
            boolean inGroup =
                    i == node.getNrOutPorts() - 2 && description.getOutportName(i) == null && !optional.isEmpty();
            ports.add(inGroup ? optional.get(0).getGroupDescription() : description.getOutportDescription(i));
        }
        facts.put("ports", ports);
        facts.put(
                "inputs",
                IntStream.range(0, node.getNrInPorts() - 1)
                        .mapToObj(description::getInportName)
                        .toList());
        Map<String, String> options = new LinkedHashMap<>();
        for (var group : description.getDialogOptionGroups()) {
            group.getOptions().forEach(option -> options.put(option.getName(), option.getDescription()));
        }
        facts.put("options", options);
        return facts;
    }

    private static Map<String, Object> category(String path) {
        for (var element : Platform.getExtensionRegistry().getConfigurationElementsFor(REPOSITORY + "categories")) {
            var category = CategoryExtension.fromConfigurationElement(element);
            if (category.getCompletePath().equals(path)) {
                URL icon = Platform.getBundle(category.getContributingPlugin()).getEntry(category.getIcon());
                return Map.of("path", path, "name", category.getName(), "hasIcon", icon != null);
            }
        }
        return Map.of("path", path);
    }

    private static List<IConfigurationElement> registered() {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(REPOSITORY + "nodes"))
                .filter(element -> element.getContributor().getName().equals(BUNDLE))
                .toList();
    }
}
