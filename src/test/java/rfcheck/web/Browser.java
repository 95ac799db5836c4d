package rfcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.JavascriptException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.ScriptTimeoutException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium from the PATH. Pictures of what it saw go to {@code target/screenshots}. */
public record Browser(ChromeDriver driver, Path downloads) {
    private static final String CONTENT = """
            const content = (css) => {
              const e = document.querySelector(css);
              return e?.matches("input, textarea") ? e.value : e?.textContent.replace(/\\s+/g, " ") ?? "";
            };
            """;

    /** Starts it, or skips the calling test if there is none and {@code -Drfcheck.requireBrowser} is not set. */
    public static Browser start(Path folder) throws IOException {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        if (chromium.isEmpty() || chromedriver.isEmpty()) {
            String missing = "chromium and chromedriver are not both on the PATH";
            assertThat(Boolean.getBoolean("rfcheck.requireBrowser")).as(missing).isFalse();
            System.err.println("The browser tests are skipped: " + missing + ".");
            Assumptions.abort(missing);
        }
        Path downloads = Files.createDirectories(folder.resolve("downloads"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--hide-scrollbars",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--disable-extensions",
                        // The window's own controls, animations and extra processes cost more than the pages do.
                        "--kiosk",
                        "--force-prefers-reduced-motion",
                        "--animation-duration-scale=0",
                        "--disable-smooth-scrolling",
                        "--in-process-gpu",
                        "--enable-features=NetworkServiceInProcess2",
                        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--user-data-dir=" + folder.resolve("profile"));
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox"); // Chromium will not start as root with it.
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        ChromeDriver driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.get())
                        .build(),
                options);
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        return new Browser(driver, downloads);
    }

    /** Returns the selector of a cell of the transmitters' grid. */
    public static String cell(int row, String key) {
        return "#grid [data-row='" + row + "'] [data-column='" + key + "']";
    }

    /** Delays every answer of the server. */
    void delayAnswers(int milliseconds) {
        driver.executeCdpCommand("Network.enable", Map.of());
        driver.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", false, "latency", milliseconds, "downloadThroughput", -1, "uploadThroughput", -1));
    }

    /** Types at a steady pace, whatever the page does meanwhile. */
    void typeSteadily(String text, int millisecondsPerKey) {
        Actions typing = new Actions(driver);
        text.chars().forEach(key -> typing.sendKeys(Character.toString(key)).pause(millisecondsPerKey));
        typing.perform();
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    WebElement find(String css) {
        return driver.findElement(By.cssSelector(css));
    }

    List<String> texts(String css) {
        return driver.findElements(By.cssSelector(css)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** Opens a page as a browser that has never seen the server. */
    public void openAfresh(String url) {
        forget(url);
        driver.get(url);
    }

    /** Leaves the page, clears what the server's pages have stored, and restores the window's size and speed. */
    void forget(String url) {
        String origin = url.substring(0, url.indexOf('/', "http://".length()));
        driver.executeCdpCommand("Network.disable", Map.of());
        driver.get(origin + "/assets/icon.svg");
        driver.executeCdpCommand(
                "Storage.clearDataForOrigin", Map.of("origin", origin, "storageTypes", "indexeddb,local_storage"));
        driver.executeScript("sessionStorage.clear()");
        resize(1280, 900);
    }

    /**
     * Clicks an element with the mouse, once the page has caught up and nothing covers the element. This takes a
     * quarter of the time of {@link WebElement#click}, which sends the page large scripts for the same checks.
     */
    public void click(String css) {
        List<?> point = (List<?>) until(css + " to be there", () -> onceIdle("""
                const found = document.querySelector(css);
                found?.scrollIntoView({block: "center"});
                const box = found?.getClientRects()[0];
                if (!box) return null;
                const middle = (from, to, most) => Math.floor((Math.max(from, 0) + Math.min(to, most)) / 2);
                const point = [middle(box.left, box.right, innerWidth), middle(box.top, box.bottom, innerHeight)];
                return found.contains(document.elementFromPoint(...point)) && point;
                """, css, ""));
        new Actions(driver, Duration.ZERO)
                .moveToLocation(((Number) point.get(0)).intValue(), ((Number) point.get(1)).intValue())
                .click()
                .perform();
    }

    boolean hasFocus(String css) {
        return Boolean.TRUE.equals(
                driver.executeScript("return document.activeElement === document.querySelector(arguments[0])", css));
    }

    public void keys(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void chord(Keys held, CharSequence key) {
        new Actions(driver).keyDown(held).sendKeys(key).keyUp(held).perform();
    }

    /** Replaces what a box holds. */
    void type(String css, String text) {
        click(css);
        chord(Keys.CONTROL, "a");
        keys(text.isEmpty() ? Keys.DELETE : text);
    }

    void choose(String css, String text) {
        String finder = """
                const options = document.querySelector(css)?.options ?? [];
                return [...options].find((each) => !each.hidden && each.textContent.startsWith(text));
                """;
        until(text + " in " + css, () -> {
            if (onceIdle(finder, css, text) instanceof WebElement option) {
                option.click();
                return true;
            }
            return false;
        });
    }

    /** Pastes where the focus is. A headless browser has no clipboard. */
    public void paste(String text) {
        driver.executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", arguments[0]);
                document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
                """, text);
    }

    /** Returns what a box holds, or another element's text, shown or not. */
    String content(String css) {
        return (String) driver.executeScript(CONTENT + "return content(arguments[0]);", css);
    }

    /** Waits until the page has caught up with the last edit and an element holds the text. */
    public void await(String css, String text) {
        until(
                "'" + text + "' in " + css,
                () -> onceIdle(CONTENT + "return content(css).includes(text);", css, text),
                css);
    }

    /** Waits until the page has caught up with the last edit. */
    void awaitAnswer() {
        await("body", "");
    }

    /** Downloads from the Check page's menu, under whatever name. */
    Path downloadAs(String kind, Path target) throws IOException {
        driver.executeScript("document.getElementById('messages').replaceChildren()");
        click("#downloads summary");
        click("[data-download=" + kind + "]");
        await("#messages", "Downloaded");
        Path file = downloads.resolve(content("#messages span").replaceAll("^Downloaded |\\.$", ""));
        until("the download of " + file, () -> file.toFile().length() > 0);
        return Files.move(file, target, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Presses a button and returns the file that it downloads. */
    byte[] download(String css, String name) throws IOException {
        Path file = downloads.resolve(name);
        Files.deleteIfExists(file);
        click(css);
        until("the download of " + name, () -> file.toFile().length() > 0);
        return Files.readAllBytes(file);
    }

    /** Returns what scripts and the browser have complained of since the last call, but for refused requests. */
    List<String> complaints() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource"))
                .toList();
    }

    /** Asserts that the page needs no scrolling sideways, and that no citation is cut off. */
    void assertFits() {
        assertThat(driver.executeScript("""
                        const width = document.documentElement.clientWidth;
                        const cut = [...document.querySelectorAll(".edition .clause, .citation")].filter((e) => e.getBoundingClientRect().right > width);
                        return document.documentElement.scrollWidth <= width && cut.length === 0;
                        """)).as("the page fits").isEqualTo(true);
    }

    /**
     * Returns a script's result as soon as it has one and the page is not busy, or null after a second. The page does
     * the waiting, because polling through the driver takes the processor from the server.
     */
    private @Nullable Object onceIdle(String script, String css, String text) {
        return driver.executeAsyncScript("""
                const [css, text, done] = arguments;
                const end = Date.now() + 1000;
                const look = () => {
                  const result = !document.querySelector("[aria-busy]") && (() => {%s})();
                  if (result || Date.now() > end) done(result || null);
                  else setTimeout(look, 20);
                };
                look();
                """.formatted(script), css, text);
    }

    /** Waits for a result that is neither null nor false, and returns it. */
    private Object until(String what, Supplier<@Nullable Object> condition, String... alsoShown) {
        return new WebDriverWait(
                        driver, Duration.ofSeconds(Long.getLong("rfcheck.browserWait", 45)), Duration.ofMillis(30))
                .ignoring(StaleElementReferenceException.class, ElementNotInteractableException.class)
                // The driver reports either of these if the browser leaves the page while a script waits in it.
                .ignoring(JavascriptException.class, ScriptTimeoutException.class)
                .withMessage(() -> what + "; " + driver.getCurrentUrl() + " has "
                        + Stream.concat(Stream.of(alsoShown), Stream.of("#summary", "#messages"))
                                .map(this::content)
                                .toList())
                .until(unused -> condition.get());
    }

    void picture(String name) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                driver.getScreenshotAs(OutputType.BYTES));
    }

    private static Optional<File> onPath(String... names) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
