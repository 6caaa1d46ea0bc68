package io.hotspots.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles Java sources and packs them as a plugin's author would. */
final class PluginJar {
    private PluginJar() {}

    static String className(String source) {
        return Pattern.compile("public final class (\\w+)")
                .matcher(source)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    static Path compile(Path scratch, List<String> sources) throws IOException {
        Path classes = Files.createTempDirectory(scratch, "classes");
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString()));
        for (String source : sources) {
            arguments.add(Files.writeString(classes.resolve(className(source) + ".java"), source)
                    .toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as(messages.toString(UTF_8)).isZero();
        return classes;
    }

    /** Writes a jar with one feature, or with no provider where the source is empty. */
    static void write(Path jar, int apiVersion, String source) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Hotspots-Api-Version", Integer.toString(apiVersion));
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            if (!source.isEmpty()) {
                String name = className(source);
                out.putNextEntry(new JarEntry(name + ".class"));
                Files.copy(compile(jar.getParent(), List.of(source)).resolve(name + ".class"), out);
                out.putNextEntry(new JarEntry("META-INF/services/io.hotspots.api.Feature"));
                out.write(name.getBytes(UTF_8));
            }
        }
    }
}
