package io.hotspots.app.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.util.Types;
import io.hotspots.api.Plugin;
import io.hotspots.app.internal.options.Invocation;
import io.hotspots.core.Analysis;
import io.hotspots.core.Monitoring;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.PluginPath;
import io.hotspots.core.Recipe;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Binds each kind of plugin as a set, such as {@code Set<Feature>}, and composes the analysis and the monitor from those
 * sets and the call's recipe. It names no kind, so a new one needs nothing here.
 */
final class PluginModule extends AbstractModule {
    private final Map<Class<? extends Plugin>, Provider<? extends Set<? extends Plugin>>> sets = new HashMap<>();

    @Override
    protected void configure() {
        PluginPath.kinds().forEach(this::bindSet);
    }

    private <P extends Plugin> void bindSet(Class<P> kind) {
        @SuppressWarnings("unchecked") // The type is built from the kind.
        Key<Set<P>> key = (Key<Set<P>>) Key.get(Types.setOf(kind));
        Provider<PluginPath> path = getProvider(PluginPath.class);
        Provider<Set<P>> providers = () -> new LinkedHashSet<>(path.get().providersOf(kind));
        bind(key).toProvider(providers);
        sets.put(kind, getProvider(key));
    }

    @Provides
    @Singleton
    PluginPath path(Invocation invocation) {
        return new PluginPath(invocation.pluginFolders());
    }

    @Provides
    @Singleton
    PluginCatalog catalog() {
        Map<Class<? extends Plugin>, Set<? extends Plugin>> plugins = new HashMap<>();
        sets.forEach((kind, set) -> plugins.put(kind, set.get()));
        return PluginCatalog.of(plugins);
    }

    @Provides
    Analysis analysis(Recipe recipe, PluginCatalog catalog) {
        return Analysis.of(recipe, catalog);
    }

    @Provides
    Monitoring monitoring(Recipe recipe, PluginCatalog catalog) {
        return Monitoring.of(recipe, catalog);
    }
}
