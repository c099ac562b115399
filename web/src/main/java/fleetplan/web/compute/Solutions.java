package fleetplan.web.compute;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;

/** Results by scenario, so that moving between views solves nothing again. */
public final class Solutions {
    private static final long MOST_AGE_GROUPS = 2_000_000;

    private final Cache<Scenario, Result> results = Caffeine.newBuilder()
            .maximumWeight(MOST_AGE_GROUPS)
            .weigher((Scenario scenario, Result result) -> weight(scenario))
            .build();

    public Result of(Scenario scenario) {
        return results.get(scenario, Solver::solve);
    }

    private static int weight(Scenario scenario) {
        int rows = scenario.strategies().stream().mapToInt(scenario::horizonOf).sum();
        return rows
                * scenario.classes().stream()
                        .mapToInt(equipment -> equipment.lastAge() + 20)
                        .sum();
    }
}
