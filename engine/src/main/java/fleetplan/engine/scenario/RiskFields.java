package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Flag;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.engine.internal.fields.Word;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * The fields of {@link RiskSettings}. They are written in full, so that a saved scenario keeps its figures if a later
 * release has other defaults. No check depends on the reported periods, which are edited on another page.
 */
@Internal
public final class RiskFields {
    private static final Decimal FALL_OR_RISE =
            new Decimal(true, -1, true, Limits.STRESS_RISE, "Must be from a fall of 100% to a rise of 1,000%.");

    private static final Field<StressTest, Driver> MOVES = Field.of(
                    "moves",
                    "What moves",
                    Word.of(Driver.RUNNING, "Price", "Resale", "Running", "Energy"),
                    StressTest::driver)
            .meaning("The forecast that is out.")
            .required();
    private static final Field<StressTest, Double> CHANGE = Field.of(
                    "change", "Change, %", FALL_OR_RISE, StressTest::change)
            .meaning("-0.4 for a fall of 40%.")
            .checkedBy(RiskFields::checkChange)
            .required();
    private static final Field<StressTest, Integer> FROM_PERIOD = Field.of(
                    "fromPeriod", "From period", Whole.between(1, Limits.HORIZON), StressTest::fromPeriod)
            .alwaysWritten()
            .byDefault(1);
    private static final Field<StressTest, String> CLASS = Field.of("class", "Class", Text.LINE, StressTest::className)
            .meaning("Default: all classes.")
            .checkedBy(ScenarioChecks::checkClassExists)
            .optional();
    private static final Field<StressTest, Boolean> RESALE_FOLLOWS = Field.of(
                    "resaleFollows", "Resale follows prices", new Flag(), StressTest::resaleFollows)
            .byDefault(true);

    public static final Shape<StressTest> STRESS_TEST = new Shape<>(
            List.of(MOVES, CHANGE, FROM_PERIOD, CLASS, RESALE_FOLLOWS),
            in -> new StressTest(
                    in.get(MOVES), in.get(CHANGE), in.get(FROM_PERIOD), in.find(CLASS), in.get(RESALE_FOLLOWS)));

    private static final Field<Uncertainty, Double> PRICE = margin("price", "prices", Uncertainty::price);
    private static final Field<Uncertainty, Double> RESALE = margin("resale", "resale values", Uncertainty::resale);
    private static final Field<Uncertainty, Double> RUNNING =
            margin("running", "running figures", Uncertainty::running);
    private static final Field<Uncertainty, Double> UNOBSERVED =
            margin("unobserved", "unobserved ages", Uncertainty::unobserved);

    private static final Field<Uncertainty, Double> ENERGY = Field.of(
                    "energy", "Margin on the price of energy", Decimal.SHARE, Uncertainty::energy)
            .meaning("Default: 0.15, or 0 where every other margin is 0.")
            .writtenIf(given ->
                    !given.equals(new Uncertainty(given.price(), given.resale(), given.running(), given.unobserved())))
            .optional();
    private static final Shape<Uncertainty> MARGINS =
            new Shape<>(List.of(PRICE, RESALE, RUNNING, UNOBSERVED, ENERGY), in -> {
                Uncertainty usual = new Uncertainty(in.get(PRICE), in.get(RESALE), in.get(RUNNING), in.get(UNOBSERVED));
                return usual.withEnergy(Objects.requireNonNullElse(in.find(ENERGY), usual.energy()));
            });

    private static final Field<RiskSettings, List<StressTest>> TESTS = Field.of(
                    "stressTests",
                    "Stress tests",
                    ListOf.any(STRESS_TEST).atMost(Limits.STRESS_TESTS, "stress tests"),
                    RiskSettings::stressTests)
            .alwaysWritten()
            .byDefault(List.of());
    private static final Field<RiskSettings, Uncertainty> UNCERTAINTY = Field.of(
                    "uncertainty", "", MARGINS, RiskSettings::uncertainty)
            .alwaysWritten()
            .byDefault(Uncertainty.DEFAULT);
    private static final Field<RiskSettings, Integer> DRAWS = Field.of(
                    "draws",
                    "Futures to simulate",
                    Whole.between(Limits.FEWEST_DRAWS, Limits.DRAWS),
                    RiskSettings::draws)
            .alwaysWritten()
            .byDefault(RiskSettings.DEFAULT.draws());
    private static final Field<RiskSettings, Integer> SEED = Field.of(
                    "seed", "Seed", Whole.between(0, Integer.MAX_VALUE), RiskSettings::seed)
            .alwaysWritten()
            .byDefault(RiskSettings.DEFAULT.seed());
    private static final Field<RiskSettings, Integer> HORIZON_CAP = Field.of(
                    "horizonCap", "Longest horizon to try", Whole.steps(2, Limits.HORIZON), RiskSettings::horizonCap)
            .optional();

    static final Shape<RiskSettings> SHAPE = new Shape<>(
            List.of(TESTS, UNCERTAINTY, DRAWS, SEED, HORIZON_CAP),
            in -> new RiskSettings(
                    in.get(TESTS), in.get(UNCERTAINTY), in.get(DRAWS), in.get(SEED), in.find(HORIZON_CAP)));

    private RiskFields() {}

    private static Field<Uncertainty, Double> margin(String key, String on, Function<Uncertainty, Double> getter) {
        return Field.of(key, "Margin on " + on, Decimal.SHARE, getter)
                .alwaysWritten()
                .byDefault(getter.apply(Uncertainty.DEFAULT));
    }

    private static void checkChange(double change, Place at) {
        if (at.enclosing(StressTest.class).driver() == Driver.PRICE && change <= -1) {
            at.fault("Prices must stay above 0, so the fall must be less than 100%.");
        } else {
            FALL_OR_RISE.check(change, at);
        }
    }
}
