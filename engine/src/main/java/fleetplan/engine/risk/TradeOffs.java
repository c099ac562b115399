package fleetplan.engine.risk;

import fleetplan.engine.compare.Measure;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Priority;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How each strategy does on each thing that may matter. There is no score: every gap stays in its own unit. */
public final class TradeOffs {
    private final Standings standings;
    private final Simulation simulation;

    public TradeOffs(Standings standings, Simulation simulation) {
        this.standings = standings;
        this.simulation = simulation;
    }

    /** Low risk is the regret that is exceeded in only one simulated future in ten; the rest are measures. */
    public double figure(Standings.Entry entry, Priority priority) {
        return measureOf(priority)
                .map(measure -> standings.figure(entry, measure))
                .orElseGet(() ->
                        simulation.outlook(entry.name()).orElseThrow().regret().high());
    }

    /** The entries that none beats, in the scenario's order. */
    public List<Standings.Entry> leaders(Priority priority) {
        return standings.entries().stream()
                .filter(entry -> rivalsAhead(entry, priority) == 0)
                .toList();
    }

    /** How much better one entry does than another; negative where it does worse, and 0 for a tie. */
    public double advantage(Standings.Entry first, Standings.Entry second, Priority priority) {
        double lessRegret = priority == Priority.LOW_RISK ? figure(second, priority) - figure(first, priority) : 0;
        return measureOf(priority)
                .map(measure -> standings.advantage(first, second, measure))
                .orElse(Standings.mattersInTheLongRun(lessRegret, first, second) ? lessRegret : 0);
    }

    /** How far an entry is behind the leaders; 0 for a leader. */
    public double behind(Standings.Entry entry, Priority priority) {
        return standings.entries().stream()
                .mapToDouble(rival -> advantage(rival, entry, priority))
                .reduce(0, Math::max);
    }

    /**
     * The entries from first to last: by how many of the priorities each leads on, then by how few rivals are ahead of
     * it on them, then by long-run loss.
     */
    public List<Standings.Entry> ranking(List<Priority> priorities) {
        return standings.entries().stream()
                .sorted(Comparator.comparingLong((Standings.Entry entry) -> priorities.stream()
                                .filter(priority -> rivalsAhead(entry, priority) > 0)
                                .count())
                        .thenComparingLong(entry -> priorities.stream()
                                .mapToLong(priority -> rivalsAhead(entry, priority))
                                .sum())
                        .thenComparingLong(entry -> rivalsAhead(entry, Priority.LONG_RUN)))
                .toList();
    }

    private long rivalsAhead(Standings.Entry entry, Priority priority) {
        return standings.entries().stream()
                .filter(rival -> advantage(rival, entry, priority) > 0)
                .count();
    }

    /** The measure that stands for a priority; low risk has none. */
    public static Optional<Measure> measureOf(Priority priority) {
        return switch (priority) {
            case LONG_RUN -> Optional.of(Measure.LONG_RUN_LOSS);
            case TOTAL_RESULT -> Optional.of(Measure.TOTAL_PROFIT);
            case EARLY_PROFIT -> Optional.of(Measure.EARLY_PROFIT);
            case EVEN_INVESTMENT -> Optional.of(Measure.PEAK_INVESTMENT);
            case YOUNG_FLEET -> Optional.of(Measure.CLOSING_AGE);
            case LOW_RISK -> Optional.empty();
        };
    }
}
