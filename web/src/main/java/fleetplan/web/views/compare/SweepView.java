package fleetplan.web.views.compare;

import fleetplan.compute.Background;
import fleetplan.compute.Calculation;
import fleetplan.compute.Demand;
import fleetplan.engine.compare.HorizonSweep;
import fleetplan.engine.compare.Measure;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.reports.SummaryTable;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.editor.Additions;
import fleetplan.web.http.Refusal;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Slugs;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The plans that other horizons give, each ready to add as a strategy. */
public final class SweepView implements ResultView {
    static final String SLUG = "horizons";

    private static final String UP_TO = "upTo";
    private static final Pattern RULE = Pattern.compile("(optimal|threshold)-(\\d{1,3})");

    /** The view record; {@code plans} is null until they are worked out. */
    public record Model(
            String answer, Pickers upTo, @Nullable TableView plans, String compareHref) {}

    private record Range(Scenario scenario, int upTo) {}

    private final Calculation<Range, List<HorizonSweep.Variant>> sweeps;

    public SweepView(Background background) {
        sweeps = background.calculation(
                (range, progress) -> HorizonSweep.of(range.scenario(), range.upTo(), progress),
                range -> Demand.ofSweep(range.scenario(), range.upTo()));
    }

    @Override
    public String slug() {
        return SLUG;
    }

    @Override
    public String title() {
        return "Horizon sweep";
    }

    @Override
    public String parent() {
        return Slugs.COMPARE;
    }

    @Override
    public List<Edit> edits() {
        return List.of(new Edit("add-horizon", (scenario, argument, form) -> add(scenario, argument)));
    }

    @Override
    public Content render(ViewRequest request) {
        Scenario scenario = request.scenario();
        Wording words = request.words();
        int longest = HorizonSweep.longestHorizon(scenario);
        int upTo = request.address().number(UP_TO, scenario.periods(), longest, scenario.periods() + 10);
        Optional<List<HorizonSweep.Variant>> variants =
                request.requester().ask(sweeps, new Range(scenario, upTo), "the plans of other horizons");
        List<Option> horizons = IntStream.rangeClosed(scenario.periods(), longest)
                .mapToObj(horizon -> new Option(Integer.toString(horizon), words.steps(horizon)))
                .toList();
        String answer = variants.map(
                        found -> "Looking " + scenario.periods() + " to " + words.steps(upTo) + " ahead gives "
                                + Figures.count(found.size(), "plan", "different plans") + " for the first "
                                + words.steps(scenario.periods()) + ".")
                .orElse("The plans of other horizons are not ready yet.");
        return Templates.of(
                "views/compare/sweep.jte",
                new Model(
                        answer,
                        request.pickers(
                                new Pickers.Picker(UP_TO, "Try horizons up to", horizons, Integer.toString(upTo))),
                        variants.map(found -> request.offer(table(
                                        words,
                                        found,
                                        Standings.of(request.result()).earlyPeriods())))
                                .orElse(null),
                        request.addressOf(parent()).href()));
    }

    private static Table table(Wording words, List<HorizonSweep.Variant> variants, int early) {
        List<List<Cell>> rows = new ArrayList<>();
        for (HorizonSweep.Variant variant : variants) {
            Strategy.Tabular first = variant.rules().get(0);
            List<Cell> row = new ArrayList<>();
            row.add(Cell.text(words.rule(first))
                    .described(others(variant.rules().subList(1, variant.rules().size()))));
            row.add(
                    variant.sameAs().isEmpty()
                            ? Cell.text("Add")
                                    .pressing("add-horizon:"
                                            + (first.type() == StrategyType.THRESHOLD ? "threshold-" : "optimal-")
                                            + first.horizon())
                            : Cell.text(Figures.names(variant.sameAs())));
            Arrays.stream(Measure.values())
                    .forEach(measure -> row.add(SummaryTable.cell(words, measure, variant.measures(), early)));
            rows.add(row);
        }
        List<String> headings = new ArrayList<>(SummaryTable.headings("Plan", words, early));
        headings.add(1, "As a strategy");
        return new Table("horizon-plans", words.inCurrency("Plans by horizon"), headings, rows);
    }

    private static String others(List<Strategy.Tabular> rules) {
        StringJoiner same = new StringJoiner("; ", "Also ", "").setEmptyValue("");
        for (StrategyType type : List.of(StrategyType.OPTIMAL, StrategyType.THRESHOLD)) {
            List<String> horizons = rules.stream()
                    .filter(rule -> rule.type() == type)
                    .map(rule -> String.valueOf(rule.horizon()))
                    .toList();
            if (!horizons.isEmpty()) {
                same.add((type == StrategyType.THRESHOLD ? "age threshold at " : "best timing at ")
                        + Figures.names(horizons));
            }
        }
        return same.toString();
    }

    private static Scenario add(Scenario scenario, String argument) {
        Matcher rule = RULE.matcher(argument);
        if (!rule.matches()) {
            throw Refusal.badRequest("There is no such plan to add.");
        }
        int horizon = Integer.parseInt(rule.group(2));
        Function<String, Strategy> named = name -> rule.group(1).equals("threshold")
                ? new Strategy.Threshold(name, horizon)
                : new Strategy.Optimal(name, horizon);
        return Additions.strategy(scenario, new Wording(scenario).rule(named.apply("")), named);
    }
}
