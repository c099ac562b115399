package fleetplan.bench;

import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.persistence.scenarios.NewRevision;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The largest saves, uploads and solves, all at once and beside ordinary browsing, on a server with a 512 MB heap. It
 * fails on any answer but a success or a 503 that explains itself, and on any error in browsing. The server ends at its
 * first {@link OutOfMemoryError}, which so cannot go unseen. The argument is the duration in seconds, 300 by default.
 */
public final class SoakBench {
    private static final int BROWSERS = 5;
    private static final int MAX_ROUNDS = 100;
    private static final int ATTEMPTS_AFTERWARDS = 6;
    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final List<String> VIEWS =
            List.of("compare", "schedule", "fleet", "classes", "bellman", "budget", "risk", "decision", "horizons");

    private final SoakClient client;
    private final Instant end;

    private SoakBench(SoakClient client, Instant end) {
        this.client = client;
        this.end = end;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Duration time = Duration.ofSeconds(arguments.length == 0 ? 300 : Integer.parseInt(arguments[0]));
        try (ScratchWorkspace workspace = new ScratchWorkspace()) {
            List<String> ids = workspace.fill(store -> IntStream.range(0, BROWSERS)
                    .mapToObj(
                            seed -> store.create(NewRevision.of(SyntheticFleets.scenario(seed, 5, 100, 10), "", "", ""))
                                    .scenarioId())
                    .toList());
            String session = workspace.signIn();
            String token = workspace.apiToken(session);
            try (ServerProcess server = new ServerProcess(workspace.data())) {
                SoakClient client = new SoakClient(server.origin(), session, token);
                List<LoadClient> browsers = IntStream.range(0, BROWSERS)
                        .mapToObj(i -> new LoadClient(server.origin(), session, List.of(ids.get(i)), i))
                        .toList();
                SoakBench soak = new SoakBench(client, Instant.now().plus(time));
                soak.run(browsers);
                soak.checkHealth();
                System.out.printf(
                        Locale.ROOT,
                        "Database: %.0f MB%n",
                        Files.size(workspace.data().resolve("fleetplan.mv.db")) / 1e6);
                soak.report(browsers);
            }
        }
    }

    private void run(List<LoadClient> browsers) throws InterruptedException {
        List<Thread> threads = new ArrayList<>(List.of(
                repeating(this::saveByApi),
                repeating(this::uploadEditAndDownload),
                repeating(this::importRegister),
                repeating(this::viewLargest),
                repeating(this::viewSingleUnits),
                repeating(this::solveWithTables),
                repeating(this::solveWithBudgetsAndRisk)));
        browsers.forEach(browser -> threads.add(new Thread(() -> browser.work(end, Duration.ofMillis(500)))));
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
    }

    private Thread repeating(IntConsumer round) {
        Thread thread = new Thread(() -> {
            for (int number = 0; number < MAX_ROUNDS && isOn(); number++) {
                round.accept(number);
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        });
        thread.setUncaughtExceptionHandler((ended, failure) -> client.errors.add(failure.toString()));
        return thread;
    }

    private boolean isOn() {
        return Instant.now().isBefore(end);
    }

    private void saveByApi(int round) {
        String document = LargestInputs.units(round);
        client.post("20 MB saved by the API", "/api/scenarios", document).ifPresent(created -> {
            client.post("20 MB saved by the API", created.location() + "/revisions?base=1", document);
            client.get("20 MB read by the API", created.location())
                    .filter(read -> !read.body().equals(document))
                    .ifPresent(read -> client.errors.add("A document came back changed"));
        });
    }

    private void uploadEditAndDownload(int round) {
        client.upload("20 MB uploaded", "/upload", "units.json", LargestInputs.units(1_000 + round))
                .ifPresent(uploaded -> {
                    String page = uploaded.location();
                    String id = page.substring(page.lastIndexOf('/') + 1);
                    client.get("20 MB opened", page).ifPresent(opened -> {
                        Map<String, String> form = LoadClient.editorFields(opened.body());
                        form.putAll(Map.of("name", "Renamed", "action", "save"));
                        client.post("20 MB saved from its page", page, LoadClient.encoded(form));
                    });
                    client.get("20 MB downloaded", page + "/download/scenario");
                    List<String> heavy = List.of(
                            page + "/schedule",
                            "/differences?from=" + id + "&fromRevision=1&to=" + id,
                            page + "/download/workbook");
                    if (isOn()) {
                        client.get("20 MB as schedule, differences or workbook", heavy.get(round % heavy.size()));
                    }
                });
    }

    private void importRegister(int round) {
        client.upload("200,000 rows uploaded", "/import", "register.csv", LargestInputs.register(round))
                .ifPresent(held -> {
                    client.get("200,000 rows reviewed", held.location());
                    client.get("200,000 rows reviewed", held.location() + "/classes");
                });
    }

    private void viewLargest(int round) {
        String document =
                round % 2 == 0 ? LargestInputs.manyClasses(1_000 + round) : LargestInputs.manyAges(1_000 + round);
        saveAndView("20 million cells", document);
    }

    private void viewSingleUnits(int round) {
        String document = LargestInputs.singleUnits(round, 200, 50_000, 25);
        saveAndView("50,000 different units", document);
        client.post("50,000 different units solved with moves", "/api/solve?moves=true", document);
        client.post(
                "20,000 different units in one class over 400 years",
                "/api/solve",
                LargestInputs.singleUnits(round, 1, 20_000, 400));
    }

    private void saveAndView(String what, String document) {
        client.post(what + " saved", "/api/scenarios", document)
                .ifPresent(created -> VIEWS.stream()
                        .takeWhile(view -> isOn())
                        .forEach(view -> client.get(what + " viewed", pageOf(created) + "/" + view)));
    }

    private void solveWithTables(int round) {
        client.post("20 million cells solved with tables", "/api/solve?tables=true", LargestInputs.tables(round));
        client.post("9.6 million periods of plans solved", "/api/solve", LargestInputs.beyondTheHeap(round));
    }

    /** As the API's manual says, it sends the same again until the work is done. */
    private void solveWithBudgetsAndRisk(int round) {
        String document = round % 2 == 0 ? LargestInputs.manyAges(round) : LargestInputs.manyClasses(round);
        for (int attempt = 0; attempt < MAX_ROUNDS && isOn(); attempt++) {
            if (client.post("20 million cells solved with tables, budgets and risk", "/api/solve?tables=true", document)
                    .isPresent()) {
                return;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    /** A claim on memory that was never given back would show here, and so would an estimate that is far too high. */
    private void checkHealth() {
        afterwards(() -> client.get("afterwards: /health", "/health"));
        saveAndOpen("afterwards: 20 MB", LargestInputs.units(0));
        String units = LargestInputs.singleUnits(0, 200, 50_000, 25);
        afterwards(() -> client.post("afterwards: 50,000 different units solved", "/api/solve", units));
        saveAndOpen("afterwards: 50,000 different units", units);
    }

    private void saveAndOpen(String what, String document) {
        afterwards(() -> client.post(what + " saved", "/api/scenarios", document))
                .ifPresent(created -> afterwards(() -> client.get(what + " opened", pageOf(created))));
    }

    /** Abandoned work may take an attempt to end, and a long solve is collected by asking again. */
    private Optional<SoakClient.Reply> afterwards(Supplier<Optional<SoakClient.Reply>> request) {
        for (int attempt = 0; attempt < ATTEMPTS_AFTERWARDS; attempt++) {
            Optional<SoakClient.Reply> reply = request.get();
            if (reply.isPresent()) {
                return reply;
            }
        }
        client.errors.add("The server is not healthy afterwards");
        return Optional.empty();
    }

    private static String pageOf(SoakClient.Reply created) {
        return created.location().replace("/api", "");
    }

    private void report(List<LoadClient> browsers) {
        client.succeeded.forEach((action, count) -> System.out.printf(Locale.ROOT, "%5d done     %s%n", count, action));
        client.refused.forEach((action, count) -> System.out.printf(Locale.ROOT, "%5d refused  %s%n", count, action));
        Timing.Summary.of(browsers.stream()
                        .flatMap(browser -> browser.samples.stream())
                        .mapToDouble(LoadClient.Sample::millis)
                        .toArray())
                .print("Ordinary browsing and saving meanwhile");
        browsers.forEach(browser -> client.errors.addAll(browser.errors));
        System.out.println(client.errors.size() + " errors");
        if (!client.errors.isEmpty()) {
            throw new IllegalStateException("The soak failed: "
                    + client.errors.stream().distinct().limit(10).toList());
        }
    }
}
