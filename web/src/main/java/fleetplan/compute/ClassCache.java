package fleetplan.compute;

import fleetplan.engine.scenario.Limits;
import fleetplan.engine.solve.ClassStore;
import fleetplan.engine.solve.SolvedClass;
import java.util.Optional;

/** Solved classes, kept for as long as no work needs their room. */
final class ClassCache implements ClassStore {
    /** The references to its courses under the most strategies that a scenario may have. */
    private static final long COURSES_BYTES = 200L * Limits.STRATEGIES;

    private final MemoryCache<Key, SolvedClass> classes;

    ClassCache(MemoryBudget budget) {
        classes = MemoryCache.ofRecomputable(budget);
    }

    @Override
    public Optional<SolvedClass> find(Key key) {
        return classes.find(key);
    }

    @Override
    public void put(Key key, SolvedClass solved) {
        long ofKey =
                key.succession().classes().stream().mapToLong(Footprint::of).sum();
        classes.put(
                key,
                solved,
                null,
                ofKey + COURSES_BYTES + (long) Double.BYTES * solved.longRun().size());
    }
}
