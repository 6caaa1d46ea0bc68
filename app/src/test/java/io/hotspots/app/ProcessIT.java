package io.hotspots.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: its surroundings, and its standard output. */
class ProcessIT {
    private static final String QUICK = "--y stress --preset paper --window 20 --bootstrap 2 --out results";

    @TempDir
    Path folder;

    private static Call plugins(Shell shell) throws Exception {
        return shell.run(shell.hotspots(Shell.BUILT, "plugins"));
    }

    @Test
    void onlyTheDocumentedVariablesConfigureUs() throws Exception {
        Path config = Files.createDirectory(folder.resolve("config"));
        for (Path place : new Path[] {folder, config}) {
            Files.writeString(place.resolve("application.properties"), "hotspots.plugins=from-a-file");
            Files.writeString(place.resolve("application.yml"), "a: [malformed");
        }
        Shell shell = new Shell(folder)
                .with("MICRONAUT_CONFIG_FILES", config.resolve("application.properties"))
                .with("MICRONAUT_APPLICATION_JSON", "{malformed")
                .with("MICRONAUT_INJECT_TRACE", ".*")
                .with("hotspots.plugins", "from-a-lookalike")
                .with("JDK_JAVA_OPTIONS", "-Dhotspots.plugins=from-a-property");
        assertThat(plugins(shell).succeeds().out()).isEqualTo(Call.of("plugins").out());

        plugins(shell.with("HOTSPOTS_PLUGINS", "documented")).isRefused("documented is not a folder");
        Shell threads = shell.with("HOTSPOTS_THREADS", "0");
        threads.run(threads.hotspots(Shell.BUILT, "simulate univariate")).isRefused("threads", "from 1 to 1024");
    }

    private ProcessBuilder analyze() {
        // Where the system has Spanish messages, a broken pipe is "Tubería rota".
        return new Shell(folder)
                .with("LC_ALL", "C.UTF-8")
                .with("LANGUAGE", "es")
                .hotspots(Shell.BUILT, "analyze", Shell.EXAMPLE, QUICK);
    }

    private static String errors(Process process) throws Exception {
        return new String(process.getErrorStream().readAllBytes(), UTF_8);
    }

    @Test
    void aReaderThatLeavesCostsNoFile() throws Exception {
        Process process = analyze().start();
        process.getInputStream().close();
        String errors = errors(process);
        assertThat(process.waitFor()).as(errors).isZero();
        assertThat(folder.resolve("results/report.html")).isNotEmptyFile();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsReported() throws Exception {
        Process process = analyze().redirectOutput(new File("/dev/full")).start();
        assertThat(errors(process)).contains("cannot write the results");
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(folder.resolve("results")).isEmptyDirectory();
    }

    /** A limit on the size of files fails a write part way, as a full folder does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullTemporaryFolderIsNamedAndLeftEmpty() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        Shell shell = new Shell(folder).with("JDK_JAVA_OPTIONS", "-XX:-UsePerfData -Djava.io.tmpdir=" + temporary);
        ProcessBuilder inspect = shell.hotspots(Shell.BUILT, "inspect -").redirectInput(Shell.EXAMPLE.toFile());
        inspect.command().addAll(0, List.of("sh", "-c", "ulimit -f 8 && exec \"$@\"", "sh"));
        shell.run(inspect).isRefused("standard input", "temporary folder " + temporary, "full");
        assertThat(temporary).isEmptyDirectory();
    }
}
