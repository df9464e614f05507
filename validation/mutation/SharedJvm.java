import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.pitest.boot.HotSwapAgent;
import org.pitest.classpath.CodeSource;
import org.pitest.mutationtest.build.MutationGrouper;
import org.pitest.mutationtest.build.MutationGrouperFactory;
import org.pitest.mutationtest.commandline.OptionsParser;
import org.pitest.mutationtest.commandline.ParseResult;
import org.pitest.mutationtest.commandline.PluginFilter;
import org.pitest.mutationtest.config.PluginServices;
import org.pitest.mutationtest.config.SettingsFactory;
import org.pitest.mutationtest.engine.Mutant;
import org.pitest.mutationtest.environment.EnvironmentResetPlugin;
import org.pitest.mutationtest.environment.ResetEnvironment;
import org.pitest.mutationtest.execute.CatchNewClassLoadersTransformer;
import org.pitest.mutationtest.tooling.EntryPoint;

/**
 * Lets PIT try the mutants of all classes in one JVM. By itself it starts one for each class, which costs
 * more than these tests do. Nothing that one mutant leaves behind may then fail the tests of the next.
 */
public final class SharedJvm {
    private SharedJvm() {}

    /** Takes the arguments of PIT's command line. */
    public static void main(String[] args) throws Exception {
        PluginServices plugins = PluginServices.makeForContextLoader();
        ParseResult parsed = new OptionsParser(new PluginFilter(plugins)).parse(args);
        if (!parsed.isOk()) {
            throw new IllegalArgumentException(parsed.getErrorMessage().orElse(""));
        }
        SettingsFactory settings = new SettingsFactory(parsed.getOptions(), plugins) {
            @Override
            public MutationGrouperFactory getMutationGrouper() {
                return new OneBatch();
            }
        };
        Optional<Exception> error = new EntryPoint()
                .execute(null, parsed.getOptions(), settings, Map.of())
                .getError();
        if (error.isPresent()) {
            throw error.get();
        }
    }

    private static final class OneBatch implements MutationGrouperFactory {
        @Override
        public String description() {
            return "One batch";
        }

        @Override
        public MutationGrouper makeFactory(Properties properties, CodeSource code, int threads, int size) {
            return (classes, mutants) -> mutants.isEmpty() ? List.of() : List.of(List.copyOf(mutants));
        }
    }

    /** Before each mutant, puts back the class of the one before, and empties what that class has cached. */
    public static final class Restore implements EnvironmentResetPlugin, ResetEnvironment {
        private String last = "";

        @Override
        public String description() {
            return "Restores the last class";
        }

        @Override
        public ResetEnvironment make() {
            return this;
        }

        @Override
        public void resetFor(Mutant mutant) {
            String next = mutant.getDetails().getClassName().asJavaName();
            try {
                // What a class computes when it is loaded must not come from a mutant.
                Class.forName(next);
                if (!last.isEmpty()) {
                    forget(Class.forName(last));
                    if (!last.equals(next)) {
                        restore(Class.forName(last));
                    }
                }
            } catch (IOException | ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
            last = next;
        }

        private static void restore(Class<?> type) throws IOException {
            String name = type.getName().replace('.', '/');
            try (InputStream file = type.getResourceAsStream("/" + name + ".class")) {
                byte[] original = file.readAllBytes();
                // PIT would otherwise put its mutant in place of whatever is swapped in.
                CatchNewClassLoadersTransformer.setMutant(name, original);
                if (!HotSwapAgent.hotSwap(type, original)) {
                    throw new IOException("Cannot restore " + type);
                }
            }
        }

        private static void forget(Class<?> type) throws IllegalAccessException {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) && field.getType() == Map.class) {
                    field.setAccessible(true);
                    if (field.get(null) instanceof ConcurrentHashMap<?, ?> cache) {
                        cache.clear();
                    }
                }
            }
        }
    }

    /** Leaves out the slow tests, and makes the others' fixtures before there is any mutant. */
    public static final class QuickTests implements PostDiscoveryFilter {
        private static final List<String> SLOW =
                List.of(System.getProperty("slowTests", "").split(":"));

        @Override
        public FilterResult apply(TestDescriptor test) {
            if (!(test.getSource().orElse(null) instanceof MethodSource method)) {
                return FilterResult.included("no test");
            }
            try {
                Class.forName(method.getClassName());
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
            return FilterResult.includedIf(!SLOW.contains(method.getMethodName()));
        }
    }
}
