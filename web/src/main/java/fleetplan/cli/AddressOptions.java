package fleetplan.cli;

import fleetplan.persistence.accounts.Invitation;
import fleetplan.web.http.Site;
import fleetplan.web.pages.accounts.JoinPage;
import java.util.Set;
import picocli.CommandLine.Option;

/** The options that say where the server listens and how people reach it. */
final class AddressOptions {
    private static final int MAX_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "0 takes any free port. Default: FLEETPLAN_PORT, or 7070.")
    private int port = 7070;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description =
                    "The address to listen on. Any but loopback turns sign-in on. Default: FLEETPLAN_HOST, or 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description = "The address that people use, behind a proxy. Turns sign-in on. Default: FLEETPLAN_BASE_URL.")
    private String baseUrl = "";

    String host() {
        return host;
    }

    int port() {
        if (port < 0 || port > MAX_PORT) {
            throw new BadInputException("--port must be from 0 to " + MAX_PORT + ".");
        }
        return port;
    }

    Site site(boolean signInAsked) {
        try {
            return Site.of(host, baseUrl, signInAsked);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }

    boolean isEveryInterface() {
        return Set.of("0.0.0.0", "::", "[::]", "").contains(host);
    }

    /** An address that opens in a browser on this computer. */
    String directUrl(int listeningOn) {
        String name = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        return "http://" + (isEveryInterface() ? "localhost" : name) + ":" + listeningOn;
    }

    String linkTo(Invitation invitation, int listeningOn) {
        return (baseUrl.isEmpty() ? directUrl(listeningOn) : site(true).baseUrl()) + JoinPage.pathOf(invitation);
    }
}
