package fleetplan.files.register;

import static fleetplan.files.register.HeaderRule.only;
import static fleetplan.files.register.HeaderRule.with;
import static fleetplan.files.register.HeaderWord.AGE;
import static fleetplan.files.register.HeaderWord.AVERAGE;
import static fleetplan.files.register.HeaderWord.BOUGHT;
import static fleetplan.files.register.HeaderWord.COST;
import static fleetplan.files.register.HeaderWord.COUNT;
import static fleetplan.files.register.HeaderWord.CYCLE;
import static fleetplan.files.register.HeaderWord.DATE;
import static fleetplan.files.register.HeaderWord.DEPARTMENT;
import static fleetplan.files.register.HeaderWord.DESCRIPTION;
import static fleetplan.files.register.HeaderWord.DISPOSAL;
import static fleetplan.files.register.HeaderWord.END;
import static fleetplan.files.register.HeaderWord.EQUIPMENT;
import static fleetplan.files.register.HeaderWord.GROUP;
import static fleetplan.files.register.HeaderWord.HELD;
import static fleetplan.files.register.HeaderWord.HOURS;
import static fleetplan.files.register.HeaderWord.ID;
import static fleetplan.files.register.HeaderWord.IN_SERVICE;
import static fleetplan.files.register.HeaderWord.KM;
import static fleetplan.files.register.HeaderWord.LIFE;
import static fleetplan.files.register.HeaderWord.LIFETIME;
import static fleetplan.files.register.HeaderWord.MAKE;
import static fleetplan.files.register.HeaderWord.METER;
import static fleetplan.files.register.HeaderWord.MILES;
import static fleetplan.files.register.HeaderWord.MODEL;
import static fleetplan.files.register.HeaderWord.MONTHLY;
import static fleetplan.files.register.HeaderWord.NAME;
import static fleetplan.files.register.HeaderWord.NUMBER;
import static fleetplan.files.register.HeaderWord.NUMBER_OF;
import static fleetplan.files.register.HeaderWord.ONE_KIND;
import static fleetplan.files.register.HeaderWord.ORIGINAL;
import static fleetplan.files.register.HeaderWord.PLACE;
import static fleetplan.files.register.HeaderWord.PLANNED;
import static fleetplan.files.register.HeaderWord.PRICE;
import static fleetplan.files.register.HeaderWord.REPLACEMENT;
import static fleetplan.files.register.HeaderWord.REPORT;
import static fleetplan.files.register.HeaderWord.RETIREMENT;
import static fleetplan.files.register.HeaderWord.RUNNING;
import static fleetplan.files.register.HeaderWord.SERVICE;
import static fleetplan.files.register.HeaderWord.STARTED;
import static fleetplan.files.register.HeaderWord.STATE;
import static fleetplan.files.register.HeaderWord.STATUS;
import static fleetplan.files.register.HeaderWord.THING;
import static fleetplan.files.register.HeaderWord.THOUSANDS;
import static fleetplan.files.register.HeaderWord.TOTAL;
import static fleetplan.files.register.HeaderWord.TO_DATE;
import static fleetplan.files.register.HeaderWord.TYPE;
import static fleetplan.files.register.HeaderWord.UNIT;
import static fleetplan.files.register.HeaderWord.UPKEEP;
import static fleetplan.files.register.HeaderWord.USAGE;
import static fleetplan.files.register.HeaderWord.VALUE;
import static fleetplan.files.register.HeaderWord.YEAR;
import static fleetplan.files.register.HeaderWord.YEARLY;
import static fleetplan.files.register.HeaderWord.YEARS;

import java.util.List;
import java.util.Set;

/** The forms of header of what else a register knows of a unit. Whether a figure is a year's is a {@link Span}. */
final class FactHeaders {
    static final HeaderForms DEPARTMENT_FORMS = new HeaderForms(
            Set.of(DATE, YEAR, COST, PRICE, VALUE, COUNT, STATUS, TYPE),
            List.of(
                    only(DEPARTMENT).allowing(NAME, DESCRIPTION),
                    with(DEPARTMENT).allowing(RUNNING),
                    only(SERVICE, GROUP, UNIT).allowing(NAME),
                    only(PLACE).allowing(NAME, DESCRIPTION),
                    with(PLACE).allowing(RUNNING)));

    static final HeaderRule MAKE_ALONE = only(MAKE).allowing(NAME, DESCRIPTION);

    static final HeaderForms LABEL_FORMS = new HeaderForms(
            Set.of(),
            List.of(
                    only(MODEL).allowing(MAKE, NAME, DESCRIPTION),
                    only(MODEL).allowing(MAKE, NUMBER, TYPE),
                    MAKE_ALONE,
                    only(DESCRIPTION),
                    only(NAME).and(THING, EQUIPMENT, UNIT, ONE_KIND)));

    /** None, since its values tell it apart from the cost of fuel and the amount used. */
    static final HeaderForms FUEL_FORMS = new HeaderForms(Set.of(), List.of());

    static final HeaderForms USE_FORMS = new HeaderForms(
            Set.of(BOUGHT, STARTED, IN_SERVICE, ORIGINAL, SERVICE, DATE, TYPE, COST, PRICE, LIFE, CYCLE, NUMBER, ID),
            List.of(
                    measuring(only(METER)).allowing(REPORT, STATE, VALUE),
                    measuring(only(MILES, KM)).allowing(REPORT),
                    measuring(only(HOURS)),
                    measuring(with(METER)),
                    measuring(only(USAGE)),
                    measuring(only(MILES, KM, HOURS)).and(YEARLY).allowing(PLANNED)));

    static final HeaderForms COST_FORMS = new HeaderForms(
            Set.of(DATE, NUMBER, NUMBER_OF, COUNT, CYCLE, TYPE, STATUS, BOUGHT),
            List.of(
                    spent(only(UPKEEP)),
                    spent(with(UPKEEP).and(COST, VALUE)),
                    spent(only(COST).and(YEARLY, MONTHLY, YEAR, TO_DATE, LIFETIME))));

    static final HeaderForms REPLACEMENT_FORMS = new HeaderForms(
            Set.of(COST, PRICE, VALUE, CYCLE, AGE, LIFE, YEARS, STATUS),
            List.of(
                    with(REPLACEMENT).allowing(PLANNED, END, YEAR, DATE),
                    with(RETIREMENT, DISPOSAL).and(PLANNED).allowing(END, YEAR, DATE),
                    only(RETIREMENT).allowing(END, YEAR, DATE)));

    private FactHeaders() {}

    private static HeaderRule measuring(HeaderRule rule) {
        return overAnySpan(rule).allowing(MILES, KM, HOURS, USAGE, HELD, RUNNING);
    }

    private static HeaderRule spent(HeaderRule rule) {
        return overAnySpan(rule).allowing(COST, VALUE, LIFE);
    }

    private static HeaderRule overAnySpan(HeaderRule rule) {
        return rule.allowing(YEARLY, YEAR, MONTHLY, TO_DATE, LIFETIME, TOTAL, AVERAGE, THOUSANDS);
    }
}
