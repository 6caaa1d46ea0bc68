package io.hotspots.report.internal.format;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.StringReader;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The templates, styles and scripts of the HTML reports. A template escapes every text that it is given. */
public final class Templates {
    private Templates() {}

    /** Compiles a template, whose parts lie in the same folder of the resources. */
    public static Template compile(String folder, String name) {
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withLoader(part -> new StringReader(assets(folder + "/" + part + ".mustache")))
                .compile(assets(folder + "/" + name + ".mustache"));
    }

    /** Some of the resources, one after another. */
    public static String assets(String... names) {
        return Stream.of(names)
                .map(name -> BuildFacts.resource("/io/hotspots/report/" + name))
                .collect(Collectors.joining());
    }
}
