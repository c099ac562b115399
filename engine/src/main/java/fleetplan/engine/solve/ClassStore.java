package fleetplan.engine.solve;

import fleetplan.engine.bellman.LongRunTable;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Succession;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps what is known of each class from one scenario to the next, since an edit seldom touches more than one. */
@Internal
public interface ClassStore {
    ClassStore NONE = new ClassStore() {
        @Override
        public Optional<SolvedClass> find(Key key) {
            return Optional.empty();
        }

        @Override
        public void put(Key key, SolvedClass solved) {}
    };

    /** All that a class's figures depend on, but for the strategy and the end value. */
    record Key(Succession succession, Step step, double discountRate, OperatingAt operatingAt, int periods) {}

    Optional<SolvedClass> find(Key key);

    void put(Key key, SolvedClass solved);

    /** One for each class. */
    default List<SolvedClass> classes(Scenario scenario, List<UnitCash> cash) {
        List<Key> keys = cash.stream()
                .map(each -> new Key(
                        each.model().layout().succession(),
                        scenario.step(),
                        scenario.discountRate(),
                        scenario.operatingAt(),
                        scenario.periods()))
                .toList();
        List<Optional<SolvedClass>> known = keys.stream().map(this::find).toList();
        List<UnitCash> missing = IntStream.range(0, cash.size())
                .filter(i -> known.get(i).isEmpty())
                .mapToObj(cash::get)
                .toList();
        Iterator<LongRunTable> made =
                LongRunTable.of(missing, scenario.periods()).iterator();
        List<SolvedClass> classes = new ArrayList<>();
        for (int i = 0; i < cash.size(); i++) {
            SolvedClass solved = known.get(i).orElseGet(() -> new SolvedClass(made.next()));
            if (known.get(i).isEmpty()) {
                put(keys.get(i), solved);
            }
            classes.add(solved);
        }
        return classes;
    }
}
