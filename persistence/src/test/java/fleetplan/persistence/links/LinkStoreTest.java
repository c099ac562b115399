package fleetplan.persistence.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.persistence.db.StorageException;
import fleetplan.persistence.fixtures.OnEachDatabase;
import fleetplan.persistence.scenarios.ScenarioStore;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LinkStoreTest extends OnEachDatabase {
    private LinkStore links;
    private String scenario;

    @BeforeEach
    void saveAScenario() {
        links = new LinkStore(database, clock);
        scenario = new ScenarioStore(database).create(draft("Vans")).scenarioId();
    }

    @Test
    void opensOnItsTermsUntilItExpires() {
        LinkTerms terms = new LinkTerms(
                scenario, 1, "Board", "/fleet?class=1", clock.instant().plusSeconds(60));
        ShareLink link = links.create(terms, "Ada");

        assertThat(link.token()).matches("[0-9a-f]{40}");
        assertThat(link.toString()).doesNotContain(link.token());
        assertThat(links.open(link.token()).orElseThrow().terms()).isEqualTo(terms);
        assertThat(links.open(link.id())).isEmpty();
        clock.advance(Duration.ofSeconds(60));
        assertThat(links.open(link.token())).isEmpty();
        assertThat(links.list(scenario)).extracting(ShareLink::state).containsExactly(ShareLink.State.EXPIRED);
    }

    @Test
    void isRevokedOnlyThroughItsOwnScenario() {
        ShareLink link = links.create(new LinkTerms(scenario, null, "", "", null), "");

        assertThat(links.revoke("another", link.id())).isFalse();
        assertThat(links.open(link.token())).contains(link);
        assertThat(links.revoke(scenario, link.id())).isTrue();
        assertThat(links.open(link.token())).isEmpty();
    }

    @Test
    void cannotBeFrozenAtARevisionYetToCome() {
        assertThatThrownBy(() -> links.create(new LinkTerms(scenario, 2, "", "", null), ""))
                .isInstanceOf(StorageException.class);
    }
}
