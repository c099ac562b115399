package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import fleetplan.e2e.support.Printout;
import fleetplan.e2e.support.Registers;
import fleetplan.e2e.support.TeamTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SharingIT extends TeamTest {
    private static final String PRICE = "Price of a new unit";

    @Test
    void aFrozenLinkLandsOnTheSharedViewAndTakesWhatIfsThatAreNeverSaved() throws IOException {
        ada.press("Duplicate " + PAPER);
        String scenario = ada.page().url();
        ada.follow("Fleet");
        ada.choose("Strategy", "Strategy 4.2");
        ada.follow("Share");
        ada.field("Label").fill("Finance <committee>");
        ada.field("It expires").selectOption("After a week");
        String link = makeLink();
        assertThat(link).matches(Pattern.quote(url("/s/")) + "[0-9a-f]{40}/fleet\\?strategy=3");
        assertThat(ada.text("#links"))
                .contains("Finance <committee>", "Frozen at revision 1", "by Ada Lovelace", "valid until");
        ada.inspect("share");
        ada.press("Copy: New link");
        ada.field("Label").press("ControlOrMeta+v");
        assertThat(ada.field("Label").inputValue()).isEqualTo(link);
        savePrice(scenario, "15");

        other.open(link);
        assertThat(other.field("Strategy").inputValue()).isEqualTo("3");
        assertThat(other.field(PRICE).inputValue()).isEqualTo("14");
        assertThat(other.page().locator("#save, #save-copy").count()).isZero();
        other.follow("Compare");
        List<String> saved = other.series("profit");
        other.edit(PRICE, "20");
        assertThat(other.series("profit")).isNotEqualTo(saved);
        assertThat(other.text("#save-state")).isEqualTo("What-if, not saved");
        other.inspect("shared-what-if");
        other.unfold("Download");
        assertThat(Files.readString(other.download(other.page().locator("#downloads a[href*='/download/scenario']"))))
                .contains("\"price\": 20");

        other.open(link);
        assertThat(other.field(PRICE).inputValue()).isEqualTo("14");
        other.open(scenario);
        assertThat(other.text("h1")).isEqualTo("Sign in");
        assertThat(server.output()).doesNotContain(link.replaceAll(".*/s/|/fleet.*", ""));
    }

    @Test
    void aReaderWithNoAccountTriesAHigherPriceOnAFrozenLinkAndPrintsTheBrief() {
        Registers.planTown(ada);
        String scenario = ada.page().url();
        String spending = ada.text("#figure-total strong");
        ada.follow("Share");
        String link = makeLink();
        savePrice(scenario, "20,000");

        other.open(link);
        other.awaitWork();
        assertThat(other.text("#notices")).contains("frozen at revision 1", "Change any assumption");
        assertThat(other.text("#figure-total strong")).isEqualTo(spending);
        other.edit(PRICE, "40,000");
        other.awaitWork();
        assertThat(other.text("#results"))
                .containsPattern("against revision 1: In all, the fleet costs \\$\\S+ more in today's money")
                .contains(
                        "goes from " + spending + " to " + other.text("#figure-total strong"),
                        "Running cost goes from");
        other.inspect("shared-plan-what-if");

        other.follow("Open the brief");
        other.awaitWork();
        other.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        List<String> sheets = Printout.of(other, "shared-brief", "A4");
        assertThat(sheets).hasSize(2);
        assertThat(sheets.get(0)).contains("Chosen: Best within budget", "with changes that are not saved");
        assertThat(sheets.get(1))
                .contains("Main risks", "What this what-if changes from revision 1", "In all, the fleet costs");
    }

    @Test
    void aFollowingLinkShowsEachSaveUntilItIsRevoked() {
        ada.press("Duplicate " + PAPER);
        String scenario = ada.page().url();
        ada.follow("Share");
        ada.field("It shows").selectOption("Always the latest");
        String link = makeLink();
        savePrice(scenario, "17");
        other.open(link);
        assertThat(other.field(PRICE).inputValue()).isEqualTo("17");
        assertThat(other.text("#notices")).contains("follows the latest");

        ada.follow("Share");
        ada.press("Revoke Link without a label");
        assertThat(ada.text("#links")).contains("Revoked");
        other.open(link);
        other.expectErrors("404");
        assertThat(other.text("main")).contains("Ask the sender").doesNotContain(PAPER);
        other.inspect("dead-link");
    }

    @Test
    void aMemberSignsInFromALinkAndSavesAWhatIfAsACopy() {
        ada.follow(PAPER);
        ada.follow("Share");
        other.open(makeLink());
        other.edit(PRICE, "19");
        other.follow("Members' sign-in");
        signIn(other, "Ada Lovelace", PASSWORD);
        other.press("Save as a copy");
        other.page().waitForURL("**/scenarios/**");

        assertThat(other.field(PRICE).inputValue()).isEqualTo("19");
        other.follow("History");
        assertThat(other.text("#revisions")).contains("Revision 1", "by Ada Lovelace");
    }

    private String makeLink() {
        ada.press("Make the link");
        return ada.field("New link").inputValue();
    }

    private void savePrice(String scenario, String price) {
        ada.open(scenario);
        ada.edit(PRICE, price);
        ada.press("Save");
    }
}
