package fleetplan.web.views.bellman;

import fleetplan.engine.compare.Move;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.reports.ChoiceTerms;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The view that stands in for a Bellman table under a budget: which replacements the budget moved.
 *
 * @param moves null where there are none
 */
public record MovesPanel(
        Pickers pickers,
        String answer,
        String whyNoTable,
        @Nullable ChartView byPeriod,
        @Nullable TableView moves,
        Pager pager) {
    private static final int PAGE_SIZE = 50;

    static Content render(ViewRequest request, Strategy strategy) {
        Pickers pickers = request.pickers(
                request.focus().strategyPicker(), request.focus().classPicker(true));
        String whyNoTable = strategy.name()
                + " has no Bellman table. Under "
                + (strategy.asBudgeted().isPresent() ? "a budget" : "an emission limit")
                + ", whether a unit is replaced depends not only on its age and the "
                + request.words().step() + ", but on what all the other units need.";
        Outcome outcome = request.focus().outcome().orElse(null);
        if (outcome == null) {
            return page(
                    new MovesPanel(pickers, request.focus().whyNoOutcome(), whyNoTable, null, null, pager(request, 0)));
        }
        Projection unlimited = request.focus().narrowed(request.outcomeOf(strategy.withNoLimit()));
        Projection limited = request.focus().narrowed(outcome);
        List<Move> moves = Move.between(unlimited, limited);
        Pager pager = pager(request, moves.size());
        Wording words = request.words();
        return page(new MovesPanel(
                pickers,
                answer(moves, limited.fleet(1).units())
                        + (ChoiceTerms.anyIn(request.scenario())
                                ? " The Schedule says what it buys or overhauls."
                                : ""),
                whyNoTable,
                byPeriod(request, unlimited, limited),
                moves.isEmpty()
                        ? null
                        : request.offer(table(words, limited, pager.slice(moves)), () -> table(words, limited, moves)),
                pager));
    }

    private static Content page(MovesPanel panel) {
        return Templates.of("views/bellman/moves.jte", panel);
    }

    private static Pager pager(ViewRequest request, int moves) {
        return Pager.of(request.address(), "moves", "Moves", PAGE_SIZE, moves);
    }

    private static String answer(List<Move> moves, int units) {
        long later = moves.stream().filter(Move::isLater).mapToLong(Move::units).sum();
        long earlier = moves.stream().mapToLong(Move::units).sum() - later;
        String today = "today's " + Figures.units(units);
        return moves.isEmpty()
                ? "This plan replaces " + today + " just when the best plan with no limit would."
                : "Of " + today + ", this plan replaces " + countOrNone(later) + " later and " + countOrNone(earlier)
                        + " earlier than the best plan with no limit.";
    }

    private static String countOrNone(long count) {
        return count == 0 ? "none" : Figures.count(count);
    }

    private static ChartView byPeriod(ViewRequest request, Projection unlimited, Projection limited) {
        int horizon = limited.plan().horizon();
        Function<Projection, List<Double>> units = projection -> IntStream.rangeClosed(1, horizon)
                .mapToObj(period -> (double) projection.replaced(period).units())
                .toList();
        Chart chart = new Chart(
                "moved",
                "Units replaced by " + request.words().step(),
                request.words().periods(horizon),
                List.of(
                        new Chart.Series("With no limit", Chart.NEUTRAL, Chart.Look.BAR, units.apply(unlimited)),
                        new Chart.Series(
                                request.focus().strategy().name(),
                                request.focus().strategyIndex(),
                                Chart.Look.BAR,
                                units.apply(limited))));
        return new ChartView(chart, request.offer(chart.table("Period", count -> Cell.count(Math.round(count)))));
    }

    private static Table table(Wording words, Projection limited, List<Move> moves) {
        int horizon = limited.plan().horizon();
        IntFunction<Cell> when =
                period -> Cell.text(period > horizon ? "After " + words.inSentence(horizon) : words.period(period));
        List<List<Cell>> rows = moves.stream()
                .map(move -> List.of(
                        Cell.text(limited.classes()
                                .get(move.classIndex())
                                .cash()
                                .equipment()
                                .name()),
                        Cell.count(move.age()),
                        Cell.count(move.units()),
                        when.apply(move.from()),
                        when.apply(move.to()),
                        Cell.text((Math.max(move.from(), move.to()) > horizon ? "At least " : "")
                                + words.steps(Math.abs(move.to() - move.from()))
                                + (move.isLater() ? " later" : " earlier"))))
                .toList();
        return new Table(
                "moves",
                "Replacements that moved",
                List.of("Class", "Age today", "Units", "With no limit", "In this plan", "Moved"),
                rows);
    }
}
