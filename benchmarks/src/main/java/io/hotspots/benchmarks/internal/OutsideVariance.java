package io.hotspots.benchmarks.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hotspots.api.Arguments;
import io.hotspots.api.Feature;
import io.hotspots.core.internal.plugin.PluginJars;
import io.hotspots.core.internal.plugin.Registry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** The variance as another team might write it, with no thought for speed. It is loaded from a jar. */
public final class OutsideVariance implements Feature, Feature.Formula {
    @Override
    public String name() {
        return "outside";
    }

    @Override
    public String description() {
        return "The variance, from outside.";
    }

    @Override
    public Formula formula(Arguments arguments) {
        return this;
    }

    @Override
    public Offset offset() {
        return Offset.IGNORED;
    }

    @Override
    public int addedTerms() {
        return 1;
    }

    @Override
    public void terms(double[][] x, double[][] added, int count) {
        Arrays.setAll(added[0], i -> i < count ? Math.pow(x[0][i], 2) : 0);
    }

    @Override
    public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
        for (int i = 0; i < count; i++) {
            value[i] = means[1][i] - Math.pow(means[0][i], 2);
            gradient[0][i] = -2 * means[0][i];
            gradient[1][i] = 1;
        }
    }

    /** Packs this class into a plugin jar, and loads it as {@code --plugins} would. */
    static List<Registry.Item> load() throws IOException {
        Path folder = Files.createTempDirectory("hotspots-benchmark");
        Path jar = folder.resolve("outside.jar");
        folder.toFile().deleteOnExit();
        jar.toFile().deleteOnExit();
        String entry = OutsideVariance.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream bytes = requireNonNull(OutsideVariance.class.getResourceAsStream("/" + entry))) {
            out.putNextEntry(new JarEntry(entry));
            bytes.transferTo(out);
            out.putNextEntry(new JarEntry("META-INF/services/" + Feature.class.getName()));
            out.write(OutsideVariance.class.getName().getBytes(UTF_8));
        }
        return PluginJars.load(folder);
    }
}
