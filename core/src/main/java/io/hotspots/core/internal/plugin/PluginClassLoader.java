package io.hotspots.core.internal.plugin;

import io.hotspots.api.Plugin;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Supplier;

/** Loads one plugin jar. The jar sees the JDK and the API, but not our libraries, nor other plugins. */
final class PluginClassLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final String sha256;

    PluginClassLoader(Path jar) throws IOException {
        super(String.valueOf(jar.getFileName()), new URL[] {jar.toUri().toURL()}, getPlatformClassLoader());
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(jar), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            sha256 = HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    /** The hash of the jar as it was when this loader was made. */
    String sha256() {
        return sha256;
    }

    /** Runs code with this as the thread's context class loader, which {@code ServiceLoader} and many libraries ask. */
    <T> T asContext(Supplier<T> code) {
        Thread thread = Thread.currentThread();
        ClassLoader earlier = thread.getContextClassLoader();
        thread.setContextClassLoader(this);
        try {
            return code.get();
        } finally {
            thread.setContextClassLoader(earlier);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return name.startsWith(Plugin.class.getPackageName() + ".")
                ? Plugin.class.getClassLoader().loadClass(name)
                : super.loadClass(name, resolve);
    }
}
