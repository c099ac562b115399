package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadersNumbersTest {
    private static final String LANGUAGE = "Accept-Language";

    @Test
    void whatOneReaderSavesIsShownToEachInTheirOwnStyle(@TempDir Path data) throws IOException {
        try (ServerUnderTest server = new ServerUnderTest(data)) {
            String scenario = server.send(
                            "POST",
                            "/new",
                            "name=Lifts&class=Lift&price=45.000&life=8&ages=2&years=10&step=YEAR",
                            LANGUAGE,
                            "de")
                    .headers()
                    .firstValue("Location")
                    .orElseThrow();
            String revisions = "/api" + scenario + "/revisions";

            assertThat(server.get(scenario + "/history", LANGUAGE, "de").body())
                    .containsPattern("cost of \\d+\\.\\d{3} in cash over");
            assertThat(server.get("/?q=Lifts", LANGUAGE, "fr").body())
                    .containsPattern("cost of \\d+\u00a0\\d{3} in cash over");
            assertThat(server.get(scenario + "/history", LANGUAGE, "en").body())
                    .containsPattern("cost of \\d+,\\d{3} in cash over");
            assertThat(server.get(revisions, LANGUAGE, "de").body())
                    .containsPattern("cost of \\d+,\\d{3} in cash over");
        }
    }
}
