package io.hotspots.core.internal.recipe;

import io.hotspots.core.internal.yaml.YamlSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads and writes recipes. Every scalar is read as text, so a column named {@code no} or {@code 007} is safe. */
public final class RecipeYaml {
    /** The format that this release writes, and the newest that it reads. */
    public static final int VERSION = 1;

    private static final String ANALYSES_KEY = "analyses";

    private final YamlSource source;

    private RecipeYaml(YamlSource source) {
        this.source = source;
    }

    /** Reads a recipe; errors start with its source and line. */
    public static Draft read(YamlSource source) {
        return new RecipeYaml(source).draft();
    }

    /** The recipe as nested maps, lists, texts, numbers and truth values. */
    public static Map<String, Object> toMap(Draft draft) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put(YamlSource.VERSION_KEY, VERSION);
        map.putAll(toMap(draft.shared()));
        if (!draft.analyses().isEmpty()) {
            map.put(
                    ANALYSES_KEY,
                    draft.analyses().stream().map(RecipeYaml::toMap).toList());
        }
        return map;
    }

    /** One set of settings in the same form. */
    public static Map<String, Object> toMap(Settings settings) {
        Map<String, Object> map = new LinkedHashMap<>();
        settings.values().forEach((key, texts) -> {
            List<Object> values = texts.stream()
                    .map(text -> key.isLiteral() ? literal(text) : text)
                    .toList();
            map.put(key.text(), key.isList() ? new ArrayList<>(values) : values.get(0));
        });
        return map;
    }

    public static String write(Draft draft) {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setSplitLines(false);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        // SnakeYAML quotes a text that it would itself read as something else. To R, as to YAML 1.1, y and n are such.
        Resolver resolver = new Resolver();
        resolver.addImplicitResolver(Tag.BOOL, Pattern.compile("^[yYnN]$"), "yYnN");
        LoaderOptions unused = new LoaderOptions();
        return new Yaml(new SafeConstructor(unused), new Representer(options), options, unused, resolver)
                .dump(toMap(draft));
    }

    private static Object literal(String text) {
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        }
        if (text.contains(".")) {
            return Double.valueOf(text);
        }
        return Long.valueOf(text);
    }

    private Draft draft() {
        Map<String, Node> entries = new HashMap<>(source.top(VERSION, keys(true)));
        Node presets = entries.get(Key.PRESET.text());
        List<String> named = presets == null
                ? List.of()
                : source.texts(presets).stream()
                        .flatMap(text -> Stream.of(text.split(",", -1)))
                        .toList();
        if (presets != null && named.size() > 1 && !entries.containsKey(ANALYSES_KEY)) {
            entries.remove(Key.PRESET.text());
            return new Draft(
                    settings(entries),
                    named.stream()
                            .distinct()
                            .map(name -> Settings.NONE.with(Key.PRESET, List.of(name)))
                            .toList());
        }
        Settings shared = settings(entries);
        Node listed = entries.get(ANALYSES_KEY);
        if (listed == null) {
            return new Draft(shared, List.of());
        }
        if (!(listed instanceof SequenceNode analyses) || analyses.getValue().isEmpty()) {
            throw source.error(listed, "analyses must be a list, with entries such as '- preset: paper'");
        }
        return new Draft(
                shared,
                analyses.getValue().stream()
                        .map(node -> settings(source.entries(node, keys(false))))
                        .toList());
    }

    private static List<String> keys(boolean top) {
        Stream<String> own = Stream.of(Key.values())
                .filter(key -> top || key.scope() != Key.Scope.STUDY)
                .map(Key::text);
        return Stream.concat(own, top ? Stream.of(ANALYSES_KEY) : Stream.empty())
                .toList();
    }

    private Settings settings(Map<String, Node> entries) {
        Map<Key, List<String>> values = new HashMap<>();
        for (Key key : Key.values()) {
            Node node = entries.get(key.text());
            if (node != null) {
                List<String> texts = source.texts(node);
                if (key == Key.MISSING || key == Key.KEEP) {
                    refuseSplitCodes(node);
                }
                values.put(key, source.checked(node, () -> key.accept(texts)));
            }
        }
        return new Settings(values);
    }

    /** YAML parts {@code [mood=8,9]} at its comma, which would make 9 a code of every column. */
    private void refuseSplitCodes(Node node) {
        if (node instanceof SequenceNode list && list.getFlowStyle() == DumperOptions.FlowStyle.FLOW) {
            List<String> texts = source.texts(node);
            for (int i = 1; i < texts.size(); i++) {
                if (list.getValue().get(i - 1) instanceof ScalarNode before
                        && before.isPlain()
                        && before.getValue().contains("=")
                        && !texts.get(i).contains("=")) {
                    throw source.error(
                            node,
                            "it is not clear whose code " + texts.get(i) + " is; write '" + before.getValue() + ","
                                    + texts.get(i)
                                    + "' in quotes if it is that column's, or put it first if it holds for all columns");
                }
            }
        }
    }
}
