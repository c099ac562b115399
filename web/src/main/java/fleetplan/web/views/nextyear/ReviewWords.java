package fleetplan.web.views.nextyear;

import fleetplan.engine.internal.nextyear.PlanReview;
import fleetplan.engine.internal.nextyear.Variance;
import fleetplan.engine.internal.nextyear.Variance.Kind;
import fleetplan.engine.internal.refresh.FleetChanges.Unit;
import fleetplan.engine.schedule.Course;
import fleetplan.reports.NextYearWords;
import fleetplan.reports.UnitWords;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.NaturalOrder;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan against what was done, in the words of the scenario that it was made for. */
record ReviewWords(Wording words, PlanReview review) {
    private record Column(String heading, Function<Variance, Cell> cell) {}

    String sentence() {
        long due = review.unitsDue();
        long goneOfDue = review.unitsDue(Kind.GONE);
        List<String> ofPlanned = new ArrayList<>(List.of(
                Figures.count(review.units(Kind.DONE), "was done", "were done"),
                Figures.count(review.units(Kind.SLIPPED)) + " slipped"));
        if (goneOfDue > 0) {
            ofPlanned.add(Figures.count(goneOfDue, "is", "are") + " gone with no successor");
        }
        List<String> others = new ArrayList<>();
        mention(others, review.units(Kind.DONE_EARLY), "was done early", "were done early");
        mention(others, review.units(Kind.GONE) - goneOfDue, "is gone", "are gone");
        mention(others, review.units(Kind.NEW), "is new", "are new");
        return (due == 0
                        ? "Nothing was planned for " + span() + "."
                        : "Of " + Figures.units(due) + " planned for " + span() + ", " + Figures.names(ofPlanned) + ".")
                + (others.isEmpty() ? "" : " Outside the plan, " + Figures.names(others) + ".");
    }

    List<String> findings() {
        List<String> findings = new ArrayList<>();
        double slipped = review.costDue(Kind.SLIPPED);
        if (slipped > 0) {
            findings.add("What slipped was to cost " + words.spoken(slipped)
                    + " before resale. Those units are planned afresh, with the rest.");
        }
        if (review.overhauls() > 0) {
            findings.add("A register does not show overhauls, so the " + Figures.count(review.overhauls()) + " planned "
                    + (review.overhauls() == 1 ? "is" : "are") + " not counted here.");
        }
        return findings;
    }

    Table summary() {
        return new Table(
                "review",
                words.inCurrency("Planned against actual, " + span()),
                List.of("Outcome", "Units", "Of which planned for " + span(), "Their planned cost, before resale"),
                Stream.of(Kind.values())
                        .map(kind -> List.of(
                                Cell.text(title(kind)),
                                Cell.count(review.units(kind)),
                                review.unitsDue(kind) == 0 ? Cell.EMPTY : Cell.count(review.unitsDue(kind)),
                                review.unitsDue(kind) == 0 ? Cell.EMPTY : Cell.amount(review.costDue(kind))))
                        .toList());
    }

    /** The dearest first. A column that would be empty is left out. */
    Table list(Kind kind) {
        List<Variance> lines = review.of(kind)
                .sorted(Comparator.comparingDouble(Variance::plannedCost)
                        .reversed()
                        .thenComparing(each -> each.unit().className(), NaturalOrder::compare))
                .toList();
        List<Column> columns = columns(lines).stream()
                .filter(column ->
                        lines.stream().anyMatch(line -> !column.cell.apply(line).equals(Cell.EMPTY)))
                .toList();
        return new Table(
                "review-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                title(kind),
                columns.stream().map(Column::heading).toList(),
                lines.stream()
                        .map(line -> columns.stream()
                                .map(column -> column.cell.apply(line))
                                .toList())
                        .toList());
    }

    static String title(Kind kind) {
        return switch (kind) {
            case DONE -> "Done";
            case SLIPPED -> "Slipped";
            case DONE_EARLY -> "Done early";
            case GONE -> "Gone";
            case NEW -> "New";
        };
    }

    private List<Column> columns(List<Variance> lines) {
        boolean singly = lines.stream().allMatch(line -> line.count() == 1);
        return List.of(
                new Column("Class", line -> Cell.text(line.unit().className())),
                new Column("ID", line -> text(line.unit().row().id())),
                new Column("Label", line -> text(line.unit().row().facts().label())),
                new Column("Department", line -> text(line.unit().row().facts().group())),
                new Column("Units", line -> singly ? Cell.EMPTY : Cell.count(line.count())),
                new Column("Planned", line -> text(line.planned() == null ? null : planned(line.planned()))),
                new Column(
                        words.inCurrency("Planned cost"),
                        line -> line.plannedCost() == 0 ? Cell.EMPTY : Cell.amount(line.plannedCost())),
                new Column(
                        "Succeeded by",
                        line -> text(line.successor() == null ? null : successor(line.unit(), line.successor()))));
    }

    private String planned(Course.Event event) {
        return UnitWords.action(event.change()) + " in " + words.inSentence(event.period());
    }

    private static String successor(Unit old, Unit successor) {
        String id = Objects.requireNonNullElse(successor.row().id(), "A newer unit");
        return successor.className().equals(old.className()) ? id : id + " (" + successor.className() + ")";
    }

    private String span() {
        if (review.periods() == words.scenario().step().perYear()) {
            return NextYearWords.year(words, 1);
        }
        return words.inSentence(1) + (review.periods() == 1 ? "" : " to " + words.inSentence(review.periods()));
    }

    private static void mention(List<String> parts, long units, String singular, String plural) {
        if (units > 0) {
            parts.add(Figures.count(units, singular, plural));
        }
    }

    private static Cell text(@Nullable String text) {
        return text == null ? Cell.EMPTY : Cell.text(text);
    }
}
