package fleetplan.web.server;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test class a server of its own, with no sign-in. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServedTest {
    static final String FAULTS = "#fault-summary li";

    ServerUnderTest server;

    @BeforeAll
    void startServer(@TempDir Path data) throws IOException {
        server = new ServerUnderTest(data);
    }

    @AfterAll
    void stopServer() {
        server.close();
    }
}
