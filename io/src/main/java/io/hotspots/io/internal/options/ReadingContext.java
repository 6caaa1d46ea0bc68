package io.hotspots.io.internal.options;

import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.ReadingNotes;
import java.util.Optional;

/** One reading of a study's files: how to read them, and what is learnt on the way. */
public record ReadingContext(InputOptions options, ReadingNotes notes, SettingEffects effects) {
    public ReadingContext(InputOptions options) {
        this(options, new ReadingNotes(), new SettingEffects(options));
    }

    /** Whether the user allows rows that a column, or their files, tell apart to be combined. */
    public boolean pools(String name) {
        Optional<String> stated =
                options.pool.stream().filter(one -> Names.same(one, name)).findFirst();
        stated.ifPresent(effects::ofPool);
        return stated.isPresent();
    }
}
