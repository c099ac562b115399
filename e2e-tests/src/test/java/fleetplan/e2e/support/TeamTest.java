package fleetplan.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives each test class a server with sign-in and its administrator's browser. Browsers reach it over plain HTTP under a
 * name that is not localhost, as on an office network, where they send no Sec-Fetch-Site and have no clipboard API.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class TeamTest {
    protected static final String PAPER = BrowserTest.PAPER;
    protected static final String PASSWORD = "correct horse battery";

    protected Path data;
    protected RunningServer server;
    protected Visitor ada;
    protected Visitor other;

    @BeforeAll
    void createTheAdministrator(@TempDir Path folder) {
        data = folder;
        server = new RunningServer(data, "--sign-in");
        ada = new Visitor();
        ada.open(oneTimeLinkIn(server.output()));
        ada.field("Your name").fill("Ada Lovelace");
        choosePassword(ada, PASSWORD);
    }

    @BeforeEach
    void openBrowsers() {
        ada.open(url("/"));
        other = new Visitor();
    }

    @AfterEach
    void closeTheOtherBrowser() {
        other.close();
    }

    @AfterAll
    void stop() {
        server.close();
        ada.close();
        assertThat(server.output()).doesNotContain("Exception");
    }

    protected String url(String path) {
        return "http://" + Chromium.LAN_HOST + ":" + server.port() + path;
    }

    protected String oneTimeLinkIn(String printed) {
        return url(Pattern.compile("/join/\\w+")
                .matcher(printed)
                .results()
                .findFirst()
                .orElseThrow()
                .group());
    }

    protected static void choosePassword(Visitor visitor, String password) {
        visitor.field("New password").fill(password);
        visitor.press("Set password and sign in");
    }

    protected static void signIn(Visitor visitor, String name, String password) {
        visitor.field("Your name").fill(name);
        visitor.field("Password").fill(password);
        visitor.press("Sign in");
    }
}
