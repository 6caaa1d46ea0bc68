package io.hotspots.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;

/** Opens the report in Chromium, found on the PATH. */
class ReportBrowserTest {
    @TempDir
    Path folder;

    private static ChromeDriver browser;

    private static Optional<File> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(entry -> new File(entry, program))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeAll
    static void start() {
        Optional<File> chromium = onPath("chromium");
        Optional<File> driver = onPath("chromedriver");
        assumeTrue(
                System.getenv("CI") != null || (chromium.isPresent() && driver.isPresent()),
                "chromium and chromedriver are not on the PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--window-size=1200,700",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
    }

    @AfterEach
    void restoreTheWindow() {
        browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void open(String address) {
        browser.get(folder.toUri() + address);
    }

    private static WebElement one(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    /** The texts of those elements that are in sight. */
    private static List<String> texts(String selector) {
        List<?> found = (List<?>) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].filter(one => one.checkVisibility()).map(one => one.innerText)",
                selector);
        return found.stream().map(String::valueOf).toList();
    }

    private static void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    /** Waits until the keyboard's focus is on a person's heading, {@code H1}, or on the link in their row, {@code A}. */
    private static void awaitFocus(String tag, String id) throws InterruptedException {
        String focus =
                "const at = document.activeElement; return at.tagName + ' ' + (at.querySelector('b') ?? at).textContent";
        for (int tries = 0; tries < 600 && !(tag + " " + id).equals(browser.executeScript(focus)); tries++) {
            Thread.sleep(50);
        }
        assertThat(browser.executeScript(focus)).isEqualTo(tag + " " + id);
    }

    private static void filter(String group) {
        one("#filters [value='" + group + "']").click();
    }

    /** The words on each printed sheet. */
    private List<String> printed() throws Exception {
        Path pdf = Files.write(
                folder.resolve("printed.pdf"),
                Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()));
        assumeTrue(System.getenv("CI") != null || onPath("pdftotext").isPresent(), "pdftotext is not on the PATH");
        Process reader = new ProcessBuilder("pdftotext", "-layout", pdf.toString(), "-").start();
        String text = new String(reader.getInputStream().readAllBytes(), UTF_8);
        assertThat(reader.waitFor()).isZero();
        return List.of(text.split("\f"));
    }

    private static void assertFitsAPhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(375);
        assertThat(
                        browser.executeScript(
                                "return [...document.querySelectorAll('time')].filter(date => date.getClientRects().length > 1).length"))
                .isEqualTo(0L);
        browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    @Test
    void worksOfflineWithHostileIdsAndAnAnalysisBringsItsOwnWords() throws Exception {
        Call.of(
                        "analyze",
                        OutputSafetyTest.hostile(folder),
                        "--y stress --x steps,sleep_hours --preset calibrated,paper --bootstrap 20 --out",
                        folder)
                .succeeds();
        browser.manage().logs().get(LogType.PERFORMANCE);
        open("report.html");
        String page = browser.getCurrentUrl();
        String hostile = "</script><img src=x onerror=alert(1)>";
        assertThat(texts("#people tbody th")).hasSize(6).contains(hostile, "=1+1");

        one("#search").sendKeys("onerror");
        assertThat(texts("#people tbody th")).containsExactly(hostile);
        press(Keys.ENTER);
        awaitFocus("H1", hostile);
        assertThat(texts("h1 b")).containsExactly(hostile);
        assertThat(all(".shown .view:not([hidden]) figure:not(.evidence) .values"))
                .hasSize(3);
        assertThat(texts(".shown").get(0)).contains("course").doesNotContain("by the rule", "For comparison");
        all(".shown .views button").get(1).click();
        assertThat(texts(".shown").get(0))
                .contains("For comparison", "hotspot by the rule")
                .doesNotContain("its 95% band", "Abrupt change");

        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        List<String> requests = new ArrayList<>();
        for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode message = Call.JSON.readTree(entry.getMessage()).get("message");
            if (message.get("method").asText().equals("Network.requestWillBeSent")
                    && message.at("/params/documentURL").asText().equals(page)) {
                requests.add(message.at("/params/request/url").asText());
            }
        }
        assertThat(requests).containsExactly(page);
    }

    @Test
    void theStudyIsPlottedFitsAPhoneAndPrintsItsFigures() throws Exception {
        Call.of(
                        "analyze",
                        Call.STUDY,
                        "--y stress --x sleep_hours,steps --event life_event --bootstrap 20 --out",
                        folder)
                .succeeds();
        open("report.html");
        // Sleep comes first, and its daily interval ends left of the middle, which is 0.
        WebElement daily = one(".measure .range .clear");
        Rectangle interval = daily.findElement(By.tagName("i")).getRect();
        assertThat(interval.getWidth()).isPositive();
        assertThat(interval.getX() + interval.getWidth())
                .isLessThan(daily.getRect().getX() + daily.getRect().getWidth() / 2);
        assertThat(all(".bars .chance"))
                .hasSize(2)
                .allMatch(bar -> bar.getSize().getWidth() > 0);
        assertThat(all("#events svg .level")).hasSize(3 * 4);
        assertThat(all("#people tbody tr")).hasSize(24);
        assertThat(texts("#overview").get(0)).doesNotContain("time shifts", "By calibrated", "95% interval -0.");
        assertThat(String.join("", printed()))
                .contains("95% interval -0.", "p < 0.0001")
                .doesNotContain("days used");
        assertFitsAPhone();

        one("#row-p01 .episode").click();
        awaitFocus("H1", "p01");
        assertThat(browser.getCurrentUrl()).endsWith("#person-p01");
        assertThat(one(".shown .key").getText()).contains("episode", "high spell", "known event");
        assertFitsAPhone();
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    @Test
    void aPersonIsReadByKeyboardAndPrintedAloneAndWhole() throws Exception {
        Diaries diaries = new Diaries()
                .person("early", 0, 120, day -> day < 40 || day >= 80, 100, 100)
                .person("brief", 0, 5, day -> true, 9, 9);
        Path file = diaries.person("late", 200, 300, day -> day / 6 % 2 == 0 ? 20 : 28, day -> 28e6 + 1e6 * (day % 11))
                .write(folder);
        Call.of("analyze", file, Diaries.FLAGS, "--out", folder).succeeds();
        open("report.html");
        assertThat(one("#row-early path").getDomAttribute("d")).isEqualTo("M0 .5h40M80 .5h40");
        int start = one("#row-early .strip").getLocation().getX();
        assertThat(one("#row-late .strip").getLocation().getX()).isGreaterThan(start + 100);
        one("#aligned").click();
        assertThat(one("#row-late .strip").getLocation().getX()).isEqualTo(start);

        open("report.html#person-early");
        awaitFocus("H1", "early");
        press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.HOME, Keys.ARROW_RIGHT);
        String[] second = Files.readAllLines(file).get(2).split(",", -1);
        assertThat(texts(".shown output"))
                .satisfiesExactly(
                        stress -> assertThat(stress).startsWith("2024-01-02: " + second[2]),
                        steps -> assertThat(steps).startsWith("2024-01-02: " + second[3]));
        new Actions(browser).moveToElement(one(".shown .plot")).perform();
        assertThat(texts(".shown output")).hasSize(2).allMatch(text -> text.matches("2024-0(2-29|3-01): no value"));
        new Actions(browser).clickAndHold().moveByOffset(200, 0).release().perform();
        assertThat(one(".shown .dates").getText()).contains("2024-03-").doesNotContain("2024-01-", "2024-04-");
        assertThat(String.join("", printed()))
                .contains("2024-01-01", "2024-04-01")
                .doesNotContain("brief", "diaries.csv");

        open("report.html#person-late");
        awaitFocus("H1", "late");
        assertThat(texts(".shown .axis span")).contains("30,000,000");
        assertThat(all(".shown figure:not(.evidence) .axis span"))
                .allMatch(label -> label.getLocation().getX()
                        >= one(".shown .charts").getLocation().getX());
        browser.executeScript("document.querySelector('.shown .charts').style.marginTop = '1000px'");
        assertThat(printed())
                .hasSizeGreaterThan(1)
                .allSatisfy(
                        sheet -> assertThat(sheet.strip()).startsWith("late").doesNotContain("brief", "2024-01-01"));
    }

    @Test
    void aLargeCallListIsCompleteAndBackRestoresThePlace() throws Exception {
        Diaries diaries = new Diaries();
        for (int person = 1; person <= 120; person++) {
            diaries.person("p" + person, 0, 60, day -> 20, day -> 20);
        }
        diaries.person("rose", 0, 60, day -> day < 55 ? 20 : 28, day -> day < 55 ? 20 : 28)
                .person("fell", 0, 60, day -> day < 55 ? 20 : 12, day -> 20)
                .person("before", 0, 60, Diaries.step(42), day -> 20)
                .person("gone", 0, 40, day -> 20, day -> 20)
                .person("joined", 50, 10, day -> 20, day -> 20);
        Call.of("monitor", diaries.write(folder), "--y stress --x steps --alpha 0.01 --out", folder)
                .succeeds();
        open("report.html");
        assertThat(all("#people tbody tr")).hasSize(125);
        assertThat(texts("#people tbody tr:nth-child(-n+2) th")).containsExactlyInAnyOrder("rose", "fell");
        Map.of(
                        "rose",
                        "rose",
                        "fell",
                        "fell",
                        "hotspot",
                        "rose",
                        "silent",
                        "gone",
                        "newcomer",
                        "joined",
                        "alarmed",
                        "before")
                .forEach((group, id) -> {
                    filter(group);
                    assertThat(texts("#people tbody th")).as(group).containsExactly(id);
                });

        filter("");
        one("#people thead button").click();
        one("#all").click();
        WebElement link = one("#row-p110 th a");
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", link);
        Object scroll = browser.executeScript("return scrollY");
        link.sendKeys(Keys.ENTER);
        awaitFocus("H1", "p110");
        assertThat(browser.getCurrentUrl()).endsWith("report-page-3.html#person-p110");
        assertThat(texts(".shown figure strong")).containsExactly("stress", "steps");
        browser.navigate().back();
        awaitFocus("A", "p110");
        assertThat(browser.executeScript("return scrollY")).isEqualTo(scroll).isNotEqualTo(0L);

        one("#search").sendKeys("ROSE", Keys.ENTER);
        awaitFocus("H1", "rose");
        assertThat(all(".shown .plot .firm")).hasSize(2);
        one(".shown nav a").click();
        awaitFocus("A", "rose");
        assertFitsAPhone();
    }
}
