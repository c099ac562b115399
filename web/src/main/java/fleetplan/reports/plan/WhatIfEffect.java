package fleetplan.reports.plan;

import fleetplan.engine.internal.capital.PlanChange;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a what-if does to a plan. The overall cost comes first, since a dearer unit can lower spending by being bought less. */
record WhatIfEffect(PlanReport was, PlanReport is) {

    String sentences() {
        PlanChange change =
                new PlanChange(was.words().scenario(), was.entry(), is.words().scenario(), is.entry());
        String text = Stream.of(overall(change), resale(change), spending(), rest())
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        return text.isEmpty() ? "The headline figures stay as they were." : text;
    }

    private Optional<String> overall(PlanChange change) {
        Wording words = is.words();
        return change.gain().stream()
                .mapToObj(gain -> "In all, the fleet " + words.gain(gain) + words.inTodaysMoney() + " over the "
                        + words.span(words.scenario().horizonOf(is.entry().strategy())) + " planned.")
                .findFirst();
    }

    /** With what lies behind it. */
    private Optional<String> spending() {
        long before = was.plan().total().units();
        long after = is.plan().total().units();
        List<String> causes = new ArrayList<>();
        if (before != after) {
            causes.add(Figures.count(after, "unit is", "units are") + " replaced instead of " + Figures.count(before));
        }
        move("resale", report -> report.words().spoken(report.plan().total().resale()))
                .ifPresent(move -> causes.add(move.withVerb()));
        return move(
                        report -> "Net spending " + report.words().overPeriods(),
                        report -> report.words().spoken(report.plan().total().netCost()))
                .map(move -> move.withVerb() + (causes.isEmpty() ? "." : ": " + String.join(", and ", causes) + "."));
    }

    private Optional<String> rest() {
        List<Move> moves = Stream.of(
                        move(
                                report -> report.words().costOnly() ? "running cost" : "operating profit",
                                report -> report.words()
                                        .spoken(report.words()
                                                .shown(PlanChange.operatingResult(
                                                        report.entry().measures())))),
                        move(
                                report -> "net spending in " + report.year(0),
                                report -> report.words()
                                        .spoken(report.plan()
                                                .firstYear()
                                                .spending()
                                                .netCost())),
                        move(
                                "the closing backlog",
                                report -> report.words()
                                        .spoken(report.plan().closing().backlog())),
                        move(
                                "the closing average age",
                                report -> PlanReport.age(report.plan().closing())))
                .flatMap(Optional::stream)
                .toList();
        List<String> parts = moves.stream()
                .map(move -> move.equals(moves.get(0)) ? move.withVerb() : move.label() + " " + move.range())
                .toList();
        return parts.isEmpty() ? Optional.empty() : Optional.of(Figures.capitalized(Figures.names(parts)) + ".");
    }

    private Optional<String> resale(PlanChange change) {
        double windfall = change.windfall();
        return windfall == 0
                ? Optional.empty()
                : Optional.of("Assumed resale values follow the price, so today's units are taken to be worth "
                        + is.words().spoken(Math.abs(windfall)) + (windfall > 0 ? " more" : " less")
                        + ", which is counted as resale but not as " + (windfall > 0 ? "a gain." : "a loss."));
    }

    private Optional<Move> move(String label, Function<PlanReport, String> figure) {
        return move(report -> label, figure);
    }

    /** Empty where the figure reads the same. A label that has changed, as with the periods, is given for both. */
    private Optional<Move> move(Function<PlanReport, String> label, Function<PlanReport, String> figure) {
        String before = figure.apply(was);
        String after = figure.apply(is);
        String oldLabel = label.apply(was);
        String newLabel = label.apply(is);
        String from = oldLabel.equals(newLabel) ? before : before + " (" + oldLabel.toLowerCase(Locale.ROOT) + ")";
        return before.equals(after)
                ? Optional.empty()
                : Optional.of(new Move(newLabel, "from " + from + " to " + after));
    }

    private record Move(String label, String range) {
        String withVerb() {
            return label + " goes " + range;
        }
    }
}
