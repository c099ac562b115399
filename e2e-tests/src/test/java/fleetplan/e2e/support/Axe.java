package fleetplan.e2e.support;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs all of axe's default rules within the page. {@link AxeBuilder#analyze} would also open a second page and copy
 * every element that passed into it, which only pages with frames need.
 */
final class Axe {
    private static final String SOURCE = AxeBuilder.getAxeScript();
    private static final String VIOLATIONS = """
            async () => (await axe.run({ resultTypes: ["violations"], selectors: false })).violations.flatMap((rule) =>
              rule.nodes.slice(0, 3).map((node) => `${rule.id}: ${node.html} ${node.failureSummary}`))""";

    private Axe() {}

    /** Up to three elements for each rule that is broken. */
    static List<String> violations(Page page) {
        if (!(Boolean) page.evaluate("() => 'axe' in window")) {
            page.evaluate("() => {" + SOURCE + "}");
        }
        return List.of(JsonMapper.shared().convertValue(page.evaluate(VIOLATIONS), String[].class));
    }
}
