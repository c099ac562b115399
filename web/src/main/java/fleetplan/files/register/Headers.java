package fleetplan.files.register;

import static fleetplan.files.register.HeaderRule.only;
import static fleetplan.files.register.HeaderRule.with;
import static fleetplan.files.register.HeaderWord.ACTIVE;
import static fleetplan.files.register.HeaderWord.AGE;
import static fleetplan.files.register.HeaderWord.BOUGHT;
import static fleetplan.files.register.HeaderWord.BUILT;
import static fleetplan.files.register.HeaderWord.CATEGORY;
import static fleetplan.files.register.HeaderWord.CLASS;
import static fleetplan.files.register.HeaderWord.COST;
import static fleetplan.files.register.HeaderWord.COUNT;
import static fleetplan.files.register.HeaderWord.CYCLE;
import static fleetplan.files.register.HeaderWord.DATE;
import static fleetplan.files.register.HeaderWord.DESCRIPTION;
import static fleetplan.files.register.HeaderWord.DISPOSAL;
import static fleetplan.files.register.HeaderWord.EACH;
import static fleetplan.files.register.HeaderWord.EQUIPMENT;
import static fleetplan.files.register.HeaderWord.FIRST;
import static fleetplan.files.register.HeaderWord.GROUP;
import static fleetplan.files.register.HeaderWord.HELD;
import static fleetplan.files.register.HeaderWord.ID;
import static fleetplan.files.register.HeaderWord.INACTIVE;
import static fleetplan.files.register.HeaderWord.IN_SERVICE;
import static fleetplan.files.register.HeaderWord.KIND;
import static fleetplan.files.register.HeaderWord.LIFE;
import static fleetplan.files.register.HeaderWord.LIFETIME;
import static fleetplan.files.register.HeaderWord.MAKE;
import static fleetplan.files.register.HeaderWord.MILLIONS;
import static fleetplan.files.register.HeaderWord.MODEL;
import static fleetplan.files.register.HeaderWord.MODEL_YEAR;
import static fleetplan.files.register.HeaderWord.MONTHS;
import static fleetplan.files.register.HeaderWord.NAME;
import static fleetplan.files.register.HeaderWord.NEW;
import static fleetplan.files.register.HeaderWord.NUMBER;
import static fleetplan.files.register.HeaderWord.NUMBER_OF;
import static fleetplan.files.register.HeaderWord.ONE_KIND;
import static fleetplan.files.register.HeaderWord.ORIGINAL;
import static fleetplan.files.register.HeaderWord.PLANNED;
import static fleetplan.files.register.HeaderWord.PLATE;
import static fleetplan.files.register.HeaderWord.PRICE;
import static fleetplan.files.register.HeaderWord.QUARTERS;
import static fleetplan.files.register.HeaderWord.REPLACEMENT;
import static fleetplan.files.register.HeaderWord.RETIREMENT;
import static fleetplan.files.register.HeaderWord.SERIAL;
import static fleetplan.files.register.HeaderWord.STARTED;
import static fleetplan.files.register.HeaderWord.STATE;
import static fleetplan.files.register.HeaderWord.STATUS;
import static fleetplan.files.register.HeaderWord.TAG;
import static fleetplan.files.register.HeaderWord.THING;
import static fleetplan.files.register.HeaderWord.THINGS;
import static fleetplan.files.register.HeaderWord.THOUSANDS;
import static fleetplan.files.register.HeaderWord.TOTAL;
import static fleetplan.files.register.HeaderWord.TYPE;
import static fleetplan.files.register.HeaderWord.UNIT;
import static fleetplan.files.register.HeaderWord.USEFUL;
import static fleetplan.files.register.HeaderWord.VALUE;
import static fleetplan.files.register.HeaderWord.YEAR;
import static fleetplan.files.register.HeaderWord.YEARS;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The forms of header that each role has, in terms that no language owns. */
public final class Headers {
    public static final int UNKNOWN = Integer.MAX_VALUE;

    private static final HeaderForms CLASS_FORMS = new HeaderForms(
            Set.of(COST, PRICE, COUNT, STATUS, YEAR, DATE, AGE, LIFE),
            List.of(
                    only(CLASS).allowing(NAME),
                    only(TYPE).allowing(NAME),
                    only(CATEGORY).allowing(NAME),
                    with(CLASS),
                    only(KIND),
                    only(GROUP).and(THING, EQUIPMENT, UNIT, ONE_KIND),
                    only(DESCRIPTION),
                    with(TYPE, CATEGORY),
                    with(DESCRIPTION),
                    only(GROUP, EQUIPMENT),
                    only(MODEL).allowing(MAKE, NAME),
                    only(NAME, THING),
                    with(MODEL).and(MAKE)));

    /** A model or build year comes before any date. In Latin America a "Modelo" is a model year. */
    private static final HeaderForms YEAR_FORMS = new HeaderForms(
            Set.of(PRICE, COST, VALUE, YEARS, AGE, STATUS, COUNT, LIFE),
            List.of(
                    with(YEAR).and(MODEL),
                    only(MODEL_YEAR).allowing(YEAR),
                    with(YEAR).and(BUILT),
                    only(YEAR),
                    with(YEAR).and(BOUGHT),
                    with(YEAR).and(STARTED, IN_SERVICE),
                    with(DATE).and(BUILT),
                    only(BUILT),
                    with(IN_SERVICE),
                    with(DATE).and(BOUGHT),
                    only(BOUGHT),
                    with(DATE, FIRST).and(STARTED),
                    only(STARTED),
                    only(MODEL),
                    only(DATE)));

    private static final HeaderForms AGE_FORMS = new HeaderForms(
            Set.of(GROUP, CLASS, CATEGORY), List.of(only(AGE).allowing(HELD, YEARS, MONTHS, QUARTERS), with(AGE)));

    private static final HeaderForms ID_FORMS = new HeaderForms(
            Set.of(),
            List.of(
                    only(ID).allowing(NUMBER),
                    only(NUMBER).and(THING, EQUIPMENT, UNIT, ONE_KIND),
                    only(TAG).allowing(NUMBER, ID),
                    only(SERIAL).allowing(NUMBER),
                    only(PLATE).allowing(NUMBER, TAG),
                    only(THING, EQUIPMENT, UNIT)));

    private static final HeaderForms COUNT_FORMS = new HeaderForms(
            Set.of(PRICE, COST, VALUE, YEARS, MONTHS, AGE),
            List.of(
                    only(COUNT).allowing(THINGS),
                    only(NUMBER_OF).and(THINGS, THING, EQUIPMENT, UNIT, ONE_KIND),
                    only(THINGS).allowing(NUMBER),
                    with(COUNT),
                    only(THINGS).allowing(TOTAL, HELD, ACTIVE, NUMBER, NUMBER_OF),
                    with(THINGS).and(TOTAL, NUMBER, NUMBER_OF)));

    private static final HeaderForms PRICE_FORMS = new HeaderForms(
            Set.of(DATE, YEAR, LIFE, LIFETIME, MONTHS),
            List.of(
                    with(PRICE, COST, VALUE).and(REPLACEMENT, NEW).allowing(PLANNED),
                    with(PRICE, COST).and(EACH).allowing(PLANNED),
                    with(PRICE, COST, VALUE).and(BOUGHT, ORIGINAL, IN_SERVICE).allowing(PLANNED),
                    with(PRICE).allowing(PLANNED),
                    only(COST).allowing(THOUSANDS, MILLIONS),
                    only(VALUE).and(EACH),
                    only(COST, VALUE).and(TOTAL).allowing(THOUSANDS, MILLIONS)));

    private static final HeaderForms LIFE_FORMS = new HeaderForms(
            Set.of(COST, PRICE, VALUE, STATUS, STATE, DATE),
            List.of(
                    with(LIFE, LIFETIME).and(USEFUL).allowing(PLANNED),
                    with(REPLACEMENT).and(CYCLE, AGE, LIFE).allowing(PLANNED),
                    with(LIFE).allowing(PLANNED),
                    only(LIFETIME).allowing(YEARS, MONTHS, PLANNED)));

    /** A column that says only whether or when a unit left. */
    static final HeaderRule DEPARTURE = only(DISPOSAL, INACTIVE, RETIREMENT).allowing(DATE, YEAR, ACTIVE);

    private static final HeaderForms STATUS_FORMS = new HeaderForms(
            Set.of(DATE),
            List.of(
                    only(STATUS),
                    only(STATUS, STATE).and(ACTIVE, HELD, LIFE, DISPOSAL, IN_SERVICE),
                    only(STATE),
                    only(ACTIVE),
                    DEPARTURE,
                    with(STATUS),
                    with(STATE)));

    private Headers() {}

    /** The header as lower-case words without accents: "InServiceDate" gives "in service date". */
    public static String words(String header) {
        return String.join(" ", Words.of(header));
    }

    /** How well a header, whatever its column holds, fits the role: 0 is best, and {@link #UNKNOWN} is not at all. */
    public static int rank(String header, Role role) {
        Phrase<HeaderWord> phrase = HeaderWord.in(header);
        return role == Role.YEAR && phrase.is(MODEL) ? UNKNOWN : rank(phrase, role);
    }

    static int rank(Phrase<HeaderWord> header, Role role) {
        HeaderForms forms = switch (role) {
            case CLASS -> CLASS_FORMS;
            case YEAR -> YEAR_FORMS;
            case AGE -> AGE_FORMS;
            case ID -> ID_FORMS;
            case COUNT -> COUNT_FORMS;
            case PRICE -> PRICE_FORMS;
            case LIFE -> LIFE_FORMS;
            case STATUS -> STATUS_FORMS;
            case DEPARTMENT -> FactHeaders.DEPARTMENT_FORMS;
            case LABEL -> FactHeaders.LABEL_FORMS;
            case FUEL -> FactHeaders.FUEL_FORMS;
            case METER, USE -> FactHeaders.USE_FORMS;
            case RUNNING_COST, LIFETIME_COST -> FactHeaders.COST_FORMS;
            case REPLACEMENT_YEAR -> FactHeaders.REPLACEMENT_FORMS;
        };
        return forms.rank(header);
    }

    static boolean isKnown(String header) {
        Phrase<HeaderWord> phrase = HeaderWord.in(header);
        return Stream.of(Role.values()).anyMatch(role -> !role.isFact() && rank(phrase, role) != UNKNOWN);
    }
}
