package fleetplan.files.register;

import fleetplan.engine.register.Ages;
import fleetplan.engine.register.ClassNames;
import fleetplan.text.DateOrder;
import fleetplan.text.DateParser;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Tells from the status column whether a unit has left the fleet, and counts each status. */
final class Statuses {
    private static final Pattern GONE = Pattern.compile(
            "\\b(?:sold|disposed|disposal|scrapped|scrap|retired|written off|write off|decommissioned|auctioned|traded|totall?ed|salvaged"
                    + "|destroyed|stolen|withdrawn|deleted|surplused|verkauft|verschrottet|ausgemustert|vendue?|vendid[oa]|продан\\S*|списан\\S*)(?: |$)",
            Pattern.UNICODE_CHARACTER_CLASS);

    /** A unit that is "to be sold" is still there. */
    private static final Pattern NOT_YET = Pattern.compile(
            "\\b(?:not|to be|being|will|pending|awaiting|for|due|planned|plan|scheduled|expected|estimated|est|target|projected|nicht)\\b");

    private static final Pattern YES = Pattern.compile("yes|y|true|1|x|ja");
    private static final Pattern NO = Pattern.compile("no|n|false|0|nein");

    private final String header;
    private final ReadOptions options;
    private final Map<String, Boolean> overruled = new HashMap<>();
    private final Map<String, Reading.Status> met = new LinkedHashMap<>();
    private final Map<String, String> keys = new HashMap<>();

    Statuses(String heading, ReadOptions options) {
        this.header = Headers.words(heading);
        this.options = options;
        options.goneByStatus().forEach((status, gone) -> overruled.put(ClassNames.key(status), gone));
    }

    void checkStillOwned(String cell) throws RowRefusal {
        if (cell.isEmpty()) {
            return;
        }
        Reading.Status status = met.compute(
                keys.computeIfAbsent(cell, ClassNames::key),
                (key, known) -> known == null
                        ? new Reading.Status(cell, 1, overruled.getOrDefault(key, isGone(cell)))
                        : new Reading.Status(known.value(), known.rows() + 1, known.gone()));
        if (status.gone()) {
            throw new RowRefusal(LeftOut.Reason.GONE, cell);
        }
    }

    List<Reading.Status> met() {
        return List.copyOf(met.values());
    }

    private boolean isGone(String cell) {
        String words = Headers.words(cell);
        if (saysGone(header) || header.contains("sale")) {
            return YES.matcher(words).matches() || isPast(cell) || saysGone(words);
        }
        return header.endsWith("active") ? NO.matcher(words).matches() : saysGone(words);
    }

    private boolean isPast(String cell) {
        return new DateParser(
                        Objects.requireNonNullElse(options.dateOrder(), DateOrder.DAY_FIRST),
                        Ages.latestYear(options.start()))
                .parse(cell)
                .filter(date ->
                        date.year() >= Ages.EARLIEST_YEAR && date.firstMonth().isBefore(options.start()))
                .isPresent();
    }

    private static boolean saysGone(String words) {
        return GONE.matcher(words).find() && !NOT_YET.matcher(words).find();
    }
}
