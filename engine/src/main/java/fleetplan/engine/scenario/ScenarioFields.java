package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Field.Bearing;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Source;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.engine.internal.fields.Word;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link Scenario}. */
@Internal
public final class ScenarioFields {
    static final Field<Scenario, String> NAME = Field.of("name", "Name", Text.NAME, Scenario::name)
            .bearing(Bearing.NONE)
            .required();
    static final Field<Scenario, String> NOTES = Field.of("notes", "Notes", Text.LINES, Scenario::notes)
            .meaning("Free text.")
            .bearing(Bearing.NONE)
            .byDefault("");
    static final Field<Scenario, String> CURRENCY = Field.of("currency", "Currency", Text.LINE, Scenario::currency)
            .meaning("Shown with amounts, such as USD.")
            .whenBlank("such as $ or EUR")
            .bearing(Bearing.REPORT)
            .byDefault("");
    static final Field<Scenario, Step> STEP = Field.of(
                    "step", "Plan by", Word.of(Step.YEAR, "Year", "Quarter", "Month"), Scenario::step)
            .meaning("The length of a period. Ages, lives and horizons count these.")
            .hint("Ages, lives and horizons count these. They are not converted when you change it.")
            .byDefault(Step.YEAR);
    static final Field<Scenario, String> START = Field.of(
                    "start", "First month", Text.MONTH, (Scenario scenario) -> Objects.toString(scenario.start(), null))
            .meaning("The first month of period 1.")
            .whenBlank("such as 2027-01")
            .bearing(Bearing.REPORT)
            .optional();
    static final Field<Scenario, Integer> PERIODS = Field.of(
                    "periods", "Periods compared", Whole.between(1, Limits.HORIZON), Scenario::periods)
            .meaning("How many periods are reported and compared.")
            .required();
    static final Field<Scenario, Double> DISCOUNT_RATE = Field.of(
                    "discountRate", "Discount, % a year", Decimal.RATE, Scenario::discountRate)
            .meaning("A yearly rate: 0.05 for 5%.")
            .whenBlank("0")
            .byDefault(0.0);
    static final Field<Scenario, OperatingAt> OPERATING_AT = Field.of(
                    "operatingAt",
                    "Count running results at",
                    Word.of(OperatingAt.START, "The start of each period", "The end of each period"),
                    Scenario::operatingAt)
            .meaning("When in a period its operating result is counted.")
            .byDefault(OperatingAt.START);
    static final Field<Scenario, EndValue> END_VALUE = Field.of(
                    "endValue",
                    "After the horizon, the fleet is",
                    Word.of(EndValue.NONE, "Worth nothing", "Worth its resale value"),
                    Scenario::endValue)
            .meaning("What the fleet is worth after the horizon.")
            .byDefault(EndValue.NONE);
    static final Field<Scenario, List<EquipmentClass>> CLASSES = Field.of(
                    "classes",
                    "",
                    ListOf.any(ClassFields.SHAPE)
                            .atLeast(1, "Add at least one class.")
                            .atMost(Limits.CLASSES, "classes"),
                    Scenario::classes)
            .required();
    static final Field<Scenario, List<Strategy>> STRATEGIES = Field.of(
                    "strategies",
                    "",
                    ListOf.any(StrategyType.SHAPE)
                            .atLeast(1, "Add at least one strategy.")
                            .atMost(Limits.STRATEGIES, "strategies"),
                    Scenario::strategies)
            .required();
    static final Field<Scenario, RiskSettings> RISK = Field.of("risk", "", RiskFields.SHAPE, Scenario::risk)
            .bearing(Bearing.NONE)
            .optional();
    static final Field<Scenario, Choice> CHOICE = Field.of("choice", "", ChoiceFields.SHAPE, Scenario::choice)
            .bearing(Bearing.NONE)
            .byDefault(Choice.NONE);
    static final Field<Scenario, Fund> FUND = Field.of("fund", "", FundFields.SHAPE, Scenario::fund)
            .meaning("The reserve that pays for replacements.")
            .bearing(Bearing.REPORT)
            .optional();

    public static final Shape<Scenario> SHAPE = new Shape<>(
            List.of(
                    NAME,
                    NOTES,
                    CURRENCY,
                    STEP,
                    START,
                    PERIODS,
                    DISCOUNT_RATE,
                    OPERATING_AT,
                    END_VALUE,
                    CLASSES,
                    STRATEGIES,
                    RISK,
                    CHOICE,
                    FUND),
            in -> read(in).build(),
            ScenarioChecks::checkLists);

    private ScenarioFields() {}

    /** Reads every field, and leaves the checks to {@link Scenario.Builder#build}. */
    public static Scenario.Builder read(Source<Scenario> in) {
        return Scenario.builder(in.get(NAME), in.get(PERIODS))
                .notes(in.get(NOTES))
                .currency(in.get(CURRENCY))
                .step(in.get(STEP))
                .start(month(in.find(START)))
                .discountRate(in.get(DISCOUNT_RATE))
                .operatingAt(in.get(OPERATING_AT))
                .endValue(in.get(END_VALUE))
                .classes(in.get(CLASSES))
                .strategies(in.get(STRATEGIES))
                .risk(in.find(RISK))
                .choice(in.get(CHOICE))
                .fund(in.find(FUND));
    }

    /** The scenario with stand-ins for its fields of any other bearing. */
    public static Scenario.Builder keeping(Scenario scenario, Set<Bearing> bearings) {
        Source<Scenario> kept = new Source<>() {
            @Override
            public <V> @Nullable V find(Field<Scenario, V> field) {
                return bearings.contains(field.bearing()) ? field.get(scenario) : field.unset();
            }
        };
        return read(kept).name("Plan");
    }

    private static @Nullable YearMonth month(@Nullable String text) {
        return text == null ? null : YearMonth.parse(text);
    }
}
