package fleetplan.text;

import fleetplan.engine.compare.Measure;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scenario's own words: its periods, its currency, and whether its results read as profit or as cost. */
public record Wording(Scenario scenario, boolean costOnly) {
    public static final String NO_UNITS = "There are no units here yet. Add them under Assumptions, Units you own.";

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.US);

    /** Finding {@code costOnly} takes a look at every class, too much to repeat for each cell of a table. */
    public Wording(Scenario scenario) {
        this(scenario, scenario.isCostOnly());
    }

    /** "year", "quarter" or "month". */
    public String step() {
        return nameOf(scenario.step());
    }

    public static String nameOf(Step step) {
        return step.name().toLowerCase(Locale.ROOT);
    }

    /** What one amount of a budget covers. */
    public String window(Budget budget) {
        return budget.per() == Budget.Per.YEAR ? "year" : step();
    }

    /** Such as "1 year" or "18 months". */
    public String steps(int count) {
        return Figures.count(count, step(), step() + "s");
    }

    /** An average age, such as "3.2 years". */
    public String age(double steps) {
        return Figures.fixed(steps, 1) + " " + step() + "s";
    }

    /** A period's label: "Year 4", or with a start month "2030", "2030/31", "Q2 2027" or "Apr 2027". */
    public String period(int period) {
        YearMonth start = scenario.start();
        if (start == null) {
            return Figures.capitalized(step()) + " " + period;
        }
        YearMonth first = start.plusMonths((period - 1L) * scenario.step().months());
        int monthsIn = first.getMonthValue() - 1;
        return switch (scenario.step()) {
            case YEAR -> year(period);
            case QUARTER -> monthsIn % 3 == 0 ? "Q" + (monthsIn / 3 + 1) + " " + first.getYear() : MONTH.format(first);
            case MONTH -> MONTH.format(first);
        };
    }

    /** The label of twelve months, counted from 1 at the start: "Year 4", "2030" or "2030/31". */
    public String year(int year) {
        YearMonth start = scenario.start();
        if (start == null) {
            return "Year " + year;
        }
        int first = start.getYear() + year - 1;
        return start.getMonthValue() == 1
                ? Integer.toString(first)
                : String.format(Locale.ROOT, "%d/%02d", first, (first + 1) % 100);
    }

    /** A length of time, in years where it is whole years: "10 years" for 120 months, but "18 months". */
    public String span(int steps) {
        int perYear = scenario.step().perYear();
        return steps % perYear == 0 ? Figures.count(steps / perYear, "year", "years") : steps(steps);
    }

    /** A period's label inside a sentence: "year 4", or "2030". */
    public String inSentence(int period) {
        return scenario.start() == null ? step() + " " + period : period(period);
    }

    /** The labels of periods 1 to {@code count}. */
    public List<String> periods(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(this::period).toList();
    }

    /** An amount alone; whole where prices run to thousands. */
    public String amount(double amount) {
        boolean large = scenario.classes().stream().anyMatch(equipment -> equipment.price() >= 1_000);
        return large ? Figures.fixed(amount, 0) : Figures.amount(amount);
    }

    /** An amount with the currency as people say it, such as "$2.2m", for sentences. Small sums stay exact. */
    public String spoken(double amount) {
        return Math.abs(amount) < 1_000 ? money(amount) : withCurrency(Figures.spoken(amount));
    }

    /** An amount with the currency and every digit, for a price, a limit or a sum that must add up. */
    public String money(double amount) {
        return withCurrency(amount(amount));
    }

    /** A limit or another amount that was set: as people say it where that loses no digit, such as "$20m" or "$2.44m". */
    public String round(double amount) {
        return Figures.inMillions(amount).map(this::withCurrency).orElseGet(() -> money(amount));
    }

    /** Such as "costs $2m less", or for a negative gain "costs $2m more". */
    public String gain(double gain) {
        return (costOnly ? "costs " : "earns ") + spoken(Math.abs(gain)) + ((gain > 0) == costOnly ? " less" : " more");
    }

    /** Such as "over 10 years", for the reported periods. */
    public String overPeriods() {
        return "over " + span(scenario.periods());
    }

    /** Follows a sum that is not discounted. Empty where nothing is. */
    public String inCash() {
        return scenario.discountRate() == 0 ? "" : " in cash";
    }

    /** Follows a discounted sum. Empty where nothing is discounted. */
    public String inTodaysMoney() {
        return scenario.discountRate() == 0 ? "" : " in today's money";
    }

    public String withCurrency(String figure) {
        String currency = scenario.currency().strip();
        if (currency.isEmpty()) {
            return figure;
        }
        if (Character.isLetter(currency.charAt(currency.length() - 1))) {
            return figure + "\u00a0" + currency;
        }
        return figure.startsWith("−") ? "−" + currency + figure.substring(1) : currency + figure;
    }

    /** A caption with the currency after it, for tables and charts, whose cells carry none. */
    public String inCurrency(String caption) {
        return scenario.currency().isBlank()
                ? caption
                : caption + " (" + scenario.currency().strip() + ")";
    }

    /** "profit", or "cost" for a fleet that earns nothing. */
    public String outcome() {
        return costOnly ? "cost" : "profit";
    }

    /** A profit from the engine as pages show it: as a cost, lower being better, for a fleet that earns nothing. */
    public double shown(double profit) {
        return costOnly ? 0 - profit : profit;
    }

    /** A figure on a measure as pages show it. */
    public double shown(Measure measure, double figure) {
        boolean isProfit =
                measure == Measure.TOTAL_PROFIT || measure == Measure.PRESENT_VALUE || measure == Measure.EARLY_PROFIT;
        return isProfit ? shown(figure) : figure;
    }

    /** The one name of each measure. */
    public String measure(Measure measure, int earlyPeriods) {
        return switch (measure) {
            case TOTAL_PROFIT -> "Total " + outcome();
            case PRESENT_VALUE -> costOnly ? "Present cost" : "Present value";
            case EARLY_PROFIT -> Figures.capitalized(outcome()) + " in first " + first(earlyPeriods);
            case TOTAL_INVESTMENT -> "Total investment";
            case PEAK_INVESTMENT -> "Peak investment";
            case CLOSING_AGE -> "Closing average age";
            case CLOSING_RESALE -> "Closing resale value";
            case LONG_RUN_LOSS -> "Long-run loss";
        };
    }

    /** What follows "the first": "year", "5 years" or "18 months". */
    public String first(int steps) {
        return span(steps).replaceFirst("^1 ", "");
    }

    /** The one name of each curve. */
    public static String curve(Curve curve) {
        return curve == Curve.COST ? "Running cost" : Figures.capitalized(curve.key());
    }

    /** What a class has no records for, such as "price" and "running cost". */
    public static List<String> assumedFigures(EquipmentClass equipment) {
        return Stream.concat(
                        equipment.assumed().stream().map(figure -> switch (figure) {
                            case PRICE -> "price";
                            case LIFE -> "service life";
                            case AGE -> "some ages";
                        }),
                        equipment.curves().entrySet().stream()
                                .filter(each -> each.getValue().observedThrough() < 0)
                                .map(each -> curve(each.getKey()).toLowerCase(Locale.ROOT)))
                .toList();
    }

    /** A strategy's colour, the same on every page: its place in the scenario. */
    public int colourOf(String strategy) {
        return scenario.strategyNames().indexOf(strategy);
    }

    public static String noPlan(Strategy strategy) {
        return strategy.name() + " has no plan to show.";
    }

    /** What a strategy does, in a few words. */
    public String rule(Strategy strategy) {
        return StrategyType.rule(strategy, scenario.horizonOf(strategy), this::span);
    }
}
