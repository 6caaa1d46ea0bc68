package io.hotspots.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checked values of a plugin's parameters, defaults included. Immutable. */
public final class Arguments {
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final Map<String, Object> values = new HashMap<>();
    private final List<String> columns = new ArrayList<>();

    private Arguments() {}

    /**
     * Checks what a user typed against what a plugin declares.
     *
     * @param plugin the plugin
     * @param given the values as typed, by key
     * @return the arguments
     * @throws SettingException if a key is unknown, a value is out of range, or a required parameter is absent
     */
    public static Arguments of(Plugin plugin, Map<String, String> given) {
        List<Parameter<?>> declared = plugin.parameters();
        List<String> names = declared.stream().map(Parameter::name).toList();
        for (String key : given.keySet()) {
            if (!names.contains(key)) {
                throw SettingException.unknown(plugin.name() + " parameter", key, names);
            }
        }
        Arguments arguments = new Arguments();
        for (Parameter<?> parameter : declared) {
            String key = parameter.name();
            String text = Optional.ofNullable(given.get(key))
                    .or(parameter::defaultText)
                    .orElseThrow(() -> new SettingException(plugin.name() + " needs the parameter " + key + " ("
                            + parameter.range() + "): write " + plugin.name() + ":" + key + "=..."));
            try {
                arguments.put(parameter, text);
            } catch (SettingException e) {
                throw new SettingException(plugin.name() + ": " + e.getMessage());
            }
        }
        return arguments;
    }

    private void put(Parameter<?> parameter, String text) {
        Object value = parameter.parse(text);
        values.put(parameter.name(), value);
        texts.put(parameter.name(), text.strip());
        if (parameter.namesColumns()) {
            ((List<?>) value).forEach(column -> columns.add(column.toString()));
        }
    }

    /**
     * Gets a value.
     *
     * @param <T> the type of the value
     * @param parameter one of the plugin's own parameters
     * @return what the user gave, or the default
     */
    @SuppressWarnings("unchecked") // Each value was parsed by the parameter of its name.
    public <T> T get(Parameter<T> parameter) {
        Object value = values.get(parameter.name());
        if (value == null) {
            throw new IllegalArgumentException("'" + parameter.name() + "' is not among the plugin's parameters()");
        }
        return (T) value;
    }

    /** {@return the data columns that these arguments name} */
    public List<String> columns() {
        return List.copyOf(columns);
    }

    /** {@return the arguments as they follow a plugin's name, such as {@code :lag=1}} */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        texts.forEach((key, value) -> text.append(':').append(key).append('=').append(value));
        return text.toString();
    }
}
