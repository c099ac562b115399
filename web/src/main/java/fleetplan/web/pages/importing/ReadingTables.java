package fleetplan.web.pages.importing;

import fleetplan.engine.register.UnitFacts;
import fleetplan.engine.register.UnitRecord;
import fleetplan.files.register.Layout;
import fleetplan.files.register.LeftOut;
import fleetplan.files.register.Reading;
import fleetplan.files.register.RegisterTable;
import fleetplan.files.register.Role;
import fleetplan.files.sheet.Sheet;
import fleetplan.reports.ImportWords;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables that show how a register was read. */
final class ReadingTables {
    static final String LEFT_OUT = "left-out";

    private static final int ROWS_PREVIEWED = 6;
    private static final int COLUMNS_PREVIEWED = 40;
    private static final int MAX_TEXT_LENGTH = 80;

    private ReadingTables() {}

    /** The first rows as they stand in the file. */
    static Table file(ImportDraft draft) {
        Sheet sheet = draft.layout().table().sheet();
        int width = Math.min(COLUMNS_PREVIEWED, draft.layout().table().width());
        List<List<Cell>> rows = sheet.rows().stream()
                .limit(ROWS_PREVIEWED + 1L + draft.layout().table().above().size())
                .limit(10L * ROWS_PREVIEWED)
                .map(row -> Stream.concat(
                                Stream.of(Cell.count(row.line())),
                                IntStream.range(0, width).mapToObj(column -> Cell.text(shortened(row.cell(column)))))
                        .toList())
                .toList();
        return new Table(
                "file-rows",
                "The file's first rows",
                Stream.concat(Stream.of("Line"), IntStream.range(0, width).mapToObj(RegisterTable::letter))
                        .toList(),
                rows);
    }

    /** The first units as they were understood, with only the columns that the register has. */
    static Table units(ImportDraft draft) {
        Layout layout = draft.layout();
        String steps = Wording.nameOf(draft.options().step()) + "s";
        List<List<Cell>> rows = new ArrayList<>();
        Map<String, Cell> row = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(ROWS_PREVIEWED, draft.reading().records().size()); i++) {
            UnitRecord units = draft.reading().records().get(i);
            int line = draft.reading().lines().get(i);
            row.put("Line", Cell.count(line));
            if (layout.has(Role.ID)) {
                row.put(Role.ID.label(), Cell.text(shortened(Objects.requireNonNullElse(units.id(), ""))));
            }
            row.put("Class", Cell.text(shortened(units.className())));
            if (layout.has(Role.YEAR)) {
                row.put(
                        Role.YEAR.label(),
                        Cell.text(cellAt(layout, line, Role.YEAR)).styled("date"));
            }
            row.put(
                    "Age, " + steps,
                    units.ageAssumed() ? Cell.count(units.age()).described("assumed") : Cell.count(units.age()));
            row.put("Units", Cell.count(units.count()));
            if (layout.has(Role.PRICE)) {
                row.put("Price", units.price() > 0 ? Cell.amount(units.price()) : Cell.EMPTY);
            }
            if (layout.has(Role.LIFE)) {
                row.put("Service life, " + steps, units.life() > 0 ? Cell.amount(units.life()) : Cell.EMPTY);
            }
            Stream.of(Role.values())
                    .filter(role -> role.isFact() && layout.has(role))
                    .forEach(role -> row.put(
                            role == Role.REPLACEMENT_YEAR ? "Planned life, years" : role.label(),
                            fact(role, units.facts())));
            rows.add(List.copyOf(row.values()));
        }
        return new Table("preview", "The first rows, as read", List.copyOf(row.keySet()), rows);
    }

    private static Cell fact(Role role, UnitFacts facts) {
        String unit = ImportWords.meterUnit(facts);
        return switch (role) {
            case DEPARTMENT -> Cell.text(shortened(Objects.requireNonNullElse(facts.group(), "")));
            case LABEL -> Cell.text(Objects.requireNonNullElse(facts.label(), ""));
            case FUEL -> Cell.text(Objects.requireNonNullElse(facts.fuel(), ""));
            case METER -> figure(facts.meter(), unit);
            case USE -> figure(facts.yearlyUse(), unit);
            case RUNNING_COST -> figure(facts.yearlyCost(), "");
            case LIFETIME_COST -> figure(facts.lifetimeCost(), "");
            case REPLACEMENT_YEAR -> figure(facts.plannedLife(), "");
            default -> throw new IllegalArgumentException(role + " is not a fact.");
        };
    }

    private static Cell figure(@Nullable Double figure, String unit) {
        return figure == null ? Cell.EMPTY : Cell.amount(figure).described(unit);
    }

    static Table account(Reading reading) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(List.of(Cell.text("Imported"), Cell.count(reading.importedRows()), Cell.EMPTY));
        reading.leftOutByReason()
                .forEach((reason, some) -> rows.add(List.of(
                        Cell.text("Left out: " + reason.label()),
                        Cell.count(some.size()),
                        Cell.text("Line " + some.get(0).line() + ": " + value(some.get(0))))));
        if (reading.emptyRows() > 0) {
            rows.add(List.of(Cell.text("Empty"), Cell.count(reading.emptyRows()), Cell.EMPTY));
        }
        return new Table("account", "What became of every row", List.of("Outcome", "Rows", "First case"), rows);
    }

    static Table leftOut(List<LeftOut> some) {
        List<List<Cell>> rows = some.stream()
                .map(each -> List.of(
                        Cell.count(each.line()),
                        Cell.text(Figures.capitalized(each.reason().label())),
                        Cell.text(value(each))))
                .toList();
        return new Table(LEFT_OUT, "Rows left out", List.of("Line", "Reason", "Value"), rows);
    }

    static String shortened(String text) {
        return Figures.shortened(text, MAX_TEXT_LENGTH);
    }

    private static String value(LeftOut row) {
        return row.value().isEmpty() ? "(empty)" : shortened(row.value());
    }

    private static String cellAt(Layout layout, int line, Role role) {
        return layout.table().rows().stream()
                .filter(row -> row.line() == line)
                .findFirst()
                .map(row -> row.cell(layout.column(role)))
                .orElse("");
    }
}
