package fleetplan.reports;

import fleetplan.engine.compare.Measure;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.textbook.TextbookProblem;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Plain sentences, worked out from the figures, on which strategy leads on what. The first is the answer. */
public final class Findings {

    private final Wording words;
    private final Standings standings;
    private final Map<Measure, List<Standings.Entry>> leadersByMeasure = new EnumMap<>(Measure.class);

    public Findings(Wording words, Standings standings) {
        this.words = words;
        this.standings = standings;
    }

    public List<String> sentences() {
        if (standings.entries().isEmpty()) {
            return List.of();
        }
        if (words.scenario().units() == 0) {
            return List.of("There are no units yet. Add them under Assumptions, Units you own.");
        }
        if (Arrays.stream(Measure.values()).noneMatch(this::tellsApart)) {
            return Stream.of(bookValue(), Optional.of(allAlike()), emissions())
                    .flatMap(Optional::stream)
                    .toList();
        }
        return Stream.of(longRun(), total(), early(), peak(), closingAge(), emissions(), beaten(), endEffect())
                .flatMap(Optional::stream)
                .toList();
    }

    /** The cash totals leave out the last sale, which a textbook's answer counts. */
    private Optional<String> bookValue() {
        if (!TextbookProblem.isWhole(words.scenario()) || words.scenario().endValue() != EndValue.RESALE) {
            return Optional.empty();
        }
        Measures only = standings.entries().get(0).measures();
        return Optional.of("The " + (words.costOnly() ? "least cost" : "best value") + " over " + span() + " is "
                + words.money(words.shown(only.objective())) + words.inTodaysMoney()
                + ", counting the sale of the unit for " + words.money(only.closingResale())
                + " at the end. The totals here leave that sale out.");
    }

    private String allAlike() {
        Standings.Entry entry = standings.entries().get(0);
        String subject = standings.entries().size() == 1 ? entry.name() : "Every strategy";
        return subject + (words.costOnly() ? " costs " : " earns ") + money(Measure.TOTAL_PROFIT) + words.inCash()
                + " over " + span() + ", with " + money(Measure.TOTAL_INVESTMENT) + " invested net of resale.";
    }

    private Optional<String> longRun() {
        if (!tellsApart(Measure.LONG_RUN_LOSS)) {
            return Optional.of("The strategies do equally well in the long run.");
        }
        double margin = standings.margin(Measure.LONG_RUN_LOSS);
        return lead(
                Measure.LONG_RUN_LOSS,
                "does",
                "do",
                leader -> "best in the long run, by " + words.spoken(margin) + words.inTodaysMoney()
                        + " over the next best, counting the fleet left after " + span() + ".");
    }

    private Optional<String> total() {
        boolean cost = words.costOnly();
        return lead(
                Measure.TOTAL_PROFIT,
                cost ? "costs" : "earns",
                cost ? "cost" : "earn",
                leader -> (cost ? "least" : "most") + " over " + span() + ", " + money(Measure.TOTAL_PROFIT)
                        + words.inCash()
                        + (leaders(Measure.TOTAL_PROFIT).stream().allMatch(this::leavesOlderFleet)
                                ? ", but by leaving an older fleet behind."
                                : "."));
    }

    private boolean leavesOlderFleet(Standings.Entry entry) {
        return !leaders(Measure.LONG_RUN_LOSS).contains(entry)
                && standings
                        .longRunLeader()
                        .filter(best -> standings.advantage(best, entry, Measure.CLOSING_AGE) > 0)
                        .isPresent();
    }

    private Optional<String> early() {
        if (leaders(Measure.EARLY_PROFIT).equals(leaders(Measure.TOTAL_PROFIT))) {
            return Optional.empty();
        }
        String first = words.first(standings.earlyPeriods());
        return lead(
                Measure.EARLY_PROFIT,
                "leads",
                "lead",
                leader -> "in the first " + first + ", with a " + words.outcome() + " of " + money(Measure.EARLY_PROFIT)
                        + words.inCash() + ".");
    }

    private Optional<String> peak() {
        return lead(
                Measure.PEAK_INVESTMENT,
                "has",
                "have",
                leader -> "the lowest peak investment: " + money(Measure.PEAK_INVESTMENT) + " in a " + words.step()
                        + ", net of resale.");
    }

    private Optional<String> closingAge() {
        return lead(
                Measure.CLOSING_AGE,
                "leaves",
                "leave",
                leader -> "the youngest fleet, " + words.age(standings.bestFigure(Measure.CLOSING_AGE))
                        + " old on average.");
    }

    private Optional<String> emissions() {
        return EmissionReport.of(words, standings).map(EmissionReport::finding);
    }

    private boolean emitsLess(Standings.Entry entry, Standings.Entry rival) {
        return EmissionReport.of(words, standings)
                .filter(report -> report.emitsLess(entry, rival))
                .isPresent();
    }

    private Optional<String> beaten() {
        List<String> beaten = standings.entries().stream()
                .flatMap(entry -> standings
                        .beatenBy(entry)
                        .filter(rival -> !emitsLess(entry, rival))
                        .map(rival -> entry.name() + " (by " + rival.name() + ")")
                        .stream())
                .toList();
        return beaten.isEmpty()
                ? Optional.empty()
                : Optional.of("Beaten or matched on every measure: " + Figures.names(beaten) + ".");
    }

    /** Explains why a rule of thumb beats best timing in the long run, where it does. */
    private Optional<String> endEffect() {
        if (leaders(Measure.LONG_RUN_LOSS).stream()
                .anyMatch(leader -> leader.strategy().type() == StrategyType.OPTIMAL)) {
            return Optional.empty();
        }
        return standings.entries().stream()
                .map(Standings.Entry::strategy)
                .filter(strategy -> strategy.type() == StrategyType.OPTIMAL
                        && strategy.carbonPrice().isEmpty())
                .max(Comparator.comparingInt(words.scenario()::horizonOf))
                .map(optimal -> optimal.name() + " trails in the long run only because it plans as if all ended after "
                        + words.span(words.scenario().horizonOf(optimal)) + ".");
    }

    private Optional<String> lead(
            Measure measure, String singular, String plural, Function<Standings.Entry, String> rest) {
        List<Standings.Entry> leaders = leaders(measure);
        String names = Figures.names(leaders.stream().map(Standings.Entry::name).toList());
        return tellsApart(measure)
                ? Optional.of(
                        names + " " + (leaders.size() == 1 ? singular : plural) + " " + rest.apply(leaders.get(0)))
                : Optional.empty();
    }

    private List<Standings.Entry> leaders(Measure measure) {
        return leadersByMeasure.computeIfAbsent(measure, standings::leaders);
    }

    private boolean tellsApart(Measure measure) {
        return leaders(measure).size() < standings.entries().size();
    }

    /** The best figure, which those tied with it need not reach. */
    private String money(Measure measure) {
        String best = spoken(measure, standings.bestFigure(measure));
        boolean shared = leaders(measure).stream()
                .allMatch(leader ->
                        spoken(measure, standings.figure(leader, measure)).equals(best));
        return shared ? best : "about " + best;
    }

    private String spoken(Measure measure, double figure) {
        return words.spoken(words.shown(measure, figure));
    }

    private String span() {
        return words.span(words.scenario().periods());
    }
}
