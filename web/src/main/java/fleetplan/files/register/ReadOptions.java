package fleetplan.files.register;

import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Use;
import fleetplan.text.DateOrder;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a register's values are to be taken.
 *
 * @param locale the reader's, which settles a number such as 1,234 where the file does not
 * @param decimalComma the user's answer to that, which outranks the file; null where there is none
 * @param dateOrder null where the user has not said
 * @param pricePer null where the user has not said
 * @param lifeUnit null where the user has not said
 * @param meterUnit null where the user has not said
 * @param goneByStatus whether units of a status have left the fleet, where the user overrules the usual reading
 * @param classesLeftOut the register's names for classes that the user does not want
 */
public record ReadOptions(
        YearMonth start,
        Step step,
        Locale locale,
        @Nullable Boolean decimalComma,
        @Nullable DateOrder dateOrder,
        @Nullable PriceBasis pricePer,
        @Nullable LifeUnit lifeUnit,
        Use.@Nullable Unit meterUnit,
        UnknownAge unknownAge,
        Map<String, Boolean> goneByStatus,
        Set<String> classesLeftOut) {

    /** With nothing overruled. */
    public static ReadOptions of(YearMonth start, Step step, Locale locale) {
        return new ReadOptions(
                start, step, locale, null, null, null, null, null, UnknownAge.LEAVE_OUT, Map.of(), Set.of());
    }
}
