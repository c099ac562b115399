package fleetplan.web.views.bellman;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.bellman.ChoiceSum;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import fleetplan.reports.ChoiceTerms;
import fleetplan.reports.UnitWords;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** The story of a cell that has more choices than to keep or to buy the same again. */
record ChoiceStory(Wording words, Strategy strategy, BellmanTable table, UnitCash cash, Position cell) {
    CellStory tell() {
        List<ChoiceSum> all = table.explainAll(cell.period(), cell.age());
        List<ChoiceSum> allowed = all.stream().filter(ChoiceSum::isAllowed).toList();
        int decimals = Figures.decimalsFor(allowed.stream()
                .flatMapToDouble(sum -> DoubleStream.of(sum.operating(), sum.paid(), sum.sold(), sum.later())));
        List<String> closed = all.stream()
                .filter(sum -> !sum.isAllowed())
                .map(this::inSentence)
                .toList();
        return new CellStory(
                words.period(cell.period()) + ", age " + cell.age(),
                verdict(allowed) + (closed.isEmpty() ? "" : " Not allowed here: " + String.join("; ", closed) + "."),
                allowed.stream().map(sum -> sum(sum, decimals)).toList());
    }

    private String verdict(List<ChoiceSum> allowed) {
        ChoiceSum chosen =
                allowed.stream().filter(ChoiceSum::isChosen).findFirst().orElseThrow();
        ChoiceSum rival = allowed.stream()
                .filter(sum -> !sum.isChosen())
                .max(Comparator.comparingDouble(ChoiceSum::total))
                .orElse(null);
        if (rival == null) {
            return name(chosen) + ": there is no other choice.";
        }
        if (chosen.isTieWith(rival)) {
            return name(chosen) + ": it would be as good to " + inSentence(rival) + ".";
        }
        String margin = words.money(Math.abs(chosen.total() - rival.total()));
        return chosen.total() > rival.total()
                ? name(chosen) + ": that is better by " + margin + " than the next best, to " + inSentence(rival) + "."
                : name(chosen) + ", by this strategy's rule. It would be better by " + margin + " to "
                        + inSentence(rival) + ".";
    }

    private CellStory.Sum sum(ChoiceSum sum, int decimals) {
        DoubleFunction<String> shown = amount -> Figures.fixed(words.shown(amount), decimals);
        Successor option = sum.option();
        int age = workingAge(sum);
        List<CellStory.Term> terms = new ArrayList<>();
        terms.add(
                new CellStory.Term(TableSentences.running(words, strategy, cash) + age, shown.apply(sum.operating())));
        if (option != null) {
            terms.add(new CellStory.Term(
                    option.switchCost() == 0 ? "Price" : "Price and cost of switching", shown.apply(-sum.paid())));
            terms.add(new CellStory.Term("Resale at age " + cell.age(), shown.apply(sum.sold())));
        } else if (sum.isOverhaul()) {
            terms.add(new CellStory.Term("Cost of the overhaul", shown.apply(-sum.paid())));
        }
        terms.add(new CellStory.Term(
                TableSentences.later(words, table, cash, cell) + (age + 1), shown.apply(sum.later())));
        return new CellStory.Sum(name(sum), terms, shown.apply(sum.total()), sum.isChosen());
    }

    /** The age that the unit which works the period counts as. */
    private int workingAge(ChoiceSum sum) {
        Successor option = sum.option();
        Overhaul overhaul = cash.equipment().overhaul();
        return option != null
                ? option.age()
                : cell.age() - (sum.isOverhaul() && overhaul != null ? overhaul.takesOff() : 0);
    }

    private String name(ChoiceSum sum) {
        return Figures.capitalized(inSentence(sum));
    }

    private String inSentence(ChoiceSum sum) {
        Successor option = sum.option();
        if (option == null) {
            return sum.isOverhaul() ? "overhaul" : "keep";
        }
        // Only its terms tell an option from another of the same class.
        String name = UnitWords.option(words, option);
        boolean hasTwin = cash.equipment().options().stream()
                        .filter(other -> UnitWords.option(words, other).equals(name))
                        .count()
                > 1;
        return "replace with " + (hasTwin ? new ChoiceTerms(words, cash.equipment()).option(option) : name);
    }
}
