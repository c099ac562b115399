package fleetplan.web.views.bellman;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Pager;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The part of a Bellman table that is drawn, at most 60 periods by 61 ages, and how each cell looks. */
public record BellmanGrid(
        Wording words,
        Address address,
        Pager periods,
        Pager ages,
        int observedThrough,
        List<Row> rows,
        Optional<Position> chosen) {
    private static final String CELL = "cell";
    private static final int MAX_PERIODS = 60;
    private static final int MAX_AGES = 61;

    /** One period; {@code beyond} marks those past the reported ones. */
    public record Row(String label, boolean beyond, List<Square> squares) {}

    /** One cell; {@code meaning} says in words what its style shows. */
    public record Square(String position, String value, String style, String meaning, boolean chosen) {}

    static BellmanGrid of(Wording words, BellmanTable table, ClassProjection projection, Address address) {
        Pager periods = Pager.of(address, "periods", "Periods", MAX_PERIODS, table.horizon());
        Pager ages = Pager.of(address, "ages", "Age columns", MAX_AGES, table.lastAge() + 1);
        Optional<Position> chosen = Position.parse(address.get(CELL), table);
        int decimals = Figures.decimalsFor(IntStream.rangeClosed(1, table.horizon())
                .boxed()
                .flatMapToDouble(period ->
                        IntStream.rangeClosed(0, table.lastAge()).mapToDouble(age -> table.value(period, age))));
        int observedThrough = projection.cash().equipment().observedThrough();
        List<Row> rows = new ArrayList<>();
        for (int period = periods.from() + 1; period <= periods.to(); period++) {
            List<Square> squares = new ArrayList<>();
            AgeCounts fleet = projection.fleet(period);
            for (int age = ages.from(); age < ages.to(); age++) {
                Position position = new Position(period, age);
                int units = age == table.lastAge() ? fleet.unitsFromAge(age) : fleet.countAt(age);
                String decision = table.decision(period, age).name().toLowerCase(Locale.ROOT);
                boolean inZone = table.isKeptInsideZone(period, age);
                squares.add(new Square(
                        position.text(),
                        Figures.fixed(words.shown(table.value(period, age)), decimals),
                        decision
                                + (inZone ? " in-zone" : "")
                                + (units > 0 ? " visited" : "")
                                + (age > observedThrough && observedThrough >= 0 ? " forecast" : ""),
                        decision
                                + (inZone ? " inside the replacement zone" : "")
                                + (units > 0 ? ", " + Figures.units(units) : ""),
                        chosen.filter(position::equals).isPresent()));
            }
            rows.add(new Row(words.period(period), period > words.scenario().periods(), squares));
        }
        return new BellmanGrid(words, address.without(CELL), periods, ages, observedThrough, rows, chosen);
    }
}
