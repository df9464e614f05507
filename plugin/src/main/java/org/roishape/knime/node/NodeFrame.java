package org.roishape.knime.node;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.filehandling.core.port.FileSystemPortObject;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts;
import org.knime.node.parameters.NodeParameters;
import org.roishape.knime.chooser.Choosers;

/**
 * Describes a node to KNIME. Table outputs come first, then image outputs, and last the optional {@link ReportPort}.
 *
 * @param <P> the node's settings
 */
public final class NodeFrame<P extends NodeParameters> {
    private final String name;
    private final String icon;
    private final Class<P> parameters;
    private final List<Port> inputs = new ArrayList<>();
    private final List<Port> tables = new ArrayList<>();
    private final List<Port> figures = new ArrayList<>();
    private String summary = "";
    private String description = "";
    private String view = "";
    private String references = "";
    private String moreInputs = "";
    private boolean showsReportPort;
    private String fileSystem = "";
    private NodeFactory.NodeType type = NodeFactory.NodeType.Manipulator;
    private String[] keywords = {};

    private record Port(String name, String description, PortType type) {
        RequirePorts.ConfigurablePort fixed(RequirePorts.RequirePortName group) {
            return group.name(name).description(description).fixed(type);
        }

        RequirePorts.ConfigurablePort extendable(RequirePorts.RequirePortName group) {
            return group.name(name).description(description).extendable().supportedTypes(type);
        }

        RequirePorts.ConfigurablePort.OptionalConfigurablePort optional(RequirePorts.RequirePortName group) {
            return group.name(name).description(description).optional().supportedTypes(type);
        }
    }

    /** @param icon the name of a PNG file among the bundle's icons */
    public NodeFrame(String name, String icon, Class<P> parameters) {
        this.name = name;
        this.icon = icon;
        this.parameters = parameters;
    }

    /** One sentence, and the full description in XHTML. */
    public NodeFrame<P> describe(String sentence, String full) {
        summary = sentence;
        description = full;
        return this;
    }

    /** Begins the description of a node that plugin.xml marks as deprecated, with how it differs from its successor. */
    public NodeFrame<P> superseded(String difference) {
        description = "<p><b>A newer node has the same name.</b> " + difference + "</p>" + description;
        return this;
    }

    /** Ends the description with the papers that the node's method comes from. */
    public NodeFrame<P> cites(Paper... papers) {
        references = Stream.of(papers)
                .map(paper -> "<li>" + paper.reference() + "</li>")
                .collect(Collectors.joining("", "<p><b>References</b></p><ul>", "</ul>"));
        return this;
    }

    public NodeFrame<P> type(NodeFactory.NodeType kind) {
        type = kind;
        return this;
    }

    public NodeFrame<P> keywords(String... words) {
        keywords = Stream.concat(Stream.of("fMRI", "neuroimaging"), Stream.of(words))
                .toArray(String[]::new);
        return this;
    }

    /** Adds a table input. All of a node's ports need different names. */
    public NodeFrame<P> input(String port, String text) {
        inputs.add(new Port(port, text, BufferedDataTable.TYPE));
        return this;
    }

    public NodeFrame<P> optionalInput(String port, String text) {
        inputs.add(new Port(port, text, BufferedDataTable.TYPE_OPTIONAL));
        return this;
    }

    /** Lets the user add further table inputs. */
    public NodeFrame<P> moreInputs(String text) {
        moreInputs = text;
        return this;
    }

    /** Lets the user add a file system port after the table inputs. Every file of the dialog is then on it. */
    public NodeFrame<P> fileSystem(String text) {
        fileSystem = text;
        return this;
    }

    public NodeFrame<P> output(String port, String text) {
        tables.add(new Port(port, text, BufferedDataTable.TYPE));
        return this;
    }

    /** Adds an image output. */
    public NodeFrame<P> figure(String port, String text) {
        figures.add(new Port(port, text, ImagePortObject.TYPE));
        return this;
    }

    /** Gives the node a view of its {@link Run#report}, and lets the user add an output for it. */
    public NodeFrame<P> view(String text) {
        view = text;
        return this;
    }

    /** Starts the node with its report's output. Never for a released node, whose saved copies would gain a port. */
    public NodeFrame<P> showReportPort() {
        showsReportPort = true;
        return this;
    }

    /** Ends the description. The planner runs both on configuring and before executing. */
    public DefaultNode build(BiFunction<P, Inputs, NodeJob> planner) {
        Execution<P> execution =
                new Execution<>(name, parameters, planner, tables.size(), figures.size(), !view.isEmpty());
        DefaultNode node = DefaultNode.create()
                .name(name)
                .icon("../icons/" + icon + ".png")
                .shortDescription(summary)
                .fullDescription(description + references)
                .sinceVersion(5, 8, 0)
                .dynamicPorts(this::addPorts)
                .model(model -> model.parametersClass(Choosers.shown(parameters))
                        .configure(execution::configure)
                        .execute(execution::execute))
                .nodeType(type)
                .keywords(keywords);
        try {
            return view.isEmpty() ? node : node.addView(start -> ReportView.define(start, view));
        } catch (LinkageError e) {
            // A KNIME whose view API has changed costs the view, not the node.
            NodeLogger.getLogger(NodeFrame.class).warn(name + " has no view in this version of KNIME.", e);
            return node;
        }
    }

    private void addPorts(RequirePorts.DynamicPortsAdder adder) {
        inputs.forEach(port -> adder.addInputPortGroup(port.name, port::fixed));
        if (!moreInputs.isEmpty()) {
            Port port = new Port("Further input", moreInputs, BufferedDataTable.TYPE);
            adder.addInputPortGroup(port.name, port::extendable);
        }
        if (!fileSystem.isEmpty()) {
            Port port = new Port("File System Connection", fileSystem, FileSystemPortObject.TYPE);
            adder.addInputPortGroup(port.name, port::optional);
        }
        Stream.concat(tables.stream(), figures.stream())
                .forEach(port -> adder.addOutputPortGroup(port.name, port::fixed));
        if (!view.isEmpty()) {
            Port port = new Port(ReportPort.NAME, ReportPort.DESCRIPTION, BufferedDataTable.TYPE);
            adder.addOutputPortGroup(
                    port.name,
                    group -> showsReportPort ? port.optional(group).defaultPortType(port.type) : port.optional(group));
        }
    }
}
