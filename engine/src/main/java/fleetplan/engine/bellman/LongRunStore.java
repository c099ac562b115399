package fleetplan.engine.bellman;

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

/**
 * Keeps long-run tables from one scenario to the next. They are the longest tables of all, and an edit seldom
 * touches more than one class.
 */
@Internal
public interface LongRunStore {
    LongRunStore NONE = new LongRunStore() {
        @Override
        public Optional<LongRunTable> find(Key key) {
            return Optional.empty();
        }

        @Override
        public void put(Key key, LongRunTable table) {}
    };

    /** All that a table depends on. */
    record Key(Succession succession, Step step, double discountRate, OperatingAt operatingAt, int periods) {}

    Optional<LongRunTable> find(Key key);

    void put(Key key, LongRunTable table);

    /** One for each class. */
    default List<LongRunTable> tables(Scenario scenario, List<UnitCash> cash) {
        List<Key> keys = cash.stream()
                .map(each -> new Key(
                        each.model().layout().succession(),
                        scenario.step(),
                        scenario.discountRate(),
                        scenario.operatingAt(),
                        scenario.periods()))
                .toList();
        List<Optional<LongRunTable>> known = keys.stream().map(this::find).toList();
        List<UnitCash> missing = IntStream.range(0, cash.size())
                .filter(i -> known.get(i).isEmpty())
                .mapToObj(cash::get)
                .toList();
        Iterator<LongRunTable> made =
                LongRunTable.of(missing, scenario.periods()).iterator();
        List<LongRunTable> tables = new ArrayList<>();
        for (int i = 0; i < cash.size(); i++) {
            LongRunTable table = known.get(i).orElseGet(made::next);
            if (known.get(i).isEmpty()) {
                put(keys.get(i), table);
            }
            tables.add(table);
        }
        return tables;
    }
}
