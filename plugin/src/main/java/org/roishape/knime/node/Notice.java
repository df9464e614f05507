package org.roishape.knime.node;

import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;

/** A box of text in a dialog, for a field with {@code @TextMessage}. It is made anew when a setting that it follows changes. */
public abstract class Notice implements StateProvider<Optional<TextMessage.Message>> {
    @Override
    public final void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        follow(initializer);
    }

    /** Takes the suppliers of the settings that the text depends on. */
    protected abstract void follow(StateProviderInitializer settings);

    protected static Optional<TextMessage.Message> info(String title, String text) {
        return Optional.of(new TextMessage.Message(title, text, TextMessage.MessageType.INFO));
    }

    /** Names what advanced controls add to the result, since a folded control must not change it unseen. */
    protected static Optional<TextMessage.Message> advanced(List<String> sentences) {
        return sentences.isEmpty() ? Optional.empty() : info("Under advanced settings", String.join(" ", sentences));
    }
}
