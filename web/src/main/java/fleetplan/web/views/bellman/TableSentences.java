package fleetplan.web.views.bellman;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.bellman.CellSums;
import fleetplan.engine.bellman.Decision;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.ChoiceTerms;
import fleetplan.reports.ChoicesByAge;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A Bellman table in plain words. */
record TableSentences(Wording words, Strategy.Tabular strategy, BellmanTable table, ClassProjection projection) {
    String answer() {
        String opening = "In " + words.inSentence(1) + ", " + strategy.name();
        String name = projection.cash().equipment().name();
        if (hasChoices()) {
            List<String> choices =
                    new ChoicesByAge(words, table, projection.cash().equipment()).in(1);
            return "For " + name + " in " + words.inSentence(1) + ", " + strategy.name() + " would "
                    + (choices.isEmpty() ? "keep at every age" : Figures.names(choices)) + ".";
        }
        OptionalInt youngest = table.youngestReplaced(1);
        if (youngest.isEmpty()) {
            return opening + " keeps " + name + " at every age.";
        }
        int from = youngest.getAsInt();
        boolean gaps = IntStream.rangeClosed(from, table.lastAge()).anyMatch(age -> table.isKeptInsideZone(1, age));
        return opening + " replaces " + name + " from age " + from + (gaps ? ", though not at every age above" : "")
                + (projection.fleet(1).units() == 0 && ChoiceTerms.anyIn(words.scenario())
                        ? "."
                        : ". That is "
                                + (projection.replaced(1).units() == 0
                                        ? "none"
                                        : Figures.count(projection.replaced(1).units()))
                                + " of your "
                                + Figures.units(projection.fleet(1).units()) + ".");
    }

    private boolean hasChoices() {
        return ChoiceTerms.anyIn(projection.cash().equipment());
    }

    static boolean isKeptAsItIsInsideZone(BellmanTable table, int period, int age) {
        return table.isKeptInsideZone(period, age) && table.decision(period, age) != Decision.OVERHAUL;
    }

    /** The label of a running result, to be followed by an age. */
    static String running(Wording words, Strategy strategy, UnitCash cash) {
        return "Running " + words.outcome() + (strategy.carbonPrice().isEmpty() ? "" : " with carbon")
                + (cash.operatingWeight() == 1 ? "" : ", discounted,") + " at age ";
    }

    /** The label of all that comes after a cell, to be followed by an age. */
    static String later(Wording words, BellmanTable table, UnitCash cash, Position cell) {
        return (cell.period() == table.horizon() ? "End value" : "All later " + words.step() + "s")
                + (cash.discount() == 1 ? "" : ", discounted") + ", from age ";
    }

    /** Explains the first keep cell inside a replacement zone; empty where there is none. */
    String zoneNote() {
        for (int period = 1; period <= table.horizon(); period++) {
            int row = period;
            List<Integer> kept = IntStream.rangeClosed(1, table.lastAge())
                    .filter(age -> isKeptAsItIsInsideZone(table, row, age))
                    .boxed()
                    .toList();
            if (!kept.isEmpty()) {
                String ages = (kept.size() == 1 ? "age " : "ages ")
                        + Figures.names(kept.stream().map(String::valueOf).toList())
                        + (kept.size() == 1 ? " is" : " are");
                return "In " + words.inSentence(period) + ", age "
                        + table.youngestReplaced(period).orElseThrow() + " is replaced while " + ages + " kept. "
                        + whyOlderIsKept(period, kept.get(0));
            }
        }
        return "";
    }

    private String whyOlderIsKept(int period, int olderAge) {
        if (hasChoices()) {
            return "Choose those cells to compare their sums.";
        }
        UnitCash cash = projection.cash();
        int youngerAge = table.youngestReplaced(period).orElseThrow();
        double younger = cash.resale(period, youngerAge);
        double older = cash.resale(period, olderAge);
        return younger > older
                ? "At age " + youngerAge + " a unit still sells for " + words.money(younger)
                        + ", so selling it now pays. At age " + olderAge + " it fetches only " + words.money(older)
                        + " and has less left to lose by waiting."
                : "A unit of age " + olderAge + " has better running results ahead of it than one of age " + youngerAge
                        + ".";
    }

    CellStory story(Position cell) {
        if (hasChoices()) {
            return new ChoiceStory(words, strategy, table, projection.cash(), cell).tell();
        }
        CellSums sums = table.explain(cell.period(), cell.age());
        CellSums.Keep keep = sums.keep();
        CellSums.Replace replace = sums.replace();
        int decimals = Figures.decimalsFor(DoubleStream.of(
                keep.operating(),
                keep.later(),
                replace.operating(),
                replace.price(),
                replace.resale(),
                replace.later()));
        DoubleFunction<String> shown = amount -> Figures.fixed(words.shown(amount), decimals);
        String running = running(words, strategy, projection.cash());
        String later = later(words, table, projection.cash(), cell);
        CellStory.Sum keeping = new CellStory.Sum(
                "Keep",
                List.of(
                        new CellStory.Term(running + cell.age(), shown.apply(keep.operating())),
                        new CellStory.Term(later + (cell.age() + 1), shown.apply(keep.later()))),
                shown.apply(keep.total()),
                !sums.decision().replaces());
        CellStory.Sum replacing = new CellStory.Sum(
                "Replace",
                List.of(
                        new CellStory.Term(running + 0, shown.apply(replace.operating())),
                        new CellStory.Term("Price of a new unit", shown.apply(-replace.price())),
                        new CellStory.Term("Resale at age " + cell.age(), shown.apply(replace.resale())),
                        new CellStory.Term(later + 1, shown.apply(replace.later()))),
                shown.apply(replace.total()),
                sums.decision().replaces());
        return new CellStory(
                words.period(cell.period()) + ", age " + cell.age(),
                verdict(cell, sums),
                sums.decision() == Decision.FORCED ? List.of(replacing) : List.of(keeping, replacing));
    }

    private String verdict(Position cell, CellSums sums) {
        double gain = sums.gain();
        String margin = words.money(Math.abs(gain));
        boolean tie = sums.isTie();
        return switch (sums.decision()) {
            case FORCED ->
                projection.cash().isAtAgeLimit(cell.age())
                        ? "Replace: the unit has reached its age limit."
                        : "Replace: the data ends at this age, so keeping the unit cannot be valued.";
            case OVERHAUL -> "Overhaul: that is better than keeping the unit as it is, or replacing it.";
            case TIE -> "Keep: both choices are worth the same, and a tie keeps.";
            case KEEP ->
                gain > 0
                        ? "Keep, by this strategy's rule. Replacing would be better by " + margin + "."
                        : "Keep: that is better than replacing by " + margin + "." + zoneReason(cell);
            case REPLACE ->
                gain > 0 && !tie
                        ? "Replace: that is better than keeping by " + margin + "."
                        : "Replace, by this strategy's rule. Keeping would be "
                                + (tie ? "as good." : "better by " + margin + ".");
        };
    }

    private String zoneReason(Position cell) {
        return table.isKeptInsideZone(cell.period(), cell.age()) ? " " + whyOlderIsKept(cell.period(), cell.age()) : "";
    }
}
