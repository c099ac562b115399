package fleetplan.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test class a freshly installed server, and each test a visitor on its list page. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class BrowserTest {
    protected static final String PAPER = "Six machines (the paper's example)";
    protected static final String DEPOT = "Town works depot (illustrative)";
    protected static final String CITY = "City fleet going electric (illustrative)";

    protected Path data;
    protected RunningServer server;
    protected Visitor visitor;

    @BeforeAll
    void startServer(@TempDir Path folder) {
        data = folder;
        server = new RunningServer(data);
    }

    @BeforeEach
    void openList() {
        visitor = new Visitor();
        visitor.open(server.url("/"));
    }

    @AfterEach
    void closeBrowser() {
        visitor.close();
    }

    @AfterAll
    void stopServer() {
        server.close();
        assertThat(server.output()).doesNotContain("Exception");
    }

    /** Follows a link, and waits for the work that it starts. */
    protected void follow(String link) {
        visitor.follow(link);
        visitor.awaitWork();
    }

    /** Presses a button, and waits for the work that it starts. */
    protected void press(String button) {
        visitor.press(button);
        visitor.awaitWork();
    }

    protected Locator results() {
        return visitor.page().locator("#results");
    }

    /** Opens a copy of an example, so that saving changes nothing for other tests. */
    protected void openCopyOf(String example) {
        visitor.press("Duplicate " + example);
    }
}
