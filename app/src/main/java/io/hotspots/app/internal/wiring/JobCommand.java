package io.hotspots.app.internal.wiring;

import static java.util.Objects.requireNonNull;

import com.google.inject.Guice;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.CommonOptions;
import io.hotspots.app.internal.options.Defaults;
import io.hotspots.app.internal.options.Invocation;
import io.hotspots.app.internal.options.ThreadOptions;
import io.hotspots.core.Recipe;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * A command: it declares flags, and names the job that acts on them. To add one, write a {@code @Prototype} subclass
 * and a {@link CommandJob}, and list the subclass in {@code HotspotsCommand}. Mix in {@link CommonOptions} and
 * {@link ThreadOptions} for the flags that configure the catalogue and the executor.
 */
public abstract class JobCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    private final Class<? extends CommandJob> job;
    private final Terminal terminal;
    private final Defaults defaults;

    protected JobCommand(Class<? extends CommandJob> job, Terminal terminal, Defaults defaults) {
        this.job = job;
        this.terminal = terminal;
        this.defaults = defaults;
    }

    /** The recipe that the flags state, from which Guice composes the analysis or the monitor. */
    protected Recipe recipe() {
        return Recipe.defaults();
    }

    @Override
    public final Integer call() throws IOException, InterruptedException {
        // Without these, Guice generates classes and walks stacks, which costs more at the start than it ever saves.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        Invocation invocation = new Invocation(requireNonNull(spec), defaults);
        ExecutorService executor = Executors.newFixedThreadPool(invocation.threads());
        try {
            return Guice.createInjector(new Wiring(this, invocation, terminal, executor))
                    .getInstance(job)
                    .run();
        } finally {
            executor.shutdownNow();
        }
    }
}
