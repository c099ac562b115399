package fleetplan.engine.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A plan for one class's positions: each period's moves, in {@link CohortMove#ORDER}. All other positions keep. */
public record Moves(List<List<CohortMove>> byPeriod) implements Policy {
    public Moves {
        List<List<CohortMove>> copies = new ArrayList<>(byPeriod);
        copies.replaceAll(List::copyOf);
        byPeriod = Collections.unmodifiableList(copies);
    }

    public int horizon() {
        return byPeriod.size();
    }

    public List<CohortMove> in(int period) {
        return byPeriod.get(period - 1);
    }

    @Override
    public List<CohortMove> moves(int period, Cohorts fleet) {
        return in(period);
    }

    /** The units that an action is taken on in a period, by true age. */
    public Cohorts byAge(int period, Action action) {
        Cohorts.Builder byAge = new Cohorts.Builder(in(period).size());
        for (CohortMove move : in(period)) {
            byAge.add(move.age(), move.action() == action ? move.count() : 0);
        }
        return byAge.build();
    }

    public Moves firstPeriods(int periods) {
        return new Moves(byPeriod.subList(0, periods));
    }

    public Moves followedBy(Moves later) {
        return new Moves(
                Stream.concat(byPeriod.stream(), later.byPeriod.stream()).toList());
    }
}
