package fleetplan.web.views.bellman;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.bellman.Decision;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Successor;
import fleetplan.reports.ChoiceTerms;
import fleetplan.reports.UnitWords;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Pager;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of a Bellman table that is drawn, at most 60 periods by 61 ages, and how each cell looks. */
public record BellmanGrid(
        Wording words,
        Address address,
        Pager periods,
        Pager ages,
        int observedThrough,
        List<Row> rows,
        List<Key> keys,
        Optional<Position> chosen) {
    private static final String CELL = "cell";
    private static final int MAX_PERIODS = 60;
    private static final int MAX_AGES = 61;

    /** One period; {@code beyond} marks those past the reported ones. */
    public record Row(String label, boolean beyond, List<Square> squares) {}

    /** An entry of the legend, for an overhaul or a way to replace. */
    public record Key(String style, @Nullable String mark, String meaning) {}

    /** One cell; {@code meaning} says in words what its style and its option's mark show. */
    public record Square(
            String position,
            String value,
            String style,
            @Nullable String mark,
            String meaning,
            boolean chosen) {}

    static BellmanGrid of(
            Wording words,
            BellmanTable table,
            EquipmentClass equipment,
            IntFunction<AgeCounts> fleetIn,
            Address address) {
        Pager periods = Pager.of(address, "periods", "Periods", MAX_PERIODS, table.horizon());
        Pager ages = Pager.of(address, "ages", "Age columns", MAX_AGES, table.lastAge() + 1);
        Optional<Position> chosen = Position.parse(address.get(CELL), table);
        int decimals = Figures.decimalsFor(IntStream.rangeClosed(1, table.horizon())
                .boxed()
                .flatMapToDouble(period ->
                        IntStream.rangeClosed(0, table.lastAge()).mapToDouble(age -> table.value(period, age))));
        int observedThrough = equipment.observedThrough();
        ChoiceTerms terms = new ChoiceTerms(words, equipment);
        List<Row> rows = new ArrayList<>();
        for (int period = periods.from() + 1; period <= periods.to(); period++) {
            List<Square> squares = new ArrayList<>();
            AgeCounts fleet = fleetIn.apply(period);
            for (int age = ages.from(); age < ages.to(); age++) {
                Position position = new Position(period, age);
                int units = age == table.lastAge() ? fleet.unitsFromAge(age) : fleet.countAt(age);
                String decision = table.decision(period, age).name().toLowerCase(Locale.ROOT);
                boolean inZone = TableSentences.isKeptAsItIsInsideZone(table, period, age);
                Optional<Successor> option =
                        equipment.replaceWith().isEmpty() ? Optional.empty() : table.option(period, age);
                String letter = table.decision(period, age) == Decision.FORCED ? "!" : "R";
                squares.add(new Square(
                        position.text(),
                        Figures.fixed(words.shown(table.value(period, age)), decimals),
                        decision
                                + (inZone ? " in-zone" : "")
                                + (units > 0 ? " visited" : "")
                                + (age > observedThrough && observedThrough >= 0 ? " forecast" : ""),
                        option.map(taken -> letter + (equipment.options().indexOf(taken) + 1))
                                .orElse(null),
                        decision
                                + option.map(taken -> ": " + UnitWords.option(words, taken))
                                        .orElse("")
                                + (inZone ? " inside the replacement zone" : "")
                                + (units > 0 ? ", " + Figures.units(units) : ""),
                        chosen.filter(position::equals).isPresent()));
            }
            rows.add(new Row(words.period(period), period > words.scenario().periods(), squares));
        }
        return new BellmanGrid(words, address.without(CELL), periods, ages, observedThrough, rows, keys(terms), chosen);
    }

    private static List<Key> keys(ChoiceTerms terms) {
        List<Successor> options = terms.equipment().replaceWith();
        List<Key> keys = new ArrayList<>();
        terms.overhaul().ifPresent(overhaul -> keys.add(new Key("overhaul", null, "Overhaul")));
        for (int i = 0; i < options.size(); i++) {
            keys.add(new Key("replace", "R" + (i + 1), "Replace with " + terms.option(options.get(i))));
        }
        if (options.isEmpty()) {
            keys.add(new Key("replace", null, "Replace"));
        }
        return keys;
    }
}
