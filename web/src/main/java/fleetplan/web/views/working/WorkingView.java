package fleetplan.web.views.working;

import fleetplan.engine.internal.textbook.OptimalSequences;
import fleetplan.engine.internal.textbook.OptimalSequences.Sequence;
import fleetplan.engine.internal.textbook.TextbookProblem;
import fleetplan.engine.internal.textbook.Working;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.NoFigures;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One unit's problem, solved as a textbook prints it. */
public final class WorkingView implements ResultView {
    private static final String AGE = "age";
    private static final int MAX_SEQUENCES = 10;

    /**
     * The view record.
     *
     * @param findings the first is the answer
     * @param stages the last first, as they are worked out
     */
    public record Model(
            String name,
            Pickers pickers,
            List<String> findings,
            TableView sequences,
            TableView data,
            String symbols,
            List<String> recursion,
            List<TableView> stages) {}

    @Override
    public String slug() {
        return "working";
    }

    @Override
    public String title() {
        return "Working";
    }

    @Override
    public boolean appliesTo(Scenario scenario) {
        return !TextbookProblem.workable(scenario).isEmpty();
    }

    @Override
    public Content render(ViewRequest request) {
        Scenario scenario = request.scenario();
        List<Strategy.Tabular> workable = TextbookProblem.workable(scenario);
        if (workable.isEmpty()) {
            return NoFigures.because(
                    request.pickers(),
                    "The working is shown for a textbook problem: one class with figures of its own, no dates, meters or"
                            + " alternatives, and best timing over at most " + TextbookProblem.MAX_STAGES
                            + " periods.");
        }
        Wording words = request.words();
        Pickers.Picker strategies = request.focus().strategyPicker(workable::contains, false);
        List<Integer> ages = scenario.classes().get(0).fleet().stream()
                .filter(row -> row.count() > 0)
                .map(FleetRow::age)
                .distinct()
                .sorted()
                .toList();
        int asked = request.address().number(AGE, 0, Integer.MAX_VALUE, ages.get(0));
        int age = ages.contains(asked) ? asked : ages.get(0);
        Pickers.Picker agePicker = new Pickers.Picker(
                AGE,
                "Unit aged",
                ages.stream()
                        .map(each -> new Option(each.toString(), words.steps(each)))
                        .toList(),
                Integer.toString(age));

        Working working = new Working(
                request.result().cash().get(0),
                scenario.horizonOf(request.focus().strategy()),
                scenario.endValue(),
                age);
        OptimalSequences sequences = new OptimalSequences(working);
        List<Sequence> shown = sequences.first(MAX_SEQUENCES);
        Sums sums = new Sums(words, working);
        WorkingTables tables = new WorkingTables(words, working, sums);
        return Templates.of(
                "views/working/working.jte",
                new Model(
                        scenario.name(),
                        request.pickers(strategies, agePicker),
                        findings(sums, sequences.count(), shown),
                        new TableView(tables.sequences(shown)),
                        new TableView(tables.data()),
                        symbols(words),
                        sums.recursion(),
                        IntStream.iterate(working.stages(), stage -> stage >= 1, stage -> stage - 1)
                                .mapToObj(stage -> new TableView(tables.stage(stage)))
                                .toList()));
    }

    private static List<String> findings(Sums sums, long count, List<Sequence> shown) {
        Wording words = sums.words();
        Working working = sums.working();
        List<String> findings = new ArrayList<>();
        findings.add("The " + (words.costOnly() ? "least cost" : "best value") + " over " + words.span(working.stages())
                + " is " + money(words, words.shown(working.value())) + words.inTodaysMoney() + ", reached by "
                + Figures.count(count, "sequence", "sequences") + " of choices.");
        if (count > shown.size()) {
            findings.add("The first " + shown.size()
                    + " are listed. For the rest, take either choice wherever a stage says K or R.");
        }
        findings.add(cashTotals(sums, shown.get(0)));
        if (working.firstAge() == 0) {
            findings.add("The first unit is taken as already owned. If the book counts its price too, the answer is "
                    + money(words, words.shown(working.valueAfterBuying())) + ".");
        }
        return findings;
    }

    /** How the book's value follows from the totals on the other pages. */
    private static String cashTotals(Sums sums, Sequence first) {
        Wording words = sums.words();
        String total = "Following " + WorkingTables.letters(first) + ", the total " + words.outcome() + " is "
                + money(words, words.shown(first.cashTotal()))
                + (sums.isDiscounted()
                        ? " in cash, or " + money(words, words.shown(first.presentValue())) + words.inTodaysMoney()
                        : "")
                + (TextbookProblem.isWhole(words.scenario()) ? ", as Compare shows." : ".");
        return sums.sellsAtEnd()
                ? total + " Selling the unit at the end brings " + money(words, first.discountedEndValue())
                        + words.inTodaysMoney() + (words.costOnly() ? ", which leaves " : ", which makes ")
                        + money(words, words.shown(sums.working().value())) + "."
                : total + " Nothing is counted for the unit at the end.";
    }

    private static String symbols(Wording words) {
        EquipmentClass equipment = words.scenario().classes().get(0);
        boolean grows = !equipment.priceGrowth().equals(Growth.NONE)
                || equipment.curves().values().stream()
                        .anyMatch(curve -> !curve.growth().equals(Growth.NONE));
        return "fₖ(t) is the " + (words.costOnly() ? "least cost" : "best value") + " from the start of " + words.step()
                + " k to the end, with a unit of age t. Each stage lists the ages that the unit can have by then."
                + (grows
                        ? " The data are those of the first " + words.step() + "; each stage has its own prices."
                        : "");
    }

    private static String money(Wording words, double amount) {
        return words.withCurrency(Sums.figure(amount));
    }
}
