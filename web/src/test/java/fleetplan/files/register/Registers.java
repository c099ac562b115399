package fleetplan.files.register;

import fleetplan.engine.scenario.Step;
import fleetplan.files.sheet.Spreadsheet;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a register from its text, for a plan that starts in 2027. */
final class Registers {
    static final YearMonth START = YearMonth.of(2027, 1);
    static final ReadOptions YEARLY = ReadOptions.of(START, Step.YEAR, Locale.US);
    static final ReadOptions KEEPING_UNDATED = answering(null, null, UnknownAge.MEDIAN);

    private Registers() {}

    static ReadOptions answering(@Nullable PriceBasis pricePer, @Nullable LifeUnit lifeUnit, UnknownAge unknownAge) {
        return new ReadOptions(
                START, Step.YEAR, Locale.US, null, null, pricePer, lifeUnit, null, unknownAge, Map.of(), Set.of());
    }

    static Layout layout(String text) {
        return Layout.of(Spreadsheet.paste(text), null, Map.of());
    }

    static Reading read(String text) {
        return read(text, YEARLY);
    }

    static Reading read(String text, ReadOptions options) {
        return Reading.of(layout(text), options);
    }

    static List<String> units(Reading reading) {
        return reading.records().stream()
                .map(each -> each.count() + " " + each.className() + " aged " + each.age())
                .toList();
    }

    /** The options that would answer its questions. */
    static List<String> asked(String text) {
        return read(text).questions().stream().map(Question::key).toList();
    }
}
