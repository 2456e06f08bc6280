package io.github.jmetalmde.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium from the PATH. Starting it takes seconds, so open several pages in one. */
public final class Browser implements AutoCloseable {
  public static final int DESKTOP = 1280;
  public static final int PHONE = 390;

  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");
  private static final String DRAW_EACH_CHART =
      """
      const done = arguments[0];
      const frame = () => new Promise(requestAnimationFrame);
      (async () => {
        let drawn = 0;
        for (const box of document.querySelectorAll(".chart")) {
          const isDrawn = () => box.querySelectorAll("svg path").length > 1;
          if (!isDrawn()) box.scrollIntoView();
          for (let tries = 0; tries < 60 && !isDrawn(); tries++) await frame();
          drawn += isDrawn() ? 1 : 0;
        }
        scrollTo(0, 0);
        done(drawn);
      })();
      """;

  private final ChromeDriver driver;
  private final List<String> errors = new ArrayList<>();
  private final List<String> requests = new ArrayList<>();
  private String address = "";

  /** Skips the test if Chromium or its driver is missing. Nothing is ever downloaded. */
  public Browser() {
    var options = new ChromeOptions().setBinary(Needs.program("chromium").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    var logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    // It warns of having no DevTools bindings for this Chromium, which nothing here needs.
    SELENIUM.setLevel(Level.SEVERE);
    var service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Needs.program("chromedriver").toFile())
            .build();
    driver = new ChromeDriver(service, options);
    driver.manage().timeouts().scriptTimeout(PATIENCE);
  }

  /** Opens {@code file} on a screen {@code width} pixels wide, forgetting earlier pages' logs. */
  public Browser open(Path file, int width) throws IOException {
    driver.get("about:blank");
    collectLogs();
    errors.clear();
    requests.clear();
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    driver.get(file.toUri().toString());
    address = driver.getCurrentUrl();
    return this;
  }

  /** Errors and warnings on the console, uncaught exceptions and blocked loads among them. */
  public List<String> consoleErrors() throws IOException {
    collectLogs();
    return List.copyOf(errors);
  }

  /** Every address that the page asked for, other than itself and inline data. */
  public List<String> networkRequests() throws IOException {
    collectLogs();
    return List.copyOf(requests);
  }

  /** Scrolls past every figure and returns how many were drawn. */
  public int drawnCharts() {
    return ((Number) driver.executeAsyncScript(DRAW_EACH_CHART)).intValue();
  }

  public int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  /** The visible text of the first element that {@code selector} matches. */
  public String text(String selector) {
    return (String) script("return document.querySelector(arguments[0]).innerText", selector);
  }

  public boolean scrollsSideways() {
    return (Boolean)
        script("const e = document.documentElement; return e.scrollWidth > e.clientWidth");
  }

  public Object script(String body, Object... arguments) {
    return driver.executeScript(body, arguments);
  }

  /** Clicks what {@code selector} matches, and waits for the browser to save {@code file}. */
  public void download(String selector, Path file) throws InterruptedException {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", file.getParent().toString()));
    driver.findElement(By.cssSelector(selector)).click();
    await(() -> file.toFile().length() > 0, file + " was not saved");
  }

  /** Saves what is on the screen as a PNG. */
  public void screenshot(Path file) throws IOException {
    Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static void await(BooleanSupplier condition, String otherwise)
      throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError(otherwise);
      }
      Thread.sleep(20);
    }
  }

  private void collectLogs() throws IOException {
    driver.manage().logs().get(LogType.BROWSER).forEach(entry -> errors.add(entry.getMessage()));
    var json = new ObjectMapper();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = json.readTree(entry.getMessage()).path("message");
      String url = event.at("/params/request/url").asText();
      if (event.path("method").asText().equals("Network.requestWillBeSent")
          && !url.equals(address)
          && !url.startsWith("data:")) {
        requests.add(url);
      }
    }
  }
}
