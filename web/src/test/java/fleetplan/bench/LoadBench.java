package fleetplan.bench;

import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.db.Database;
import fleetplan.persistence.db.Databases;
import fleetplan.persistence.scenarios.ListQuery;
import fleetplan.persistence.scenarios.NewRevision;
import fleetplan.persistence.scenarios.ScenarioStore;
import fleetplan.persistence.scenarios.ScenarioSummary;
import fleetplan.text.Figures;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Fifty signed-in members browse, recompute and save at once, in a workspace of 10,000 scenarios and then of 100,000.
 * Afterwards the server is killed, and every save that it acknowledged is looked for. Arguments choose other sizes.
 */
public final class LoadBench {
    private static final int CLIENTS = 50;
    private static final Duration WARM_UP = Duration.ofSeconds(30);
    private static final Duration MEASURED = Duration.ofSeconds(30);
    private static final List<String> PLACES =
            List.of("North", "South", "Harbour", "Airport", "Central", "Riverside", "Hill", "Zürich");
    private static final List<String> KINDS =
            List.of("vans", "buses", "laptops", "forklifts", "mowers", "pumps", "trucks", "scanners");

    private LoadBench() {}

    public static void main(String[] sizes) throws IOException, InterruptedException {
        for (String size : sizes.length == 0 ? List.of("10000", "100000") : List.of(sizes)) {
            try (ScratchWorkspace workspace = new ScratchWorkspace()) {
                run(workspace, Integer.parseInt(size));
            }
        }
    }

    static String name(Random random, int number) {
        return PLACES.get(random.nextInt(PLACES.size())) + " " + KINDS.get(random.nextInt(KINDS.size())) + " " + number;
    }

    private static void run(ScratchWorkspace workspace, int size) throws InterruptedException {
        Path data = workspace.data();
        List<String> ids = workspace.fill(store -> fill(store, size));
        String session = workspace.signIn();
        String title = Figures.count(size) + " scenarios, ";
        try (ServerProcess server = new ServerProcess(data)) {
            int each = size / CLIENTS;
            List<LoadClient> clients = IntStream.range(0, CLIENTS)
                    .mapToObj(i -> new LoadClient(server.origin(), session, ids.subList(i * each, (i + 1) * each), i))
                    .toList();
            work(clients, WARM_UP, Duration.ZERO);
            measure(title + "50 clients never pausing: ", server, clients, Duration.ZERO);
            measure(title + "50 clients pausing 0.5 s: ", server, clients, Duration.ofMillis(500));
            server.kill();
            verify(title, data, clients);
        }
    }

    private static List<String> fill(ScenarioStore store, int size) {
        Random random = new Random(1);
        List<Scenario> fleets = IntStream.range(0, 100)
                .mapToObj(seed -> SyntheticFleets.scenario(seed, 1 + seed % 5, 20 + 3 * seed, 10))
                .toList();
        // Made one at a time, since all the documents together would not fit the benchmark's own heap.
        store.seedOnFirstRun(() -> new AbstractList<NewRevision>() {
            @Override
            public NewRevision get(int i) {
                Scenario named = fleets.get(i % fleets.size()).toBuilder()
                        .name(name(random, i))
                        .build();
                return NewRevision.of(named, "Best timing: cost of 1,000,000 USD over 10 years", "Load", "");
            }

            @Override
            public int size() {
                return size;
            }
        });
        return store.list(new ListQuery("", ListQuery.Sort.CHANGED, false, false, 1, size)).scenarios().stream()
                .map(ScenarioSummary::id)
                .toList();
    }

    private static void measure(String title, ServerProcess server, List<LoadClient> clients, Duration pause)
            throws InterruptedException {
        clients.forEach(client -> client.samples.clear());
        Duration before = server.processorTime();
        double seconds = work(clients, MEASURED, pause);
        List<LoadClient.Sample> samples =
                clients.stream().flatMap(client -> client.samples.stream()).toList();
        samples.stream()
                .collect(Collectors.groupingBy(LoadClient.Sample::action, LinkedHashMap::new, Collectors.toList()))
                .forEach((action, taken) -> Timing.Summary.of(taken.stream()
                                .mapToDouble(LoadClient.Sample::millis)
                                .toArray())
                        .print(title + action));
        System.out.printf(
                Locale.ROOT,
                "%s%.0f requests a second, each %.1f ms of the server's processor time%n",
                title,
                samples.size() / seconds,
                (double) server.processorTime().minus(before).toMillis() / samples.size());
    }

    /** Gives the seconds that it took. */
    private static double work(List<LoadClient> clients, Duration time, Duration pause) throws InterruptedException {
        Instant started = Instant.now();
        List<Thread> threads = clients.stream()
                .map(client -> new Thread(() -> client.work(started.plus(time), pause)))
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        return Duration.between(started, Instant.now()).toMillis() / 1e3;
    }

    private static void verify(String title, Path data, List<LoadClient> clients) {
        List<String> errors =
                clients.stream().flatMap(client -> client.errors.stream()).toList();
        List<LoadClient.Acknowledged> saves =
                clients.stream().flatMap(client -> client.saves.stream()).toList();
        try (Database database = Databases.open(data)) {
            ScenarioStore store = new ScenarioStore(database);
            long lost = saves.stream()
                    .filter(save -> store.revision(save.id(), save.revision())
                            .filter(found -> found.scenario().classes().get(0).price() == save.price())
                            .isEmpty())
                    .count();
            System.out.printf(
                    Locale.ROOT,
                    "%s%d errors; %d of %d acknowledged saves lost after a kill%n",
                    title,
                    errors.size(),
                    lost,
                    saves.size());
            if (lost > 0 || !errors.isEmpty()) {
                throw new IllegalStateException("The load test failed: "
                        + errors.stream().distinct().limit(5).toList());
            }
        }
    }
}
