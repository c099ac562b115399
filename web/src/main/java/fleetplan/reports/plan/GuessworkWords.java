package fleetplan.reports.plan;

import fleetplan.engine.internal.capital.Guesswork;
import fleetplan.engine.solve.Outcome;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a plan on assumed figures is good for, and the facts that would most improve it.
 *
 * @param caution to stand beside the plan's sums; empty unless most prices are assumed
 * @param facts at most three, the most money first
 */
public record GuessworkWords(String caution, String goodFor, List<String> facts) {
    private static final int MAX_FACTS = 3;
    private static final int MAX_CLASSES_NAMED = 2;
    private static final int MAX_NAME_LENGTH = 32;

    /** Empty where no money rests on an assumed figure. */
    public static Optional<GuessworkWords> of(Wording words, Outcome outcome) {
        Guesswork guesswork =
                Guesswork.of(outcome.projection(), words.scenario().periods());
        return guesswork.gaps().isEmpty()
                ? Optional.empty()
                : Optional.of(new GuessworkWords(
                        guesswork.mostlyAssumes(Guesswork.Fact.PRICE)
                                ? "Most prices are assumed, not taken from records or quotes, so these sums are only a first estimate."
                                : "",
                        goodFor(guesswork),
                        guesswork.gaps().stream()
                                .limit(MAX_FACTS)
                                .map(gap -> fact(words, gap))
                                .toList()));
    }

    private static String goodFor(Guesswork guesswork) {
        List<String> assumed = Arrays.stream(Guesswork.Fact.values())
                .filter(guesswork::mostlyAssumes)
                .map(GuessworkWords::name)
                .toList();
        if (assumed.isEmpty()) {
            return "Most of the plan's money rests on records. Check the few classes that do not before ordering for them.";
        }
        String opening = Figures.capitalized(Figures.names(assumed)) + " are mostly assumed, not taken from records. ";
        boolean datesAreSoft =
                guesswork.mostlyAssumes(Guesswork.Fact.LIFE) || guesswork.mostlyAssumes(Guesswork.Fact.AGE);
        if (guesswork.mostlyAssumes(Guesswork.Fact.PRICE)) {
            return opening
                    + (datesAreSoft
                            ? "The plan is a first sketch, and no ground for a budget yet."
                            : "The plan shows how many units fall due and when, but its sums are no ground for a budget yet.");
        }
        return opening + "The plan is good for "
                + (guesswork.mostlyAssumes(Guesswork.Fact.RUNNING)
                        ? "sizing the budget, but not for promising savings or settling one unit's date."
                        : "sizing the budget and choosing which units go first.")
                + (datesAreSoft ? " Its backlog is only a guide." : "");
    }

    private static String fact(Wording words, Guesswork.Gap gap) {
        String money = words.spoken(gap.money()) + " of "
                + switch (gap.fact()) {
                    case PRICE, LIFE, AGE -> "purchases";
                    case RUNNING -> words.costOnly() ? "running costs" : "running results";
                    case RESALE -> "resale";
                };
        String source = switch (gap.fact()) {
            case PRICE -> "Recent prices or quotes";
            case LIFE -> "Service lives";
            case AGE -> "The missing years of purchase";
            case RUNNING -> "Repair costs by age";
            case RESALE -> "What old units sold for";
        };
        List<String> first = gap.classes().stream()
                .limit(MAX_CLASSES_NAMED)
                .map(name -> Figures.shortened(name, MAX_NAME_LENGTH))
                .toList();
        return source
                + (gap.classes().size() > first.size()
                        ? ", in " + Figures.count(gap.classes().size()) + " classes, starting with "
                        : ", in ")
                + Figures.names(first) + ": " + money + " " + words.overPeriods() + ".";
    }

    private static String name(Guesswork.Fact fact) {
        return switch (fact) {
            case PRICE -> "prices";
            case LIFE -> "service lives";
            case AGE -> "ages";
            case RUNNING -> "running costs";
            case RESALE -> "resale values";
        };
    }
}
