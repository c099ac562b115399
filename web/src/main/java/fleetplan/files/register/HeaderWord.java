package fleetplan.files.register;

import java.util.EnumSet;
import java.util.Set;

/** What a word in a column's header can mean. The words themselves are in one resource file a language. */
enum HeaderWord {
    /** Adds nothing: "of", a currency. */
    FILLER,
    /** What the register lists: "asset", "vehicle". */
    THING,
    /** A {@link #THING} that alone heads a column of classes: "equipment", "machine". */
    EQUIPMENT,
    /** A {@link #THING} that alone may head a column of departments. */
    UNIT,
    /** A {@link #THING} that alone may head a column of a grid: "bus". */
    ONE_KIND,
    THINGS,

    CLASS,
    TYPE,
    CATEGORY,
    KIND,
    GROUP,
    DESCRIPTION,
    NAME,
    MODEL,
    MAKE,

    YEAR,
    MODEL_YEAR,
    DATE,
    BUILT,
    BOUGHT,
    IN_SERVICE,
    /** Delivered, installed or registered. */
    STARTED,
    FIRST,
    AGE,
    AVERAGE,
    YEARS,
    MONTHS,
    QUARTERS,

    ID,
    NUMBER,
    TAG,
    SERIAL,
    PLATE,

    COUNT,
    NUMBER_OF,
    /** Suggests a count without saying so: "current", "stock". */
    HELD,
    TOTAL,

    PRICE,
    COST,
    VALUE,
    EACH,
    NEW,
    ORIGINAL,
    THOUSANDS,
    MILLIONS,

    LIFE,
    /** A life only on its own, since "lifetime" before another word means a sum to date. */
    LIFETIME,
    USEFUL,
    CYCLE,

    STATUS,
    /** A status only if its values are: "state", "condition". */
    STATE,
    ACTIVE,
    /** A department only on its own, as in French. */
    SERVICE,

    // The rest give a header another subject, as in "Replacement year" or "Maintenance cost".
    INACTIVE,
    DISPOSAL,
    /** May be past or planned. */
    RETIREMENT,
    REPLACEMENT,
    PLANNED,
    /** A limit, or a date to come: "next", "expiry". */
    END,
    REMAINING,
    /** When the record was made: "as of", "updated". */
    REPORT,
    DAYS,
    DEPARTMENT,
    /** Stands in for a department: "depot", "owner". */
    PLACE,
    /** Too fine a place for that: "room". */
    SPOT,
    METER,
    MILES,
    KM,
    HOURS,
    /** Use in no unit: "distance". */
    USAGE,
    YEARLY,
    MONTHLY,
    TO_DATE,
    UPKEEP,
    /** An {@link #UPKEEP} whose cost is a year's unless said otherwise: "running". */
    RUNNING,
    /** A part of the upkeep, or an event in it: "labour", "inspection". */
    WORKSHOP,
    FUEL,
    /** A part or a measure of the unit: "seats", "engine". */
    FEATURE,
    ACCOUNTING,
    PAPERWORK;

    static final Vocabulary<HeaderWord> VOCABULARY = Vocabulary.load(HeaderWord.class, "header");
    static final Set<HeaderWord> OTHER_SUBJECTS = Set.copyOf(EnumSet.range(INACTIVE, PAPERWORK));
    static final Set<HeaderWord> ANY_THING = Set.copyOf(EnumSet.range(THING, ONE_KIND));

    /** Also splits words that are run together, as in "purchasedate" and "Anschaffungsjahr". */
    static Phrase<HeaderWord> in(String header) {
        return VOCABULARY.read(header, true);
    }
}
