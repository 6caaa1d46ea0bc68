package io.hotspots.core.internal.plugin;

import io.hotspots.api.Plugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Loads one plugin jar. The jar sees the JDK and the API, but not our libraries, nor other plugins. */
final class PluginClassLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    PluginClassLoader(Path jar) throws IOException {
        super(String.valueOf(jar.getFileName()), new URL[] {jar.toUri().toURL()}, getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return name.startsWith(Plugin.class.getPackageName() + ".")
                ? Plugin.class.getClassLoader().loadClass(name)
                : super.loadClass(name, resolve);
    }
}
