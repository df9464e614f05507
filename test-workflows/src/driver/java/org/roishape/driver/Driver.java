package org.roishape.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.node.KNIMEConstants;

/**
 * Lets the tests operate a running KNIME: one JSON request per line of standard input, one marked
 * line of standard output in reply. It reports what KNIME did and leaves the judging to the tests.
 */
public final class Driver implements IApplication {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final String REPLY = "@reply ";

    private OpenWorkflow workflow;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        context.applicationRunning();
        var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String reply = "\n" + REPLY + JSON.writeValueAsString(replyTo(JSON.readTree(line))) + "\n";
            System.out.write(reply.getBytes(UTF_8));
            System.out.flush();
        }
        return EXIT_OK;
    }

    private Map<String, Object> replyTo(JsonNode request) {
        try {
            return Map.of("result", perform(request));
        } catch (Exception | LinkageError e) {
            var trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            return Map.of("error", trace.toString());
        }
    }

    private Object perform(JsonNode request) throws Exception {
        int node = request.path("node").asInt();
        Path folder = Path.of(request.path("folder").asText());
        String action = request.path("action").asText();
        return switch (action) {
            case "version" -> KNIMEConstants.VERSION;
            case "catalogue" -> Catalogue.describe();
            case "create" -> {
                workflow = OpenWorkflow.create(
                        folder, request.at("/recipe/hubSpace").asText());
                yield Builder.build(workflow.manager(), request.get("recipe"));
            }
            case "open" -> {
                workflow = OpenWorkflow.load(folder);
                yield workflow.loadProblems();
            }
            case "save" -> workflow.save();
            case "close" -> workflow != null && workflow.close();
            case "variables" -> Builder.setVariables(workflow.manager(), request.get("variables"));
            case "configure" -> Settings.change(workflow.node(node), request);
            case "settings" -> Settings.describe(workflow.node(node));
            case "states" -> workflow.states();
            case "execute" -> workflow.execute(node);
            case "reset" -> workflow.reset(node);
            case "cancel" -> workflow.cancel(node, request.get("progress").asDouble());
            case "columns" -> Outputs.columns(workflow.node(node));
            case "outputs" -> Outputs.read(workflow.node(node));
            case "dialog" -> Pages.dialog(workflow.node(node));
            case "call" -> Pages.call(workflow.node(node), request.get("call"));
            case "apply" -> Pages.apply(workflow.node(node), request.get("dialog"));
            case "view" -> Pages.view(workflow.node(node));
            default -> throw new IllegalArgumentException("Unknown action " + action);
        };
    }

    @Override
    public void stop() {
        // The application ends when its standard input does.
    }
}
