package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.e2e.support.Visitor;
import org.junit.jupiter.api.Test;

/** The inspection that the other tests rely on finds what it should. */
class InspectionIT {
    @Test
    void findsAFieldWithoutALabel() {
        assertFinds("<input>", "label: <input>");
    }

    @Test
    void findsFaintTextInEitherColourScheme() {
        String faint = "<style>@media (prefers-color-scheme: %s) { p { color: #ddd } }</style><p>Faint text</p>";
        assertFinds(faint.formatted("dark"), "axe on faulty-phone]", "color-contrast");
        assertFinds(faint.formatted("light"), "axe on faulty]", "color-contrast");
    }

    @Test
    void findsAPageWiderThanAPhone() {
        assertFinds("<p style='width: 600px'>Wide</p>", "width of faulty-phone");
    }

    private static void assertFinds(String fault, String... words) {
        try (Visitor visitor = new Visitor()) {
            visitor.page().setContent("<html lang=en><title>A</title><main><h1>A</h1>" + fault + "</main>");
            assertThatThrownBy(() -> visitor.inspect("faulty")).hasMessageContainingAll(words);
        }
    }
}
