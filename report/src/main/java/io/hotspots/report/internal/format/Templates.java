package io.hotspots.report.internal.format;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.StringReader;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The Mustache templates, styles and scripts among the resources. A template escapes every text that it is given, takes
 * an empty text or a null for false, and finds its parts in its own folder.
 */
public final class Templates {
    private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();

    private Templates() {}

    /** Fills {@code NAME.html.mustache}. */
    public static String html(String name, Object model) {
        return fill(name + ".html", model, text -> Escapers.HTML.escape(Escapes.line(text)));
    }

    /** Fills {@code NAME.text.mustache}, which has a line for each paragraph; see {@link Paragraphs}. */
    public static String text(String name, Object model) {
        return fill(name + ".text", model, Escapes::line);
    }

    /** Some of the resources, one after another. */
    public static String assets(String... names) {
        return Stream.of(names)
                .map(name -> BuildFacts.resource("/io/hotspots/report/" + name))
                .collect(Collectors.joining());
    }

    private static String fill(String name, Object model, Mustache.Escaper escaper) {
        String folder = name.substring(0, name.indexOf('/') + 1);
        return COMPILED.computeIfAbsent(
                        name,
                        unused -> Mustache.compiler()
                                .emptyStringIsFalse(true)
                                .nullValue("")
                                .withEscaper(escaper)
                                .withLoader(part -> new StringReader(assets(folder + part + ".mustache")))
                                .compile(assets(name + ".mustache")))
                .execute(model);
    }
}
