package io.hotspots.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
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
    private static final String INKED = """
            return [...document.querySelectorAll('.uplot canvas')].map(canvas =>
                canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.filter(byte => byte).length);
            """;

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
                        "--window-size=1100,2400",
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

    private List<String> readouts(WebElement section) {
        WebElement chart = section.findElement(By.className("u-over"));
        new Actions(browser).moveToElement(chart, -300, 0).perform();
        return section.findElements(By.tagName("output")).stream()
                .map(WebElement::getText)
                .toList();
    }

    @Test
    void drawsHoversAndZoomsOfflineWithHostileIds() throws IOException {
        Call.of(
                        "analyze",
                        OutputSafetyTest.hostile(folder),
                        "--y stress --x steps,sleep_hours --preset calibrated,paper --prepare steps=interpolate --out",
                        folder)
                .succeeds();
        String page = folder.resolve("report.html").toUri().toString();
        browser.manage().logs().get(LogType.PERFORMANCE);
        browser.get(page);

        assertThat((List<?>) browser.executeScript(INKED)).hasSize(6 * 3).allMatch(bytes -> (Long) bytes > 5000);
        assertThat(browser.findElement(By.id("timeline")).getText())
                .contains("</script><img src=x onerror=alert(1)>", "=1+1");
        assertThat(browser.findElements(By.cssSelector("#timeline .lane :is(.firm, .tentative)")))
                .isNotEmpty();

        assertThat(browser.findElements(By.cssSelector(".answer .verdict"))).hasSize(2);

        WebElement section = browser.findElement(By.id("participant-1"));
        assertThat(section.findElement(By.className("changes")).getText())
                .containsPattern("(?s)stress mean fell from 3\\.\\d\\d to 2\\.\\d\\d.*abrupt");
        section.findElement(By.cssSelector(".views input")).click();
        assertThat(readouts(section)).hasSize(6).allMatch(text -> text.matches("2024-0[12]-\\d\\d: .+"));
        WebElement chart = section.findElement(By.className("u-over"));
        new Actions(browser)
                .moveToElement(chart, 200, 0)
                .clickAndHold()
                .moveByOffset(60, 0)
                .moveByOffset(140, 0)
                .release()
                .perform();
        assertThat(readouts(section)).allMatch(text -> text.matches("2024-0[45]-\\d\\d: .+"));
        new Actions(browser).doubleClick(chart).perform();
        assertThat(readouts(section)).allMatch(text -> text.matches("2024-0[12]-\\d\\d: .+"));

        section.findElements(By.tagName("button")).get(1).click();
        assertThat(section.getText()).contains("y.variance+x.mean", "threshold hotspot");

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
    void theMeasuresAndTheEventsArePlottedAndFitAPhone() throws IOException {
        Call.of(
                        "analyze ../examples/synthetic-study.csv --y stress --x sleep_hours,steps --event life_event",
                        "--preset calibrated --bootstrap 20 --out",
                        folder)
                .succeeds();
        browser.get(folder.resolve("report.html").toUri().toString());
        // Sleep comes first, and its daily interval ends left of the middle, which is 0.
        WebElement daily = browser.findElement(By.cssSelector(".measure .range .clear"));
        Rectangle interval = daily.findElement(By.tagName("i")).getRect();
        assertThat(interval.getWidth()).isPositive();
        assertThat(interval.getX() + interval.getWidth())
                .isLessThan(daily.getRect().getX() + daily.getRect().getWidth() / 2);
        assertThat(browser.findElements(By.cssSelector(".bars .chance")))
                .hasSize(2)
                .allMatch(bar -> bar.getSize().getWidth() > 0);
        assertThat(browser.findElements(By.cssSelector("#events svg .level"))).hasSize(3 * 4);
        assertThat(browser.findElement(By.cssSelector("#participant-1 .key")).getText())
                .contains("episode", "known event");
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertFitsAPhone();
    }

    @Test
    void linesPeopleUpFitsAPhoneAndPrintsAPersonToAPage() throws IOException {
        Path staggered = new Diaries()
                .person("early", 0, 100, day -> day < 40 || day >= 60, 50, 50)
                .person("late", 200, 100, day -> true, 50, 50)
                .write(folder);
        Call.of("analyze", staggered, Diaries.FLAGS, "--out", folder).succeeds();
        browser.get(folder.resolve("report.html").toUri().toString());

        List<WebElement> strips = browser.findElements(By.className("strip"));
        assertThat(strips.get(0).findElement(By.tagName("path")).getDomAttribute("d"))
                .isEqualTo("M0 .5h40m20 0h40");
        assertThat(strips.get(1).getLocation().getX())
                .isGreaterThan(strips.get(0).getLocation().getX() + 400);
        browser.findElement(By.cssSelector("label[for=by-study-day]")).click();
        assertThat(strips.get(1).getLocation().getX())
                .isEqualTo(strips.get(0).getLocation().getX());

        String pdf = new String(
                Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()), ISO_8859_1);
        // The overview, two people and the settings.
        assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results()).hasSize(4);
        assertFitsAPhone();
    }

    private void assertFitsAPhone() {

        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        browser.navigate().refresh();
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(375);
    }
}
