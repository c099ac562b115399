package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The third step of an import, without scripts. */
class ImportClassesTest {
    private static final String REGISTER = IntStream.range(0, 60)
            .mapToObj(i -> "Van type " + i + "," + (2015 + i % 10) + ",30000\n")
            .collect(Collectors.joining("", "Class,Year,Price\nMower,2024,9000\n", ""));

    @Test
    void noButtonDropsWhatWasTyped(@TempDir Path data) throws IOException {
        try (ServerUnderTest server = new ServerUnderTest(data)) {
            String upload = server.send(
                            "POST", "/import", "pasted=" + URLEncoder.encode(REGISTER, StandardCharsets.UTF_8))
                    .headers()
                    .firstValue("Location")
                    .orElseThrow();
            PlainBrowser page = new PlainBrowser(server, upload + "/classes", "classes-form");
            page.tickBox("#classes [type=checkbox]").press("Leave out");
            assertThat(page.text(".answer")).contains("60 units");

            for (String button : List.of("Undo", "Next", "Previous", "sort:price", "Show 60", "Show all", "Search")) {
                page.type("scenario-name", "After " + button, "budget", "lots", "merged-name", "Vans");
                page.press(button);
                assertThat(List.of(page.value("scenario-name"), page.value("budget"), page.value("merged-name")))
                        .containsExactly("After " + button, "lots", "Vans");
            }
            assertThat(page.text(".answer")).contains("61 units");

            page.type("class-search", "mower").post("");
            assertThat(page.text("#classes tbody th")).isEqualTo("Mower");
            assertThat(page.value("scenario-name")).isEqualTo("After Search");
        }
    }
}
