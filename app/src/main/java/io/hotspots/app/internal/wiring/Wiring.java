package io.hotspots.app.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.multibindings.Multibinder;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.Invocation;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.file.TableFormat;
import io.hotspots.io.internal.reader.CohortReader;
import io.hotspots.report.Report;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;

/** What a job may ask for: its command, the call and its recipe, the terminal, the readers, the writers, the executor, and all of {@link PluginModule}. */
final class Wiring extends AbstractModule {
    private final JobCommand command;
    private final Invocation invocation;
    private final Terminal terminal;
    private final ExecutorService executor;

    Wiring(JobCommand command, Invocation invocation, Terminal terminal, ExecutorService executor) {
        this.command = command;
        this.invocation = invocation;
        this.terminal = terminal;
        this.executor = executor;
    }

    @Override
    protected void configure() {
        binder().requireAtInjectOnConstructors();
        install(new PluginModule());
        bindCommand(command.getClass());
        bind(Invocation.class).toInstance(invocation);
        bind(Terminal.class).toInstance(terminal);
        bind(ExecutorService.class).toInstance(executor);
        Multibinder<TableFormat> readers = Multibinder.newSetBinder(binder(), TableFormat.class);
        TableFormat.builtIn().forEach(format -> readers.addBinding().toInstance(format));
        MapBinder<String, Report.Format> writers = MapBinder.newMapBinder(binder(), String.class, Report.Format.class);
        for (Report.Format format : Report.Format.values()) {
            writers.addBinding(format.name().toLowerCase(Locale.ROOT)).toInstance(format);
        }
    }

    private <C> void bindCommand(Class<C> type) {
        bind(type).toInstance(type.cast(command));
    }

    @Provides
    @Singleton
    Recipe recipe() {
        return command.recipe();
    }

    @Provides
    CohortReader reader(Set<TableFormat> formats) {
        return new CohortReader(formats);
    }
}
