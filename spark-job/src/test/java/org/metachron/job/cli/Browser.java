package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;

/** Headless Chromium with its network switched off. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  /** Skips the calling test where there is no Chromium, but fails it under CI=true. */
  Browser(Path downloads) {
    Optional<File> chromium = find("CHROMIUM", "chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = find("CHROMEDRIVER", "chromedriver");
    boolean found = chromium.isPresent() && chromedriver.isPresent();
    String advice =
        "needs chromium and chromedriver on PATH, or their paths in CHROMIUM and CHROMEDRIVER";
    if ("true".equals(System.getenv("CI"))) {
      assertThat(found).as(advice).isTrue();
    }
    assumeTrue(found, advice);

    ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--window-size=1280,900");
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium does not start as root with its sandbox.
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options);
    ChromiumNetworkConditions offline = new ChromiumNetworkConditions();
    offline.setOffline(true);
    driver.setNetworkConditions(offline);
    driver
        .manage()
        .timeouts()
        .implicitlyWait(Duration.ofMinutes(1))
        .scriptTimeout(Duration.ofMinutes(1));
  }

  private static Optional<File> find(String variable, String... names) {
    String given = System.getenv(variable);
    Stream<Path> candidates =
        given != null
            ? Stream.of(Path.of(given))
            : Arrays.stream(System.getenv("PATH").split(File.pathSeparator, 0))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)));
    return candidates.filter(Files::isExecutable).map(Path::toFile).findFirst();
  }

  /** Opens a folder's report, and waits until its charts are drawn. */
  void open(Path folder) {
    driver.get(folder.resolve("report.html").toUri().toString());
    element("body[data-drawn]");
  }

  WebElement element(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Picks an option of a selector, and waits until the charts are drawn anew. */
  void choose(String selector, String option) {
    element(selector).findElement(By.xpath("option[. = '" + option + "']")).click();
    driver.executeScript("return drawing");
  }

  /** The text of every element that matches. */
  List<String> texts(String selector) {
    return strings(
        "[...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector);
  }

  /** The names of the charts in which something is drawn: a point, a bar, a line or a map. */
  List<String> drawnCharts() {
    return strings(
        "[...document.querySelectorAll('.chart')].filter(chart => chart.querySelector(arguments[0]))"
            + ".map(chart => chart.id.replace('chart-', ''))",
        ".trace .point, .trace .js-line, .trace .box, .hm image");
  }

  /** The warnings and errors on the console since the last call. */
  List<String> complaints() {
    return driver.manage().logs().get("browser").getAll().stream().map(Object::toString).toList();
  }

  private List<String> strings(String expression, String argument) {
    List<?> values = (List<?>) driver.executeScript("return " + expression, argument);
    return values.stream().map(String::valueOf).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
