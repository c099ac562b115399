package fleetplan.web.views.bellman;

import fleetplan.engine.bellman.BellmanTable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell of a Bellman table. */
public record Position(int period, int age) {
    private static final Pattern TEXT = Pattern.compile("(\\d{1,3})-(\\d{1,3})");

    /** The cell that an address names, if the table has it. */
    static Optional<Position> parse(String text, BellmanTable table) {
        return Optional.of(TEXT.matcher(text))
                .filter(Matcher::matches)
                .map(match -> new Position(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))))
                .filter(cell -> cell.period >= 1 && cell.period <= table.horizon() && cell.age <= table.lastAge());
    }

    public String text() {
        return period + "-" + age;
    }
}
