package fleetplan.reports;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.advice.DecisionRules;
import fleetplan.engine.risk.Simulation;
import fleetplan.engine.risk.TradeOffs;
import fleetplan.engine.scenario.Priority;
import fleetplan.engine.solve.Result;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The trade-offs on what matters to the user, in sentences and a table. Some strategy must have a plan. */
public final class TradeOffReport {
    private static final int MAX_GAINS = 3;

    private final Wording words;
    private final Standings standings;
    private final TradeOffs tradeOffs;
    private final List<Priority> priorities;

    private TradeOffReport(Wording words, Standings standings, TradeOffs tradeOffs, List<Priority> priorities) {
        this.words = words;
        this.standings = standings;
        this.tradeOffs = tradeOffs;
        this.priorities = priorities;
    }

    public static TradeOffReport of(Result result, Simulation simulation) {
        Standings standings = Standings.of(result);
        return new TradeOffReport(
                new Wording(result.scenario()),
                standings,
                new TradeOffs(standings, simulation),
                DecisionRules.priorities(result.scenario().choice()));
    }

    public List<Standings.Entry> ranking() {
        return tradeOffs.ranking(priorities);
    }

    /** The chosen strategy, unless there is none or it has no plan. */
    public Optional<Standings.Entry> chosen() {
        return Optional.ofNullable(words.scenario().choice().strategy()).flatMap(standings::entry);
    }

    public String label(Priority priority) {
        return switch (priority) {
            case LONG_RUN -> "Long-run result";
            case TOTAL_RESULT -> words.costOnly() ? "Low total cost" : "Total profit";
            case EARLY_PROFIT -> words.costOnly() ? "Low early cost" : "Early profit";
            case EVEN_INVESTMENT -> "Even investment";
            case YOUNG_FLEET -> "Young closing fleet";
            case LOW_RISK -> "Low risk";
        };
    }

    public String answer() {
        Standings.Entry first = ranking().get(0);
        if (standings.entries().size() == 1) {
            return first.name() + " is the only strategy with a plan.";
        }
        long led = priorities.stream()
                .filter(priority -> tradeOffs.behind(first, priority) == 0)
                .count();
        if (priorities.size() == 1) {
            return first.name() + " leads on " + label(priorities.get(0)).toLowerCase(Locale.ROOT)
                    + margin(first, priorities.get(0)) + ".";
        }
        return first.name() + " leads on "
                + (led == priorities.size()
                        ? "everything that matters"
                        : led + " of the " + priorities.size() + " things that matter")
                + " to you.";
    }

    /** Where an entry stands on each thing that matters, a sentence each, those it leads on first. */
    public List<String> standing(Standings.Entry entry) {
        return standings.entries().size() == 1
                ? List.of()
                : priorities.stream()
                        .sorted(Comparator.comparing(priority -> tradeOffs.behind(entry, priority) > 0))
                        .map(priority -> standing(entry, priority))
                        .toList();
    }

    /** What speaks for an entry that is not first, against the one that is; empty where nothing does. */
    public Optional<String> edgeOverLeader(Standings.Entry entry) {
        Standings.Entry leader = ranking().get(0);
        List<String> gains = Arrays.stream(Priority.values())
                .filter(priority -> tradeOffs.advantage(entry, leader, priority) > 0)
                .limit(MAX_GAINS)
                .map(priority -> amount(priority, tradeOffs.advantage(entry, leader, priority)) + " on "
                        + lowered(measure(priority)))
                .toList();
        return gains.isEmpty()
                ? Optional.empty()
                : Optional.of("It beats " + leader.name() + " by " + Figures.names(gains) + ".");
    }

    /** Where an entry trails on the main figures that were not said to matter, a sentence each. */
    public List<String> givesUp(Standings.Entry entry) {
        return Stream.of(Priority.LONG_RUN, Priority.TOTAL_RESULT, Priority.EVEN_INVESTMENT)
                .filter(priority -> !priorities.contains(priority) && tradeOffs.behind(entry, priority) > 0)
                .map(priority -> standing(entry, priority))
                .toList();
    }

    private String standing(Standings.Entry entry, Priority priority) {
        Standings.Entry rival = bestRival(entry, priority);
        double advantage = tradeOffs.advantage(entry, rival, priority);
        String on = " on " + lowered(measure(priority)) + ".";
        return advantage == 0
                ? "It shares the lead with " + rival.name() + on
                : (advantage > 0 ? "It leads " : "It trails ") + rival.name() + " by "
                        + amount(priority, Math.abs(advantage)) + on;
    }

    /** A leader's margin over the next best. */
    private String margin(Standings.Entry leader, Priority priority) {
        Standings.Entry next = bestRival(leader, priority);
        double gap = tradeOffs.behind(next, priority);
        return gap == 0 ? ", level with " + next.name() : ", " + amount(priority, gap) + " ahead of " + next.name();
    }

    private Standings.Entry bestRival(Standings.Entry entry, Priority priority) {
        return standings.entries().stream()
                .filter(other -> !other.name().equals(entry.name()))
                .min(Comparator.comparingDouble(other -> tradeOffs.behind(other, priority)))
                .orElseThrow();
    }

    /** The strategies in rank order, on the things that matter, or on all while none is said to. */
    public Table table() {
        List<Priority> columns =
                words.scenario().choice().priorities().isEmpty() ? List.of(Priority.values()) : priorities;
        return new Table(
                "trade-offs",
                words.inCurrency("Trade-offs"),
                Stream.concat(Stream.of("Strategy"), columns.stream().map(this::measure))
                        .toList(),
                ranking().stream()
                        .map(entry -> Stream.concat(
                                        Stream.of(heading(entry)),
                                        columns.stream().map(priority -> cell(entry, priority)))
                                .toList())
                        .toList());
    }

    private Cell heading(Standings.Entry entry) {
        boolean isChosen = entry.name().equals(words.scenario().choice().strategy());
        int colour = words.colourOf(entry.name());
        return (colour < 0 ? Cell.text(entry.name()) : Cell.strategy(entry.name(), colour))
                .described(isChosen ? "Chosen" : words.rule(entry.strategy()));
    }

    private Cell cell(Standings.Entry entry, Priority priority) {
        boolean isAge = priority == Priority.YOUNG_FLEET;
        Cell cell = isAge ? Cell.decimal(shown(entry, priority)) : Cell.amount(shown(entry, priority));
        double behind = tradeOffs.behind(entry, priority);
        return behind == 0
                ? cell.styled("best").described("leads")
                : cell.described((isAge ? Figures.fixed(behind, 1) : words.amount(behind)) + " behind");
    }

    private double shown(Standings.Entry entry, Priority priority) {
        double figure = tradeOffs.figure(entry, priority);
        return TradeOffs.measureOf(priority)
                .map(measure -> words.shown(measure, figure))
                .orElse(figure);
    }

    private String measure(Priority priority) {
        return TradeOffs.measureOf(priority)
                .map(measure -> words.measure(measure, standings.earlyPeriods()))
                .orElse("Regret in a bad future");
    }

    private String amount(Priority priority, double figure) {
        return priority == Priority.YOUNG_FLEET ? words.age(figure) : words.spoken(figure);
    }

    private static String lowered(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
