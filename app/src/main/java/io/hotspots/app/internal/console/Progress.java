package io.hotspots.app.internal.console;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error. It appears only on a terminal, and only once the work has proved long. */
public final class Progress implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final int WIDTH = 78;
    private static final String CLEAR_LINE = "\r" + " ".repeat(WIDTH) + "\r";

    private final Terminal terminal;
    private final String task;
    private final long total;
    private final long started = System.nanoTime();
    private long done;
    private @Nullable ProgressBar bar;

    public Progress(Terminal terminal, String task, long total) {
        this.terminal = terminal;
        this.task = task;
        this.total = total;
    }

    public void advance(int steps) {
        done += steps;
        Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
        if (bar != null) {
            bar.stepTo(done);
        } else if (terminal.showsProgress() && done < total && elapsed.compareTo(PATIENCE) > 0) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .setConsumer(new DelegatingProgressBarConsumer(
                            text -> terminal.err().print("\r" + text), WIDTH))
                    .build()
                    .stepTo(done);
        }
    }

    /** Writes a line to standard error, where the bar was. */
    public void tell(String message) {
        if (bar != null) {
            terminal.err().print(CLEAR_LINE);
        }
        terminal.tell(message);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            terminal.err().print(CLEAR_LINE);
        }
    }
}
