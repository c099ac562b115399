package fleetplan.engine.compare;

import fleetplan.engine.cash.Materiality;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.StrategyResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How the strategies that have a plan stand against each other. Figures that differ too little to matter are tied: by a
 * thousandth or less, or by under a tenth of a step in age. */
public record Standings(List<Entry> entries, int earlyPeriods) {
    public Standings {
        entries = List.copyOf(entries);
    }

    /** A strategy with a plan. */
    public record Entry(Strategy strategy, Outcome outcome) {
        public String name() {
            return strategy.name();
        }

        public Measures measures() {
            return outcome.measures();
        }
    }

    /** Counts the first half of the reported periods as early. */
    public static Standings of(Result result) {
        return of(result, (result.scenario().periods() + 1) / 2);
    }

    public static Standings of(Result result, int earlyPeriods) {
        List<Entry> entries = new ArrayList<>();
        for (StrategyResult solved : result.strategies()) {
            if (solved.outcome() != null) {
                entries.add(new Entry(solved.strategy(), solved.outcome()));
            }
        }
        return new Standings(entries, earlyPeriods);
    }

    /** Empty where there is no such strategy, or it has no plan. */
    public Optional<Entry> entry(String strategy) {
        return entries.stream().filter(entry -> entry.name().equals(strategy)).findFirst();
    }

    public double figure(Entry entry, Measure measure) {
        return measure.of(entry.measures(), earlyPeriods);
    }

    /** The entries that none beats on a measure, in the scenario's order. */
    public List<Entry> leaders(Measure measure) {
        double[] figures =
                entries.stream().mapToDouble(entry -> figure(entry, measure)).toArray();
        return IntStream.range(0, figures.length)
                .filter(own -> IntStream.range(0, figures.length)
                        .noneMatch(rival ->
                                advantage(entries.get(rival), figures[rival], entries.get(own), figures[own], measure)
                                        > 0))
                .mapToObj(entries::get)
                .toList();
    }

    /** How far the leaders on a measure are ahead of the next best; 0 where all are tied. */
    public double margin(Measure measure) {
        List<Entry> leaders = leaders(measure);
        double best = bestFigure(measure);
        return entries.stream()
                .filter(entry -> !leaders.contains(entry))
                .mapToDouble(entry -> Math.abs(figure(entry, measure) - best))
                .min()
                .orElse(0);
    }

    /** The best figure on a measure, which tied leaders come close to. There must be an entry. */
    @Internal
    public double bestFigure(Measure measure) {
        DoubleSummaryStatistics figures =
                entries.stream().mapToDouble(entry -> figure(entry, measure)).summaryStatistics();
        return measure.higherIsBetter() ? figures.getMax() : figures.getMin();
    }

    /** How much better the first entry does on a measure; negative where it does worse, and 0 for a tie. */
    @Internal
    public double advantage(Entry first, Entry second, Measure measure) {
        return advantage(first, figure(first, measure), second, figure(second, measure), measure);
    }

    private static double advantage(Entry first, double own, Entry second, double other, Measure measure) {
        boolean matters;
        if (measure == Measure.CLOSING_AGE) {
            matters = Materiality.agesDiffer(own, other);
        } else if (measure == Measure.LONG_RUN_LOSS) {
            matters = mattersInTheLongRun(own - other, first, second);
        } else {
            matters = Materiality.differ(own, other);
        }
        return matters ? (measure.higherIsBetter() ? own - other : other - own) : 0;
    }

    /** A loss or a regret is a small difference of large sums, so it is weighed against the money of the reported periods. */
    @Internal
    public static boolean mattersInTheLongRun(double difference, Entry first, Entry second) {
        return Materiality.matters(
                difference,
                Math.max(
                        Math.abs(first.measures().presentValue()),
                        Math.abs(second.measures().presentValue())));
    }

    /** The entry that does best in the long run; empty where no strategy has a plan. */
    public Optional<Entry> longRunLeader() {
        return leaders(Measure.LONG_RUN_LOSS).stream().findFirst();
    }

    /** The first rival that is as good on every measure and better on some. */
    public Optional<Entry> beatenBy(Entry entry) {
        return entries.stream()
                .filter(rival -> beatsOnSome(rival, entry) && !beatsOnSome(entry, rival))
                .findFirst();
    }

    private boolean beatsOnSome(Entry first, Entry second) {
        return Arrays.stream(Measure.values()).anyMatch(measure -> beats(first, second, measure));
    }

    private boolean beats(Entry first, Entry second, Measure measure) {
        return advantage(first, second, measure) > 0;
    }
}
