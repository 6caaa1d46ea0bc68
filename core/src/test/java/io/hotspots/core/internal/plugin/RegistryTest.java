package io.hotspots.core.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hotspots.api.Detector;
import io.hotspots.api.Feature;
import io.hotspots.api.Plugin;
import io.hotspots.api.Segmenter;
import java.util.List;
import org.junit.jupiter.api.Test;

class RegistryTest {
    private record Named(String name, String description) implements Plugin {}

    private static Registry.Item ours(Class<? extends Plugin> kind, String name) {
        return new Registry.Item(kind, name, new Named(name, "Ours."), null, true);
    }

    private static Registry.Item theirs(Class<? extends Plugin> kind, String name) {
        return new Registry.Item(kind, name, new Named(name, "Theirs."), "their.jar", false);
    }

    private static void assertRefused(Registry.Item... items) {
        assertThatThrownBy(() -> new Registry(List.of(items))).hasMessageContaining("is already taken");
    }

    @Test
    void aBuiltInGivesWayWhicheverIsFoundFirst() {
        Registry.Item ours = ours(Segmenter.class, "pelt");
        Registry.Item theirs = theirs(Detector.class, "pelt");
        for (List<Registry.Item> order : List.of(List.of(ours, theirs), List.of(theirs, ours))) {
            Registry registry = new Registry(order);
            assertThat(registry.items()).containsExactly(theirs);
            assertThat(registry.has(Segmenter.class, "pelt")).isFalse();
            assertThat(registry.notes())
                    .singleElement()
                    .asString()
                    .contains("'pelt' is the detector from their.jar", "built-in segmenter");
        }
    }

    @Test
    void otherClashesAreRefused() {
        assertRefused(theirs(Feature.class, "mean"), theirs(Feature.class, "mean"));
        assertRefused(ours(Segmenter.class, "pelt"), ours(Detector.class, "pelt"));
        assertRefused(theirs(Detector.class, "pelt"), ours(Segmenter.class, "pelt"), theirs(Detector.class, "pelt"));
    }

    @Test
    void differentKindsMayShareAName() {
        Registry registry = new Registry(List.of(ours(Segmenter.class, "pelt"), theirs(Feature.class, "pelt")));
        assertThat(registry.items()).hasSize(2);
        assertThat(registry.notes()).isEmpty();
    }
}
