package fleetplan.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** One person's browser. Closing it fails the test if the console showed an error or anything left the server. */
public final class Visitor implements AutoCloseable {
    private static final int PATIENCE_MS = 60_000;
    private static final boolean ALL_SCREENSHOTS = Boolean.getBoolean("screenshots");

    private static final Map<String, String> TAB_OF_VIEW = Map.of(
            "Schedule", "Plan",
            "Brief", "Plan",
            "Next year", "Plan",
            "Curves", "Classes",
            "Alternatives", "Classes",
            "Emissions", "Money",
            "Fund", "Money",
            "Bellman table", "Compare",
            "Fleet", "Compare",
            "Decision", "Compare");

    private final BrowserContext context;
    private final Page page;
    private final List<String> errors = new ArrayList<>();
    private final List<String> dialogs = new ArrayList<>();

    public Visitor() {
        this(new Browser.NewContextOptions());
    }

    public Visitor(Browser.NewContextOptions options) {
        context = Chromium.browser().newContext(options.setViewportSize(1440, 1000));
        context.setDefaultTimeout(PATIENCE_MS);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS / 2.0);
        page = context.newPage();
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text() + " at " + message.location());
            }
        });
        page.onPageError(errors::add);
        page.onRequest(request -> {
            if (!request.url()
                    .matches("(data:|blob:|http://(127\\.0\\.0\\.1|localhost|" + Chromium.LAN_HOST + "):).*")) {
                errors.add("Loaded from elsewhere: " + request.url());
            }
        });
        page.onDialog(dialog -> {
            dialogs.add(dialog.type());
            dialog.accept();
        });
    }

    public Page page() {
        return page;
    }

    public void open(String url) {
        page.navigate(url);
    }

    /** Follows the first link with exactly this name, and waits for what it shows. A view is reached by its tab. */
    public void follow(String name) {
        click(AriaRole.LINK, name);
    }

    /** Presses the first button with exactly this name, and waits for what it shows. */
    public void press(String name) {
        click(AriaRole.BUTTON, name);
    }

    private void click(AriaRole role, String name) {
        Locator target =
                page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
        if (TAB_OF_VIEW.containsKey(name) && target.count() == 0) {
            click(role, TAB_OF_VIEW.get(name));
        }
        target.first().click();
        settle();
    }

    /** Opens or closes the folded section with this summary. */
    public void unfold(String summary) {
        page.locator("summary")
                .getByText(summary, new Locator.GetByTextOptions().setExact(true))
                .or(page.locator("summary:text-is('" + summary + "')"))
                .first()
                .click();
    }

    /** The first visible field with exactly this label. */
    public Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .filter(new Locator.FilterOptions().setVisible(true))
                .first();
    }

    /** Types into a field of the editor, and waits for the recalculation. */
    public void edit(String label, String text) {
        page.waitForResponse(
                response -> response.request().method().equals("POST"),
                () -> field(label).fill(text));
        settle();
    }

    /** Chooses from a select that changes what is shown, and waits for that. */
    public void choose(String label, String option) {
        page.waitForResponse(
                response -> !response.url().contains("/static/"),
                () -> field(label).selectOption(option));
        settle();
    }

    public void settle() {
        page.waitForLoadState();
        PlaywrightAssertions.assertThat(page.locator(".htmx-request")).hasCount(0);
    }

    /** Waits until the page has everything that was being worked out in the background. */
    public void awaitWork() {
        settle();
        PlaywrightAssertions.assertThat(page.locator("[data-poll]")).hasCount(0);
        settle();
    }

    public String text(String selector) {
        return page.locator(selector).first().innerText();
    }

    /** A table's body, a row a line, with cells parted by " | " and their small remarks left out. */
    public List<String> rows(String tableId) {
        return strings(
                page.locator("#" + tableId),
                "t => [...t.tBodies[0].rows].map(r => [...r.cells].map(c => [...c.childNodes].filter(n => n.nodeName != 'SMALL').map(n => n.nodeName == 'INPUT' ? n.value : n.textContent).join('').trim()).join(' | '))");
    }

    /** What Chart.js holds for a chart, a series a line, such as "Strategy 3: 28 28 28". */
    public List<String> series(String chartId) {
        return strings(
                page.locator("#" + chartId + "-chart"),
                "c => Chart.getChart(c).data.datasets.map(d => d.label + ': ' + d.data.map(v => v?.y ?? v).join(' '))");
    }

    /** Clicks a link and returns the file that it gives. */
    public Path download(Locator link) {
        return page.waitForDownload(link::click).path();
    }

    /** The kinds of dialog that have opened, all of which were accepted. */
    public List<String> dialogs() {
        return dialogs;
    }

    /** Takes out the console errors that a test brought about on purpose, of which there must be some. */
    public void expectErrors(String part) {
        assertThat(errors.removeIf(error -> error.contains(part)))
                .as("an error with %s among %s", part, errors)
                .isTrue();
    }

    /**
     * Holds the page to axe and to its width, light on a desktop and dark on a phone. Keeps a picture of a page that
     * fails, and with {@code -Dscreenshots} of every page.
     */
    public void inspect(String name) {
        inspectAt(name + "-phone", 390, 844, ColorScheme.DARK);
        inspectAt(name, 1440, 1000, ColorScheme.LIGHT);
    }

    private void inspectAt(String name, int width, int height, ColorScheme scheme) {
        page.setViewportSize(width, height);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        page.evaluate("() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        List<String> violations = Axe.violations(page);
        int pageWidth = (Integer) page.evaluate("() => document.documentElement.scrollWidth");
        if (ALL_SCREENSHOTS || !violations.isEmpty() || pageWidth > width) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setFullPage(true)
                    .setPath(Path.of("target", "screenshots", name + ".png")));
        }
        assertThat(violations).as("axe on %s", name).isEmpty();
        assertThat(pageWidth).as("width of %s", name).isLessThanOrEqualTo(width);
    }

    private static List<String> strings(Locator element, String script) {
        return List.of(JsonMapper.shared().convertValue(element.evaluate(script), String[].class));
    }

    @Override
    public void close() {
        context.close();
        assertThat(errors).as("console errors").isEmpty();
    }
}
