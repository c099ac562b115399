package fleetplan.web.views.emissions;

import fleetplan.engine.internal.emissions.EmissionTarget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.reports.EmissionReport;
import fleetplan.text.Figures;
import fleetplan.text.NumberParser;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A target as people say it: "half by 2035", "40% less by 2030" or "500 tonnes by year 6".
 *
 * @param amount the share to cut, or else tonnes a year
 */
record TypedTarget(boolean isShare, double amount, int year) {
    private static final Pattern WHOLE = Pattern.compile(
            "(?:(?:cut|reduce|down)(?: emissions)?(?: by| in)? )?(.{1,40}?) (?:by|in|from) (?:year )?(\\d{1,4})\\.?");
    private static final Pattern PERCENT =
            Pattern.compile("[-−]?(\\d[\\d.,]*) ?(?:%|per ?cent)(?: (?:less|lower|cut|down|reduction))?");
    private static final Pattern TONNES =
            Pattern.compile("(\\d.*?) ?(?:t|tonnes?)(?: (?:of )?co2e?)?(?: (?:a|per) year)?");
    private static final Map<String, Double> SHARES = Map.of(
            "half",
            0.5,
            "halve",
            0.5,
            "halved",
            0.5,
            "zero",
            1.0,
            "net zero",
            1.0,
            "none",
            1.0,
            "a third less",
            1.0 / 3,
            "a quarter less",
            0.25);

    /** Empty where the text is none of these. */
    static Optional<TypedTarget> parse(String text, NumberParser numbers) {
        Matcher whole = WHOLE.matcher(
                text.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h]+", " ").strip());
        if (!whole.matches()) {
            return Optional.empty();
        }
        String size = whole.group(1);
        int year = Integer.parseInt(whole.group(2));
        Function<Pattern, Optional<Double>> number = form -> Optional.of(form.matcher(size))
                .filter(Matcher::matches)
                .flatMap(found ->
                        numbers.parseAmount(found.group(1)).stream().boxed().findFirst());
        return Optional.ofNullable(SHARES.get(size))
                .or(() -> number.apply(PERCENT).map(percent -> percent / 100))
                .map(share -> new TypedTarget(true, share, year))
                .or(() -> number.apply(TONNES).map(tonnes -> new TypedTarget(false, tonnes, year)));
    }

    /** A small number counts the years of the plan. Empty for a calendar year in a plan that has no dates. */
    OptionalInt period(Scenario scenario) {
        YearMonth start = scenario.start();
        if (!isCalendarYear()) {
            return OptionalInt.of((year - 1) * scenario.step().perYear() + 1);
        }
        return start == null
                ? OptionalInt.empty()
                : OptionalInt.of(EmissionTarget.firstPeriodOf(year, start, scenario.step()));
    }

    EmissionTarget target(Scenario scenario, int period) {
        return isShare
                ? EmissionTarget.cutting(scenario, amount, period)
                : EmissionTarget.yearly(scenario, amount, period);
    }

    /** For its strategy. */
    String name() {
        String share =
                amount == 1 ? "Zero emissions" : amount == 0.5 ? "Half the CO2" : Figures.percent(amount) + " less CO2";
        return (isShare ? share : EmissionReport.exactTonnes(amount)) + " by " + (isCalendarYear() ? "" : "year ")
                + year;
    }

    private boolean isCalendarYear() {
        return year >= 1000;
    }
}
