package org.roishape.knime.node;

import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.migration.ConfigMigration;
import org.knime.node.parameters.migration.NodeParametersMigration;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** What goes with KNIME's column filter: the columns of the first input that it offers, and older settings. */
public final class ColumnLists {
    private ColumnLists() {}

    static List<DataColumnSpec> columns(DataTableSpec spec, Kind kind) {
        return spec.stream().filter(column -> kind.suggests(column.getType())).toList();
    }

    /** The kind of column that a filter's field offers. */
    static Kind kind(Field filter) {
        Class<?> offered = filter.getAnnotation(ChoicesProvider.class).value();
        return offered == Stored.class ? Kind.STORED : offered == Numbers.class ? Kind.NUMBER : Kind.PLAIN;
    }

    private static List<DataColumnSpec> columns(NodeParametersInput input, Kind kind) {
        return input.getInTableSpec(0).map(spec -> columns(spec, kind)).orElse(List.of());
    }

    /** What a filter in an open dialog lets through, with the columns picked by hand that are gone. */
    public static List<String> chosen(ColumnFilter filter, NodeParametersInput input, Kind kind) {
        return Stream.of(filter.getMissingSelected(List.of()), filter.filter(columns(input, kind)))
                .flatMap(Stream::of)
                .distinct()
                .toList();
    }

    /** Columns of text or numbers. */
    public static final class Plain implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return columns(input, Kind.PLAIN);
        }
    }

    /** Columns of numbers. */
    public static final class Numbers implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return columns(input, Kind.NUMBER);
        }
    }

    /** Columns of images, ROIs or models. */
    public static final class Stored implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return columns(input, Kind.STORED);
        }
    }

    /**
     * Keeps the key under which version 1.0 stored a list of names. As the filter's {@code @Migration}, it lets names
     * there, saved or from a flow variable, take the filter's place. As the {@code @Persistor} of a field without a
     * widget, it stores the key empty.
     */
    public abstract static class FromNames
            implements NodeParametersMigration<ColumnFilter>, NodeParametersPersistor<String[]> {
        private final String key;

        protected FromNames(String key) {
            this.key = key;
        }

        @Override
        public final List<ConfigMigration<ColumnFilter>> getConfigMigrations() {
            return List.of(
                    ConfigMigration.builder(settings -> new ColumnFilter(names(settings)))
                            .withDeprecatedConfigPath(key)
                            .withMatcher(settings -> names(settings).length > 0)
                            .build(),
                    ConfigMigration.builder(settings -> new ColumnFilter()).build());
        }

        private String[] names(NodeSettingsRO settings) {
            return settings.getStringArray(key, new String[0]);
        }

        @Override
        public final String[] load(NodeSettingsRO settings) {
            return new String[0];
        }

        @Override
        public final void save(String[] none, NodeSettingsWO settings) {
            settings.addStringArray(key, new String[0]);
        }

        @Override
        public final String[][] getConfigPaths() {
            return new String[][] {{key}};
        }
    }
}
