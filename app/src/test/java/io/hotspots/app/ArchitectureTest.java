package io.hotspots.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.hotspots.api.Plugin;
import io.hotspots.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.hotspots");

    /** What each module but the app may use, besides the JDK and the API. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            entry("api", ""),
            entry("stats", "org.apache.commons.math3.."),
            entry("meanvar", "org.apache.commons.math3.. io.hotspots.stats"),
            entry("autocov", ""),
            entry("rules", ""),
            entry("segmenters", ""),
            entry("monitors", "io.hotspots.stats"),
            entry("preprocess", "io.hotspots.stats org.apache.commons.math3.."),
            entry("testkit", "org.junit.."),
            entry("core", "com.google.common.. io.hotspots.stats org.apache.commons.math3.. org.yaml.."),
            entry(
                    "io",
                    "io.hotspots.core io.hotspots.core.suspect io.hotspots.core.internal.suspect de.siegmar.fastcsv.. org.dhatim.fastexcel.reader.. com.fasterxml.jackson.. org.mozilla.universalchardet org.apache.commons.compress.."),
            entry(
                    "report",
                    "io.hotspots.core io.hotspots.core.suspect io.hotspots.stats com.fasterxml.jackson.. org.apache.commons.text.. com.samskivert.mustache.."),
            entry("simulation", "io.hotspots.core.. org.apache.commons.math3.. org.yaml.."));

    /** The packages under a module's {@code internal}, lowest first. Each may use only those before it. */
    private static final Map<String, String> ORDER = Map.of(
            "io", "text cell options file table column key join layout reader inspect",
            "report",
                    "files format output page analyze.model analyze.words analyze.row analyze.section analyze.html analyze.write monitor",
            "app", "console options wiring analyze inspect monitor plugins simulate cli",
            "meanvar", "course kernel pair mosum likelihood calibrate signal record summary",
            "core",
                    "yaml work recipe plugin stats search finding suspect monitor inference panel summary coincidence plan stage cohort");

    /** The main source files of all modules, the test kit and the benchmarks too. */
    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            for (Path root : modules.map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(root)) {
                    files.filter(Files::isRegularFile).forEach(sources::add);
                }
            }
        }
        assertThat(sources).isNotEmpty();
        return sources;
    }

    private static String module(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[2];
    }

    static Stream<String> modules() {
        return CLASSES.stream()
                .map(ArchitectureTest::module)
                .filter(module -> !module.equals("app"))
                .distinct()
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyTheApiAndItsLibraries(String module) {
        assertThat(MAY_USE).containsKey(module);
        String own = "io.hotspots." + module + "..";
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Call.words(own, "io.hotspots.api.. java.. org.jspecify..", MAY_USE.get(module)))
                .check(CLASSES);
    }

    @Test
    void builtInPluginsUseNothingThatOutsidersMayNot() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        Stream.of("meanvar", "autocov", "preprocess", "rules", "segmenters", "monitors", "stats")
                                .map(module -> "io.hotspots." + module + "..")
                                .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.hotspots.api.internal..")
                .check(CLASSES);
    }

    @Test
    void theFrameworksStayInTheApp() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.hotspots.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.google.inject..", "jakarta.inject..", "io.micronaut..", "picocli..")
                .check(CLASSES);
    }

    @Test
    void onlyTheRootJobIsAskedOfGuice() {
        noClasses()
                .that()
                .doNotHaveSimpleName("JobCommand")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Injector.class)
                .check(CLASSES);
    }

    @Test
    void theAppUsesOnlyPublicPackagesAndNamesNoPluginClass() {
        noClasses()
                .that()
                .resideInAPackage("io.hotspots.app..")
                .should()
                .dependOnClassesThat(assignableTo(Plugin.class)
                        .and(not(resideInAPackage("io.hotspots.api")))
                        .or(resideInAPackage("io.hotspots.core.internal..")))
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        // The reader's insides throw the exception that its public face declares.
        slices().matching("io.hotspots.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("io.hotspots.io.internal.."), equivalentTo(InputException.class))
                .check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"io", "report", "meanvar", "core", "app"})
    void aModulesPackagesKeepTheirOrder(String module) {
        String internal = "io.hotspots." + module + ".internal";
        List<String> order = Stream.of(Call.words(ORDER.get(module)))
                .map(name -> internal + "." + name)
                .toList();
        assertThat(CLASSES.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(internal))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(order);
        for (int i = 1; i < order.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(order.get(i - 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(order.subList(i, order.size()).toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void everyPackageSaysWhatGoesThere() throws IOException {
        assertThat(sources().stream().map(Path::getParent).distinct())
                .allSatisfy(folder -> assertThat(folder.resolve("package-info.java"))
                        .content()
                        .startsWith("/**")
                        .contains("@NullMarked"));
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        assertThat(sources().stream().map(file -> file.getFileName().toString()))
                .filteredOn(name -> !name.equals("package-info.java"))
                .doesNotHaveDuplicates();
    }

    @Test
    void thePublicSurfaceIsTheDeclaredOne() {
        assertThat(CLASSES.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> !name.contains(".internal"))
                        .distinct())
                .containsExactlyInAnyOrder(
                        "io.hotspots.api",
                        "io.hotspots.stats",
                        "io.hotspots.core",
                        "io.hotspots.core.suspect",
                        "io.hotspots.io",
                        "io.hotspots.report",
                        "io.hotspots.simulation",
                        "io.hotspots.testkit",
                        "io.hotspots.autocov",
                        "io.hotspots.app");
    }
}
