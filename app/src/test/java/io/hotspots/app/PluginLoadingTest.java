package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Plugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginLoadingTest {
    @TempDir
    Path folder;

    /** The mean under another name, always in a class of the same name, with extra code at the end. */
    private void jar(String file, int api, String name, String extra) throws IOException {
        PluginJar.write(folder.resolve(file), api, """
                import io.hotspots.api.*;
                public final class Same implements Feature, Feature.Formula {
                    public String name() { return "NAME"; }
                    public String description() { return "A test."; }
                    public Formula formula(Arguments arguments) { return this; }
                    public Offset offset() { return Offset.FOLLOWED; }
                    public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
                        System.arraycopy(means[0], 0, value, 0, count);
                        java.util.Arrays.fill(gradient[0], 1);
                        EXTRA
                    }
                }
                """.replace("NAME", name).replace("EXTRA", extra));
    }

    private Call analyze(String anchor) {
        return Call.of(
                "analyze",
                Call.EXAMPLE,
                "--y steps --bootstrap 20 --curves --format json --anchor",
                anchor,
                "--plugins",
                folder);
    }

    @Test
    void eachJarHasItsOwnClassesAndCannotSeeOurs() throws IOException {
        jar("a.jar", 1, "one", "");
        jar("b.jar", 2, "two", "io.hotspots.core.Recipe.defaults();");
        assertThat(Call.of("plugins --plugins", folder).succeeds().out()).contains("[a.jar]", "[b.jar]");
        analyze("y.one").succeeds();
        assertThat(analyze("y.two").err()).contains("plugin 'two' failed", "NoClassDefFoundError");
    }

    @Test
    void aPluginFindsTheServicesOfItsOwnJar() throws IOException {
        jar("a.jar", 1, "one", """
                if (!java.util.ServiceLoader.load(Feature.class).findFirst().orElseThrow().name().equals("one")) {
                    throw new IllegalStateException();
                }""");
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        analyze("y.one").succeeds();
        assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
    }

    @Test
    void hiddenFilesAndFoldersAreNoJarsAndAnOutsideNameHidesOurs() throws IOException {
        jar("a.jar", 1, "mean", "");
        Files.writeString(folder.resolve("._a.jar"), "attributes");
        Files.createDirectory(folder.resolve("unpacked.jar"));
        Call call = Call.of("plugins --plugins", folder).succeeds();
        assertThat(call.out()).containsPattern("mean +A test. \\[a.jar]");
        assertThat(call.err()).contains("hides the built-in feature");
    }

    @Test
    void provenanceHoldsTheHashOfAnOutsideJar() throws Exception {
        jar("a.jar", 1, "one", "");
        String hash = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve("a.jar"))));
        assertThat(Call.JSON.readTree(analyze("y.one").succeeds().out()).at("/provenance/plugins"))
                .extracting(plugin ->
                        plugin.get("name").asText() + " " + plugin.get("sha256").asText())
                .contains("one " + hash, "mosum null");
    }

    @Test
    void anUnshadedJarIsPassedOverOnlyBesideItsShadedOne() throws IOException {
        jar("original-a.jar", 1, "one", "");
        assertThat(Call.of("plugins --plugins", folder).succeeds().out()).contains("[original-a.jar]");
        jar("a.jar", 1, "one", "");
        assertThat(Call.of("plugins --plugins", folder).succeeds().out())
                .contains("[a.jar]")
                .doesNotContain("original-");
    }

    @Test
    void badJarsAreRefusedByName() throws IOException {
        jar("a.jar", 1, "one", "");
        jar("b.jar", 1, "one", "");
        Call.of("plugins --plugins", folder).isRefused("b.jar", "'one' is already taken by a.jar");
        Files.delete(folder.resolve("b.jar"));
        jar("a.jar", Plugin.API_VERSION + 1, "one", "");
        Call.of("plugins --plugins", folder).isRefused("a.jar", "plugin API " + (Plugin.API_VERSION + 1));
        PluginJar.write(folder.resolve("a.jar"), 1, "");
        Call.of("plugins --plugins", folder).isRefused("a.jar has no plugin provider");
        Files.writeString(folder.resolve("a.jar"), "not a jar");
        Call.of("plugins --plugins", folder).isRefused("a.jar cannot be read");
    }

    @Test
    void aFailureHitsOnlyTheParticipantConcerned() throws IOException {

        Path data = Files.writeString(
                folder.resolve("data.csv"),
                IntStream.range(0, 200)
                        .mapToObj(i -> (i < 100 ? "a," + i + "," + (i == 19 ? 20 : 0) : "b," + i + "," + i % 3) + "\n")
                        .collect(Collectors.joining("", "id,day,y\n", "")));
        jar(
                "a.jar",
                1,
                "picky",
                "for (int i = 0; i < count; i++) { if (value[i] < -5) { throw new IllegalStateException(\"boom\"); } }");

        Call call = Call.of(
                "analyze", data, "--y y --keep all --preprocess none --format json --anchor y.picky --plugins", folder);
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.participants().findValuesAsText("status")).containsExactly("failed", "ok");
        assertThat(call.err()).contains("a: plugin 'picky' failed", "boom").doesNotContain("\tat ");
        assertThat(Call.of(
                                "analyze",
                                data,
                                "--y y --keep all --preprocess none --debug --anchor y.picky --plugins",
                                folder)
                        .err())
                .contains("Same.evaluate(Same.java");
    }

    @Test
    void aFeatureCannotAlterWhatOthersSee() throws IOException {
        jar("a.jar", 1, "vandal", "java.util.Arrays.fill(means[0], 99);");
        jar("b.jar", 1, "stingy", "gradient[0] = new double[0];");
        assertThat(analyze("y.vandal+y.variance").succeeds().participants().findValues("curve"))
                .isNotEmpty()
                .isEqualTo(analyze("y.mean+y.variance").participants().findValues("curve"));
        assertThat(analyze("y.stingy").err()).contains("plugin 'stingy' returned an array of the wrong length");
    }
}
