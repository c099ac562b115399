package fleetplan.bench;

import static java.util.Objects.requireNonNull;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.AgeCounts;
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
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Hands the plain integer program to HiGHS through highs.py: whole numbers of units kept and replaced for each class,
 * period and age, a balance for each of these, and a limit for each amount of the budget.
 */
final class Highs {
    private static final List<String> PYTHONS = List.of("python3", "/usr/bin/python3");

    /** The objective and the gap are NaN where no plan was found. The times leave out building the program. */
    record Run(double seconds, double cpuSeconds, double objective, double gap) {}

    private final Scenario scenario;
    private final Budget budget;
    private final Allowance allowance;
    private final int horizon;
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
        UnitCash.of(scenario).forEach(this::addClass);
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

    private void addClass(UnitCash cash) {
        int ages = cash.lastAge() + 1;
        AgeCounts start = AgeCounts.of(cash.equipment().fleet());
        int firstRow = rows.size();
        for (int period = 1; period <= horizon; period++) {
            for (int age = 0; age < ages; age++) {
                int units = period > 1 ? 0 : age == ages - 1 ? start.unitsFromAge(age) : start.countAt(age);
                rows.add("row " + units + " " + units);
                String leaves = (rows.size() - 1) + " 1";
                int nextRow = firstRow + period * ages;
                if (cash.mayKeep(period, age, horizon, scenario.endValue())) {
                    addColumn(cash, period, cash.keepFlow(period, age), Math.min(age + 1, ages - 1), nextRow, leaves);
                }
                addColumn(cash, period, cash.replaceFlow(period, age), 1, nextRow, leaves + charges(cash, period, age));
            }
        }
    }

    private void addColumn(UnitCash cash, int period, double flow, int nextAge, int nextRow, String entries) {
        double end = period == horizon ? cash.discount() * cash.endValue(horizon, nextAge, scenario.endValue()) : 0;
        String arrives = period == horizon ? "" : " " + (nextRow + nextAge) + " -1";
        columns.add("column " + Math.pow(cash.discount(), period - 1) * (flow + end) + " " + entries + arrives);
    }

    private String charges(UnitCash cash, int period, int age) {
        double charge = budget.basis() == Budget.Basis.GROSS ? cash.price(period) : cash.investment(period, age);
        int window = allowance.windowOf(period);
        return IntStream.range(window, budget.carryOver() ? allowance.windows() : window + 1)
                .mapToObj(row -> " " + row + " " + charge)
                .collect(Collectors.joining());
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
