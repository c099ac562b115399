package fleetplan.bench;

import static java.util.Objects.requireNonNull;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.model.Choice;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Resource;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Hands the plain integer program to HiGHS through highs.py: a whole number of positions for each allowed
 * choice of each state that can be reached, a balance for each such state, and a row for each amount of each limit.
 */
final class Highs {
    static final String MISSING =
            "HiGHS was not run: no python3 with scipy 1.9 or later was found (Debian: python3-scipy).";
    private static final List<String> PYTHONS = List.of("python3", "/usr/bin/python3");

    /** The objective and the gap are NaN where no plan was found. The times leave out building the program. */
    record Run(double seconds, double cpuSeconds, double objective, double gap) {
        String described() {
            String found = Double.isNaN(objective)
                    ? "no plan"
                    : String.format(Locale.ROOT, "objective %,.0f, within %.5f%%", objective, 100 * gap);
            return String.format(Locale.ROOT, "%s after %.1f s (%.1f s of CPU)", found, seconds, cpuSeconds);
        }
    }

    private final Scenario scenario;
    private final Budget budget;
    private final Allowance allowance;
    private final int horizon;
    private final boolean limitsEmissions;
    private final List<String> rows = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();

    private Highs(Scenario scenario, Strategy.WithinBudget strategy) {
        this.scenario = scenario;
        budget = strategy.budget();
        allowance = Allowance.of(scenario, strategy);
        horizon = scenario.horizonOf(strategy);
        double limit = 0;
        for (int window = 0; window < allowance.windows(); window++) {
            limit = allowance.amount(window) + (budget.carryOver() ? limit : 0);
            rows.add("row -inf " + limit);
        }
        List<Double> tonnes = strategy.emissionLimit();
        limitsEmissions = !tonnes.isEmpty();
        for (int period = 1; limitsEmissions && period <= horizon; period++) {
            rows.add("row -inf " + tonnes.get(Math.min(period, tonnes.size()) - 1));
        }
        UnitCash.of(scenario).forEach(cash -> addClass(cash.model()));
    }

    /** Empty where scipy is absent. */
    static Optional<Run> solve(Scenario scenario, Strategy.WithinBudget strategy, double gap, int seconds)
            throws IOException, InterruptedException {
        for (String python : PYTHONS) {
            if (hasScipy(python)) {
                return Optional.of(new Highs(scenario, strategy).run(python, gap, seconds));
            }
        }
        return Optional.empty();
    }

    private static boolean hasScipy(String python) throws InterruptedException {
        try {
            return new ProcessBuilder(python, "-c", "from scipy.optimize import milp")
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private void addClass(ClassModel model) {
        Horizon end = new Horizon(horizon, scenario.endValue());
        Cohorts start = model.start().by(model::column);
        Map<Integer, Integer> rowOfColumn = new TreeMap<>();
        for (int cohort = 0; cohort < start.size(); cohort++) {
            rowOfColumn.put(start.state(cohort), addBalance(start.count(cohort)));
        }
        for (int period = 1; period <= horizon; period++) {
            Map<Integer, Integer> later = new TreeMap<>();
            for (Map.Entry<Integer, Integer> state : rowOfColumn.entrySet()) {
                Choices choices = Choices.of(model, period, model.state(state.getKey()), end);
                for (int index = 0; index < choices.size(); index++) {
                    Choice choice = choices.get(index);
                    if (choice.isAllowed()) {
                        boolean isLast = period == horizon;
                        double value = choice.cashFlow(model.operatingWeight())
                                + (isLast ? model.discount() * end.valueAtEnd(model, choice.next()) : 0);
                        String arrives = isLast
                                ? ""
                                : " " + later.computeIfAbsent(model.column(choice.next()), column -> addBalance(0))
                                        + " -1";
                        columns.add("column " + Math.pow(model.discount(), period - 1) * value + " " + state.getValue()
                                + " 1" + charges(period, choice) + arrives);
                    }
                }
            }
            rowOfColumn = later;
        }
    }

    private int addBalance(int positions) {
        rows.add("row " + positions + " " + positions);
        return rows.size() - 1;
    }

    private String charges(int period, Choice choice) {
        double charge = Resource.chargedTo(budget.basis()).usedBy(choice);
        int window = allowance.windowOf(period);
        String money = IntStream.range(window, budget.carryOver() ? allowance.windows() : window + 1)
                .filter(row -> charge != 0)
                .mapToObj(row -> " " + row + " " + charge)
                .collect(Collectors.joining());
        return money + (limitsEmissions ? " " + (allowance.windows() + period - 1) + " " + choice.emissions() : "");
    }

    private Run run(String python, double gap, int seconds) throws IOException {
        String script;
        try (InputStream source = requireNonNull(Highs.class.getResourceAsStream("highs.py"))) {
            script = new String(source.readAllBytes(), StandardCharsets.UTF_8);
        }
        Process process = new ProcessBuilder(python, "-c", script, Double.toString(gap), Integer.toString(seconds))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Writer program = process.outputWriter()) {
            program.write(String.join("\n", rows) + "\n" + String.join("\n", columns) + "\n");
        }
        String answer = process.inputReader()
                .lines()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new IOException("HiGHS gave no answer."));
        double[] figures = Arrays.stream(answer.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Run(figures[0], figures[1], figures[2], figures[3]);
    }
}
