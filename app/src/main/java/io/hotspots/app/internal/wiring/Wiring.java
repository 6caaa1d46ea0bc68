package io.hotspots.app.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.multibindings.Multibinder;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.Invocation;
import io.hotspots.core.PluginCatalog;
import io.hotspots.io.internal.file.TableFormat;
import io.hotspots.io.internal.reader.CohortReader;
import io.hotspots.report.Report;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;

/** What a job may ask for: its command, the call, the terminal, the plugins, the readers, the writers and the executor. */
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

    /** What ServiceLoader finds on the class path and in the jars that the call names. */
    @Provides
    @Singleton
    PluginCatalog catalog() {
        PluginCatalog catalog = PluginCatalog.fromClassPath();
        for (Path folder : invocation.pluginFolders()) {
            catalog = catalog.withJars(folder);
        }
        return catalog;
    }

    @Provides
    CohortReader reader(Set<TableFormat> formats) {
        return new CohortReader(formats);
    }
}
