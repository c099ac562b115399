package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.persistence.links.LinkStore;
import fleetplan.persistence.links.LinkTerms;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every address that release 1.0 served still opens its view, since bookmarks and share links hold them. */
class ReleasedAddressesTest extends ServedTest {
    private String unchosen;
    private String chosen;
    private String shared;

    @BeforeAll
    void saveScenarios() {
        Scenario paper = PaperExample.scenario();
        List<Strategy> strategies = new ArrayList<>(paper.strategies());
        strategies.add(new Strategy.WithinBudget("Capped", null, Budget.flat(24)));
        Scenario capped = paper.toBuilder()
                .strategies(strategies)
                .choice(new Choice("Capped", "", List.of()))
                .build();
        unchosen = server.save(paper);
        chosen = server.save(capped);
        LinkTerms terms = new LinkTerms(chosen.substring(chosen.lastIndexOf('/') + 1), 1, "", "", null);
        shared = "/s/"
                + new LinkStore(server.database, Clock.systemUTC())
                        .create(terms, "")
                        .token();
    }

    List<String> released() throws IOException {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("released-addresses.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        }
    }

    private List<String> mounts() {
        return List.of(chosen, chosen + "/revisions/1", shared);
    }

    @ParameterizedTest
    @MethodSource("released")
    void opensItsViewAndGivesItsTables(String line) {
        String[] parts = line.split(" \\| ?", -1);
        for (String mount : mounts()) {
            String address = mount + parts[0];
            PlainBrowser page = server.openWhenReady(address);
            assertThat(page.text("title")).as(address).startsWith(parts[1] + " · ");
            assertThat(page.count(parts[2])).as("%s at %s", parts[2], address).isOne();
            assertThat(page.count("#tab-list a[aria-current]")).as(address).isOne();
            Stream.of(parts[3].split(" "))
                    .filter(table -> !table.isEmpty())
                    .forEach(table ->
                            assertServes(address + (address.contains("?") ? "&" : "?") + "csv=" + table, "text/csv"));
        }
    }

    @Test
    void theBareAddressOpensOnThePlanOnceAStrategyIsChosenAndKeepsItsDownloads() {
        PlainBrowser paper = server.openWhenReady(unchosen);
        assertThat(paper.text("#tab-list a")).isEqualTo("Plan Units Classes Money Compare Risk");
        assertThat(paper.text("#tab-list a[aria-current]")).isEqualTo("Compare");
        assertThat(paper.text("#view-list a")).isEqualTo("Side by side Working Bellman table Fleet Decision");
        for (String mount : mounts()) {
            assertThat(server.openWhenReady(mount).text("#tab-list a[aria-current]"))
                    .isEqualTo("Plan");
            Stream.of("summary", "profit-table", "investment-table", "cumulative-table")
                    .forEach(table -> assertServes(mount + "?csv=" + table, "text/csv"));
            assertServes(mount + "/download/scenario", "application/json");
            assertServes(mount + "/download/workbook", "spreadsheetml");
        }
        Stream.of("/history", "/share", "/share?revision=1", "/rename")
                .forEach(page -> assertServes(chosen + page, "text/html"));
    }

    private void assertServes(String address, String type) {
        HttpResponse<String> reply = server.get(address);
        assertThat(reply.statusCode()).as(address).isEqualTo(200);
        assertThat(reply.headers().firstValue("Content-Type").orElse(""))
                .as(address)
                .contains(type);
    }
}
