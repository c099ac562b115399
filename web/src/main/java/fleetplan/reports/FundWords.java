package fleetplan.reports;

import fleetplan.engine.internal.fund.Charge;
import fleetplan.engine.internal.fund.FundLedger;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The fund under one plan: what must be set aside, the balance by year, and each department's charge. */
public record FundWords(Wording words, FundLedger ledger, List<Charge> charges) {
    private static final double ROUNDING_ERROR = 1e-12;

    /** Empty where the scenario has no fund. */
    public static Optional<FundWords> of(Result result, Outcome outcome) {
        return Optional.ofNullable(result.scenario().fund()).map(fund -> of(fund, result, outcome));
    }

    public static FundWords of(Fund fund, Result result, Outcome outcome) {
        FundLedger ledger =
                FundLedger.of(fund, result.scenario().step(), outcome.measures().investment());
        return new FundWords(new Wording(result.scenario()), ledger, Charge.of(result.cash(), ledger.contribution()));
    }

    /** What the fund needs, or how the user's own contribution fares. */
    public String sentence() {
        double least = ledger.leastContribution();
        if (ledger.fund().contribution() == null) {
            return least == 0
                    ? "The fund needs no contribution to " + goal() + "."
                    : "The fund needs " + level(enough(least)) + " to " + goal() + ".";
        }
        String given = "With " + level(words.round(ledger.contribution())) + " the fund ";
        OptionalInt under = ledger.firstUnderFloor();
        if (under.isEmpty()) {
            return given + "can " + goal() + ". " + leastBeside(least);
        }
        return given + shortfall(under.getAsInt()) + ". It needs " + needed(least) + " a " + words.step() + " to "
                + goal() + ".";
    }

    /** For a scenario that has no fund yet, of {@link Fund#EMPTY}. */
    public String fromNothing() {
        return ledger.leastContribution() == 0
                ? "This plan needs nothing set aside."
                : "A fund that starts empty needs " + level(enough(ledger.leastContribution())) + " to " + goal() + ".";
    }

    /** Where the balance starts, how low it goes and where it ends; or where much is left idle, why and the better way. */
    public String course() {
        return ledger.withPeakPrepaid(words.scenario().step()).map(this::idle).orElseGet(this::turningPoints);
    }

    private String idle(FundLedger prepaid) {
        int peak = ledger.lowestPeriod();
        int last = ledger.entries().size();
        return "The spending " + (peak == 1 ? "in " : "through ") + words.inSentence(peak)
                + " sets that rate, so the fund ends " + words.inSentence(last) + " with " + balance(last)
                + " unspent. With an opening balance of "
                + words.round(prepaid.fund().opening()) + ", "
                + (prepaid.leastContribution() == 0
                        ? "no contribution would be needed."
                        : level(enough(prepaid.leastContribution())) + " would do.");
    }

    private String turningPoints() {
        int lowest = ledger.lowestPeriod();
        int last = ledger.entries().size();
        String opens = "It opens at " + words.spoken(ledger.fund().opening());
        return lowest == last
                ? opens + " and ends " + words.inSentence(last) + " at its lowest, " + balance(last) + "."
                : opens + ", is lowest in " + words.inSentence(lowest) + " at " + balance(lowest) + ", and ends "
                        + words.inSentence(last) + " at " + balance(last) + ".";
    }

    public Table byYear() {
        return table(TimeAxis.of(words));
    }

    /** Each row's balance is the one before, plus interest and contribution, less spending. */
    public Table table(TimeAxis axis) {
        List<String> headings = new ArrayList<>(List.of(Figures.capitalized(axis.unit())));
        List<List<Double>> columns = new ArrayList<>();
        if (ledger.fund().interest() != 0) {
            headings.add("Interest");
            columns.add(sums(axis, FundLedger.Entry::interest));
        }
        headings.addAll(List.of("Contribution", "Net spending", "Closing balance"));
        columns.add(sums(axis, FundLedger.Entry::contribution));
        columns.add(sums(axis, FundLedger.Entry::investment));
        columns.add(balances(axis));
        List<String> labels = axis.labels();
        return new Table(
                "fund-table",
                words.inCurrency("The fund by " + axis.unit() + ", from an opening balance of "
                        + words.amount(ledger.fund().opening())),
                headings,
                IntStream.range(0, labels.size())
                        .mapToObj(row -> {
                            List<Cell> cells = new ArrayList<>(List.of(Cell.text(labels.get(row))));
                            columns.forEach(column -> cells.add(Cell.amount(column.get(row))));
                            return List.copyOf(cells);
                        })
                        .toList());
    }

    /** Its bars have the strategy's {@code colour}. */
    public Chart chart(TimeAxis axis, int colour) {
        List<Chart.Series> series = new ArrayList<>(List.of(
                new Chart.Series(
                        "Net spending", Chart.NEUTRAL, Chart.Look.LINE, sums(axis, FundLedger.Entry::investment)),
                new Chart.Series(
                        "Contribution", Chart.NEUTRAL, Chart.Look.DASHED, sums(axis, FundLedger.Entry::contribution)),
                new Chart.Series("Closing balance", colour, Chart.Look.BAR, balances(axis))));
        if (ledger.fund().floor() != 0) {
            series.add(new Chart.Series(
                    "Floor",
                    Chart.NEUTRAL,
                    Chart.Look.GUIDE,
                    axis.closings(period -> ledger.fund().floor())));
        }
        return new Chart("fund", words.inCurrency("The fund by " + axis.unit()), axis.labels(), series);
    }

    /** The largest first; empty where the fleet has no departments, or nothing is contributed. */
    public Optional<Table> chargesTable() {
        if (charges.isEmpty() || ledger.contribution() == 0) {
            return Optional.empty();
        }
        return Optional.of(new Table(
                "fund-charges",
                words.inCurrency("Each department's charge in " + words.inSentence(1)),
                List.of("Department", "Units", "Share", "Charge a " + words.step()),
                charges.stream()
                        .sorted(Comparator.comparingDouble(Charge::share).reversed())
                        .map(charge -> List.of(
                                Cell.text(UnitWords.group(charge.group())),
                                Cell.count(charge.positions()),
                                Cell.percent(charge.share()),
                                Cell.amount(charge.amount())))
                        .toList()));
    }

    private String leastBeside(double least) {
        if (least == 0) {
            return "It could do so with no contribution.";
        }
        return words.money(least).equals(words.money(ledger.contribution()))
                ? "That is the least that will do."
                : "The least that will do is " + needed(least) + " a " + words.step() + ".";
    }

    /** With every digit where rounding would make it look like the user's own contribution. */
    private String needed(double least) {
        return words.spoken(least).equals(words.spoken(ledger.contribution()))
                ? words.money(roundedUp(least))
                : enough(least);
    }

    /** With every digit where the round figure would be too little, since someone will set aside what it says. */
    private String enough(double least) {
        return Figures.asSpoken(least) < roundedUp(least) ? words.money(roundedUp(least)) : words.spoken(least);
    }

    /** To the last digit that is shown. What passes it only by rounding error stays. */
    private double roundedUp(double amount) {
        return BigDecimal.valueOf(amount * (1 - ROUNDING_ERROR))
                .setScale(Figures.decimalsFor(DoubleStream.of(amount)), RoundingMode.CEILING)
                .doubleValue();
    }

    private String shortfall(int underFloor) {
        OptionalInt dry = ledger.runsDryIn();
        String falls = "falls under its floor in " + words.inSentence(underFloor);
        if (dry.isEmpty()) {
            return falls + ", but does not run dry";
        }
        return (dry.getAsInt() == underFloor ? "" : falls + " and ") + "runs dry in "
                + words.inSentence(dry.getAsInt());
    }

    private String level(String contribution) {
        double growth = ledger.fund().growth();
        String amount = contribution + " a " + words.step();
        return growth == 0
                ? amount
                : amount + (growth > 0 ? ", rising " : ", falling ") + Figures.rate(Math.abs(growth)) + " a year,";
    }

    private String goal() {
        double floor = ledger.fund().floor();
        return "pay for the plan through " + words.inSentence(ledger.entries().size())
                + (floor == 0 ? "" : " and keep its floor of " + words.spoken(floor));
    }

    /** The least contribution leaves the lowest balance at the floor but for rounding. */
    private String balance(int period) {
        return words.spoken(Math.rint(100 * ledger.in(period).balance()) / 100);
    }

    private List<Double> balances(TimeAxis axis) {
        return axis.closings(period -> ledger.in(period).balance());
    }

    private List<Double> sums(TimeAxis axis, ToDoubleFunction<FundLedger.Entry> flow) {
        return axis.sums(period -> flow.applyAsDouble(ledger.in(period)));
    }
}
