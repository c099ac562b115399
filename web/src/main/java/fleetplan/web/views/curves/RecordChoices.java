package fleetplan.web.views.curves;

import fleetplan.engine.curves.RecordSteps;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Step;
import fleetplan.files.records.Grid;
import fleetplan.files.records.RecordColumns;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.ui.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each column of sale or cost records is taken for, by a guess or by the reader's choice.
 *
 * @param seenYear the year of every amount, where no column gives one; otherwise empty
 * @param doubts about guesses that rest on little
 */
record RecordChoices(
        Curve curve,
        int amount,
        int age,
        int built,
        int seen,
        String seenYear,
        RecordSteps steps,
        List<String> doubts) {
    private static final int YEARS_OFFERED = 50;
    private static final String YEAR_LABEL = "Year of all the amounts";

    static RecordChoices of(Grid grid, Choices choices, Step step, int latestYear) {
        RecordColumns guess = new RecordColumns(grid, latestYear);
        Optional<Curve> named = guess.curve();
        Curve curve = Curve.valueOf(choices.option(
                "curve",
                "Curve to fit",
                RecordColumns.CURVES.stream()
                        .map(each -> new Option(each.name(), Wording.curve(each)))
                        .toList(),
                named.orElse(Curve.RESALE).name()));
        // Each curve has a parameter of its own, so that choosing another curve finds its column afresh.
        int amount = choices.column(curve.key(), "Amount", grid, "(choose)", guess.amount(curve));
        int age = choices.column("age", "Age", grid, "(from year and date)", guess.age(amount));
        int built = Grid.NONE;
        int seen = Grid.NONE;
        String year = "";
        if (age == Grid.NONE) {
            built = choices.column("built", "Year or date when new", grid, "(choose)", guess.built(amount));
            seen = choices.column(
                    "seen", "Year or date of the amount", grid, "(one year for all)", guess.seen(amount, built));
            year = seen == Grid.NONE ? choices.option("year", YEAR_LABEL, years(latestYear), "") : "";
        }
        List<String> doubts = new ArrayList<>();
        if (amount != Grid.NONE && !choices.wasMade(curve.key())) {
            doubtAbout(grid, curve, amount, guess.namedAmounts(curve)).ifPresent(doubts::add);
        }
        RecordSteps steps = choices.steps(grid, age, curve == Curve.RESALE ? Grid.NONE : amount, step);
        return new RecordChoices(curve, amount, age, built, seen, year, steps, doubts);
    }

    /** What the reader must still say before the records can be read. */
    Optional<String> question() {
        if (amount == Grid.NONE) {
            return Optional.of(
                    "Which column holds the sale prices or running amounts? Choose below the “Curve to fit” and its “Amount”.");
        } else if (age == Grid.NONE && built == Grid.NONE) {
            return Optional.of("How old was each unit? Choose below the column of ages, or of the year when new.");
        } else if (age == Grid.NONE && seen == Grid.NONE && seenYear.isEmpty()) {
            return Optional.of(
                    "Which year are the amounts from? No column was found that says. Choose it below, under “"
                            + YEAR_LABEL + "”.");
        }
        return Optional.empty();
    }

    private static Optional<String> doubtAbout(Grid grid, Curve curve, int amount, List<Integer> named) {
        String taken = "“" + grid.name(amount) + "” is taken as " + nameOf(curve);
        if (named.isEmpty()) {
            return Optional.of(taken + ", though no heading says so. Check “Curve to fit” and “Amount” below.");
        }
        List<String> rivals = named.stream()
                .skip(1)
                .map(column -> "“" + grid.name(column) + "”")
                .toList();
        return rivals.isEmpty()
                ? Optional.empty()
                : Optional.of(taken + ", and " + Figures.names(rivals) + " not counted. Check “Amount” below.");
    }

    private static String nameOf(Curve curve) {
        return Wording.curve(curve).toLowerCase(Locale.ROOT);
    }

    private static List<Option> years(int latestYear) {
        return Stream.concat(
                        Stream.of(new Option("", "(choose)")),
                        IntStream.range(0, YEARS_OFFERED)
                                .mapToObj(back -> Integer.toString(latestYear - back))
                                .map(year -> new Option(year, year)))
                .toList();
    }
}
