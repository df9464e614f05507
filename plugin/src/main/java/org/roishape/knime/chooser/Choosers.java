package org.roishape.knime.chooser;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.filehandling.core.connections.FSLocationSpec;
import org.knime.node.parameters.updates.Effect;
import org.roishape.knime.location.FileChoice;

/** Gives KNIME settings classes with its own file choosers, and reads the choices back. */
public final class Choosers {
    private static final Map<Class<?>, Class<?>> SHOWN = new HashMap<>();

    private Choosers() {}

    /** The class that KNIME is to show and store for these settings. */
    public static synchronized <P> Class<? extends P> shown(Class<P> settings) {
        List<Field> files = files(settings);
        return files.isEmpty()
                ? settings
                : SHOWN.computeIfAbsent(settings, type -> Subclass.define(type, files, Selection.FOUND))
                        .asSubclass(settings);
    }

    /**
     * The settings that KNIME hands over, with each {@link FileChoice} set to what its widget holds.
     *
     * @param port the file system at the node's port, which then has all its files, as in KNIME's own nodes
     */
    public static <P> P read(Class<P> settings, Object shown, @Nullable FSLocationSpec port) {
        try {
            for (Field file : files(settings)) {
                file.setAccessible(true);
                FileChoice choice = new FileChoice(Selection.FOUND.unwrap(
                        shown.getClass().getField(file.getName()).get(shown)));
                file.set(shown, port == null ? choice : choice.on(port));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return settings.cast(shown);
    }

    /** Of settings that were {@link #read}, the files whose choosers are never hidden. Folders may yet be made. */
    public static <P> List<FileChoice> alwaysRead(Class<P> settings, P read) {
        List<FileChoice> choices = new ArrayList<>();
        try {
            for (Field file : files(settings)) {
                if (!file.isAnnotationPresent(Effect.class)
                        && !List.of(file.getAnnotation(Chooser.class).value()).contains(Chooser.Of.FOLDER)) {
                    file.setAccessible(true);
                    choices.add((FileChoice) file.get(read));
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return choices;
    }

    private static List<Field> files(Class<?> settings) {
        return Stream.<Class<?>>iterate(settings, Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> field.getType() == FileChoice.class)
                .toList();
    }
}
