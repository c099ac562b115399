package fleetplan.web.views.classes;

import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Use;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A word that says what a life or a use counts, after a figure or in a heading. */
enum UnitWord {
    YEARS(ClassFigure.LIFE, "years?|yrs?|y"),
    QUARTERS(ClassFigure.LIFE, "quarters?"),
    MONTHS(ClassFigure.LIFE, "months?|mos?"),
    MILES(ClassFigure.USE, "miles?|mileage|mi"),
    KM(ClassFigure.USE, "kms?|kilomet(?:er|re)s?"),
    HOURS(ClassFigure.USE, "hours?|hrs?|h");

    private final ClassFigure figure;
    private final Pattern spellings;

    UnitWord(ClassFigure figure, String spellings) {
        this.figure = figure;
        this.spellings = Pattern.compile("(?i)(?<!\\p{L})(?:" + spellings + ")(?!\\p{L})\\.?");
    }

    static Optional<UnitWord> in(String text, ClassFigure figure) {
        return Arrays.stream(values())
                .filter(word ->
                        word.figure == figure && word.spellings.matcher(text).find())
                .findFirst();
    }

    /** The text without any such word. */
    static String digitsOf(String text) {
        String digits = text;
        for (UnitWord word : values()) {
            digits = word.removedFrom(digits);
        }
        return digits;
    }

    String removedFrom(String text) {
        return spellings.matcher(text).replaceFirst("").strip();
    }

    /** Of a life's word. */
    int months() {
        return (this == YEARS ? Step.YEAR : this == QUARTERS ? Step.QUARTER : Step.MONTH).months();
    }

    /** Of a use's word. */
    Use.Unit unit() {
        return Use.Unit.valueOf(name());
    }

    String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
