package fleetplan.web.server;

import fleetplan.compute.MemoryBudget;
import fleetplan.compute.RequestMemory;
import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.db.Database;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.web.http.Routes;
import fleetplan.web.http.Site;
import fleetplan.web.ui.form.Form;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.util.JavalinException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.eclipse.jetty.ee10.servlet.FilterHolder;
import org.eclipse.jetty.server.LocalConnector;
import org.slf4j.LoggerFactory;

/** The HTTP server. */
public final class WebServer implements AutoCloseable {
    /** Every edit waits for its answer to be compressed, and higher levels save few bytes. */
    private static final int FAST_GZIP_LEVEL = 3;

    private final Javalin javalin;
    private final Draining draining;

    private WebServer(Javalin javalin, Draining draining) {
        this.draining = draining;
        this.javalin = javalin;
    }

    /**
     * Loads the server's classes on another thread, by starting one that has no socket and no routes. That takes about as long
     * as opening the database, and can be done meanwhile.
     */
    public static CompletableFuture<Void> preload() {
        // Set up here, or a logger asked for by two threads at once prints a complaint.
        LoggerFactory.getILoggerFactory();
        // The usual figure. Without it, Jetty starts the JVM's management server to ask.
        System.getProperties().putIfAbsent("org.eclipse.jetty.util.referencesPerCacheLine", "16");
        Executor ownThread = task -> new Thread(task, "preload").start();
        CompletableFuture<Javalin> started = CompletableFuture.supplyAsync(
                () -> Javalin.start(config -> {
                    configure(config);
                    config.jetty.addConnector((server, http) -> new LocalConnector(server));
                }),
                ownThread);
        return started.thenAccept(warmUp -> ownThread.execute(warmUp::stop));
    }

    /** Port 0 takes any free one. Throws with the system's reason if it cannot listen. */
    public static WebServer start(Database database, Site site, String host, int port) throws IOException {
        Draining draining = new Draining();
        Javalin javalin = Javalin.create(config -> {
            config.jetty.modifyServer(server -> server.insertHandler(draining));
            configure(config);
            addRoutes(config, database, site);
        });
        try {
            return new WebServer(javalin.start(host, port), draining);
        } catch (JavalinException failure) {
            Throwable root = failure;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            throw new IOException(Objects.toString(root.getMessage(), "there is no such host"), failure);
        }
    }

    public int port() {
        return javalin.port();
    }

    /** Takes no more requests, and waits for those under way. */
    @Override
    public void close() {
        draining.await();
        javalin.stop();
    }

    Javalin javalin() {
        return javalin;
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.maxRequestSize = ScenarioJson.MAX_BYTES;
        config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(FAST_GZIP_LEVEL));
        config.http.prefer405over404 = true;
        config.jetty.multipartConfig.maxTotalRequestSize(BrowserRules.MAX_UPLOAD_BYTES, SizeUnit.BYTES);
        // A file chosen on a scenario's page arrives with the whole editor: its document, and a field for each age.
        config.jetty.modifyServletContextHandler(handler -> {
            handler.setMaxFormKeys(Form.MAX_FIELDS);
            handler.setMaxFormContentSize(ScenarioJson.MAX_BYTES);
            handler.addFilter(new FilterHolder(WebServer::claimMemory), "/*", EnumSet.of(DispatcherType.REQUEST));
        });
        Failures.addTo(config);
    }

    /** Outside Javalin, so that the claim lasts until the reply has been sent. */
    @SuppressWarnings("try")
    private static void claimMemory(ServletRequest request, ServletResponse response, FilterChain rest)
            throws IOException, ServletException {
        try (RequestMemory memory = new RequestMemory(MemoryBudget.HEAP)) {
            rest.doFilter(request, response);
        }
    }

    private static void addRoutes(JavalinConfig config, Database database, Site site) {
        Accounts accounts = Accounts.in(database);
        AccessControl access = new AccessControl(site, accounts);
        config.routes.before(new BrowserRules(site)::apply);
        config.routes.before(access::authenticate);
        config.routes.beforeMatched(access::authorize);
        RequestBodies bodies = new RequestBodies();
        config.router.handlerWrapper(route -> ReadersNumbers.around(Failures.explainingErrors(bodies.admit(route))));
        Routes routes = new Routes(config.routes);
        StaticFiles.addTo(routes);
        Features.of(database).forEach(feature -> feature.addTo(routes));
        if (site.signIn()) {
            Features.ofAccounts(accounts).forEach(feature -> feature.addTo(routes));
        }
    }
}
