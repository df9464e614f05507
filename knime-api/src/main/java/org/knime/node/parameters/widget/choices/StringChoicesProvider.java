package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

public interface StringChoicesProvider extends ChoicesStateProvider<StringChoice> {
    default List<String> choices(NodeParametersInput input) {
        return List.of();
    }

    default List<StringChoice> computeState(NodeParametersInput input) {
        return List.of();
    }

    default void init(StateProvider.StateProviderInitializer initializer) {}
}
