package fleetplan.web.views.curves;

import fleetplan.engine.curves.RecordSteps;
import fleetplan.engine.scenario.Step;
import fleetplan.files.records.Grid;
import fleetplan.files.records.Headings;
import fleetplan.text.Wording;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a table is to be understood: what the reader chose, or else a guess. It lists a select for each thing asked. */
final class Choices {
    private final UnaryOperator<String> asked;
    private final List<Pickers.Picker> pickers = new ArrayList<>();
    private String prefix = "";

    /** {@code asked} gives a parameter's value, or nothing. */
    Choices(UnaryOperator<String> asked) {
        this.asked = asked;
    }

    /** The place of the chosen sheet. Later choices are that sheet's own, so another sheet is guessed afresh. */
    int sheet(List<String> names, int guess) {
        int number = Integer.parseInt(option("sheet", "Sheet", Option.numbered(names), Integer.toString(guess + 1)));
        prefix = number == 1 ? "" : number + "-";
        return number - 1;
    }

    /** A column, or {@link Grid#NONE}, which reads as {@code noneLabel}. */
    int column(String parameter, String label, Grid grid, String noneLabel, int guess) {
        List<Option> options = new ArrayList<>(List.of(new Option("0", noneLabel)));
        options.addAll(Option.numbered(
                IntStream.range(0, grid.width()).mapToObj(grid::name).toList()));
        return Integer.parseInt(option(parameter, label, options, Integer.toString(guess + 1))) - 1;
    }

    /** What ages are counted in and what running amounts cover, each guessed from its column's heading. */
    RecordSteps steps(Grid grid, int ageColumn, int runningColumn, Step plan) {
        Step ages = ageColumn == Grid.NONE
                ? plan
                : step(
                        "age-step",
                        "Ages are in",
                        "s",
                        Headings.stepIn(grid.heading(ageColumn)).orElse(plan));
        Step amounts = runningColumn == Grid.NONE
                ? plan
                : step(
                        "amount-step",
                        "Each amount covers one",
                        "",
                        Headings.stepIn(grid.heading(runningColumn)).orElse(ages));
        return new RecordSteps(ages, amounts, plan);
    }

    /** The value of one of the options. */
    String option(String parameter, String label, List<Option> options, String guess) {
        String value = asked.apply(prefix + parameter);
        String chosen = options.stream().anyMatch(option -> option.value().equals(value)) ? value : guess;
        pickers.add(new Pickers.Picker(prefix + parameter, label, options, chosen));
        return chosen;
    }

    /** Whether the reader has answered, so that it is no guess. */
    boolean wasMade(String parameter) {
        return !asked.apply(prefix + parameter).isEmpty();
    }

    List<Pickers.Picker> pickers() {
        return List.copyOf(pickers);
    }

    private Step step(String parameter, String label, String ending, Step guess) {
        List<Option> options = Stream.of(Step.values())
                .map(step -> new Option(step.name(), Wording.nameOf(step) + ending))
                .toList();
        return Step.valueOf(option(parameter, label, options, guess.name()));
    }
}
