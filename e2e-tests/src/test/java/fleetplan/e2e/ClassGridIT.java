package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import fleetplan.e2e.support.BrowserTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ClassGridIT extends BrowserTest {
    private List<String> names;

    @BeforeEach
    void openGrid() {
        visitor.follow(DEPOT);
        visitor.awaitWork();
        visitor.follow("Edit all classes in one grid");
        visitor.awaitWork();
        names = visitor.page().locator("#classes tbody label").allInnerTexts();
    }

    @Test
    void takesAColumnAsFastAsItIsTyped() {
        Keyboard keys = visitor.page().keyboard();
        price(0).click();
        keys.press("Control+a");
        keys.type("41k\n52000\n63000", new Keyboard.TypeOptions().setDelay(60));
        keys.press("Tab");
        expect(price(2)).hasValue("63,000");
        visitor.awaitWork();
        keys.type("7");
        visitor.follow("Classes");

        expect(price(0)).hasValue("41,000");
        expect(price(1)).hasValue("52,000");
        expect(visitor.field("Service life of " + names.get(2))).hasValue("7");
        assertThat(visitor.text("#save-state")).isEqualTo("Unsaved changes");
    }

    @Test
    void aSlowAnswerLeavesAHalfTypedCellAlone() {
        List<Route> waiting = new ArrayList<>();
        visitor.page().route("**/classes*", waiting::add);
        price(0).fill("41000");
        price(0).press("Enter");
        visitor.page().waitForCondition(() -> !waiting.isEmpty());
        visitor.page().keyboard().type("5200");
        waiting.get(0).resume();
        expect(price(0)).hasValue("41,000");
        visitor.page().unrouteAll();

        visitor.page().keyboard().type("0\n");
        expect(price(1)).hasValue("52,000");
    }

    @Test
    void takesAPastedBlockAndShowsWhatIsWrongBesideItsCell() {
        paste(price(1), "Price\tLife\n$21,500\t6\nask\t9\n");
        expect(price(2)).hasAccessibleDescription("\"ask\" is not a number.");
        expect(price(1)).hasValue("$21,500");
        visitor.awaitWork();
        visitor.inspect("class-grid-wrong");

        price(2).fill("33000");
        price(2).press("Tab");
        expect(price(1)).hasValue("21,500");
        expect(visitor.page().locator("#fault-summary")).hasCount(0);

        paste(price(0), names.get(2) + "\t34,000\nHovercraft\t1");
        expect(price(2)).hasValue("34,000");
        assertThat(visitor.text("#grid-done")).contains("Pasted 1 figure into 1 class.", "“Hovercraft”");

        paste(price(0), "1\t2\t3\t4");
        expect(visitor.field("Block from a spreadsheet")).hasValue("1\t2\t3\t4");
        assertThat(visitor.text("#block-message")).startsWith("Nothing was pasted. The block has 4 columns");
    }

    @Test
    void changesWhatWasTickedAcrossASortASearchAndARedraw() {
        visitor.field(names.get(0)).check();
        visitor.field("New name").fill("Works vehicle");
        visitor.follow("Class");
        visitor.field("Search classes").fill(names.get(1));
        visitor.edit("Price of a new unit", "12345");
        visitor.press("Search");
        visitor.field("Tick all 1").check();
        assertThat(visitor.text("#class-list [data-ticks-count]")).isEqualTo("2 ticked, 1 not shown here");
        visitor.follow("Show all");
        expect(visitor.field("New name")).hasValue("Works vehicle");

        visitor.field("Amount").fill("50k");
        visitor.field("Amount").press("Enter");
        expect(price(0)).hasValue("50,000");
        visitor.field("Change").selectOption("Raise by %");
        visitor.field("Amount").fill("4");
        visitor.press("Change the ticked");
        expect(price(0)).hasValue("52,000");
        expect(price(1)).hasValue("52,000");
        expect(price(2)).not().hasValue("52,000");
        visitor.awaitWork();
        visitor.unfold("Paste a block");
        visitor.inspect("class-grid");
    }

    private Locator price(int row) {
        return visitor.field("Price of " + names.get(row));
    }

    private void paste(Locator cell, String text) {
        cell.focus();
        cell.evaluate("""
                (field, text) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData("text/plain", text);
                  field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
                }""", text);
        visitor.settle();
    }

    private static LocatorAssertions expect(Locator locator) {
        return PlaywrightAssertions.assertThat(locator);
    }
}
