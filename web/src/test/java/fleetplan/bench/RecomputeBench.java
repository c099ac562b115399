package fleetplan.bench;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.persistence.scenarios.NewRevision;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** An edit as the browser sends it: reading the form, solving, and the HTML of the answer, over loopback. */
public final class RecomputeBench {
    private static final List<Strategy> FIVE = List.of(
            new Strategy.Optimal("Best, 25", 25),
            new Strategy.Optimal("Best, 40", 40),
            new Strategy.Threshold("Threshold, 40", 40),
            new Strategy.FixedAge("At life", null, null),
            new Strategy.FixedAge("At 8", null, 8));

    private RecomputeBench() {}

    public static void main(String[] arguments) throws IOException {
        try (ScratchWorkspace workspace = new ScratchWorkspace()) {
            List<String> ids =
                    workspace.fill(store -> Stream.of(PaperExample.scenario(), generated(200), generated(2_000))
                            .map(scenario -> store.create(NewRevision.of(scenario, "", "", ""))
                                    .scenarioId())
                            .toList());
            String session = workspace.signIn();
            try (ServerProcess server = new ServerProcess(workspace.data())) {
                LoadClient client = new LoadClient(server.origin(), session, ids, 1);
                Timing.measure(
                        "Recompute with HTML, the paper's example, Compare", 1_500, 1_000, client.edits(ids.get(0)));
                Timing.measure(
                        "Recompute with HTML, the paper's example, Bellman table",
                        500,
                        1_000,
                        client.edits(ids.get(0) + "/bellman"));
                Timing.measure(
                        "Recompute with HTML, 200 classes x 25 years x 5 strategies",
                        30,
                        100,
                        client.edits(ids.get(1)));
                Timing.measure(
                        "    the same, with a new discount rate, which touches every class",
                        30,
                        100,
                        client.edits(ids.get(1), "discountRate"));
                Timing.measure(
                        "Recompute with HTML, 2,000 classes x 25 years x 5 strategies",
                        3,
                        20,
                        client.edits(ids.get(2)));
            }
        }
    }

    private static Scenario generated(int classes) {
        return SyntheticFleets.scenario(1, classes, 250 * classes, 25).toBuilder()
                .strategies(FIVE)
                .build();
    }
}
