package fleetplan.files.register;

import fleetplan.engine.register.ClassNames;
import fleetplan.engine.register.MedianAges;
import fleetplan.engine.register.UnitRecord;
import fleetplan.files.register.LeftOut.Reason;
import fleetplan.files.sheet.Row;
import fleetplan.files.sheet.Sheet;
import fleetplan.files.sheet.UnreadableFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One pass over a register's rows. */
final class RowReader {
    private final Layout layout;
    private final RegisterTable table;
    private final Notes notes = new Notes();
    private final RowNumbers numbers;
    private final UnknownAge unknownAge;
    private final RowAges ages;
    private final RowFactsReader facts;
    private final ClassCells classes;
    private final UnitIds ids;
    private final Statuses statuses;
    private final Set<String> classesLeftOut;

    private final Map<String, Boolean> isWanted = new HashMap<>();
    private final Map<String, Boolean> isTotal = new HashMap<>();
    private final List<UnitRecord> records = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();
    private final boolean rowsFitHeader;
    private final int remarks;

    RowReader(Layout layout, ReadOptions options) {
        this.layout = layout;
        this.table = layout.table();
        layout.notes().forEach(notes::add);
        this.numbers = new RowNumbers(layout, options, notes);
        this.unknownAge = options.unknownAge();
        this.ages = new RowAges(layout, options, notes, numbers);
        this.facts = new RowFactsReader(layout, options, notes, numbers, ages);
        this.classes = new ClassCells(layout, notes);
        this.ids = new UnitIds(layout, notes);
        this.statuses = new Statuses(layout, options);
        this.classesLeftOut =
                options.classesLeftOut().stream().map(ClassNames::key).collect(Collectors.toSet());
        this.remarks = columnOfRemarks();
        this.rowsFitHeader =
                2 * table.rows().stream().filter(this::overrunsHeader).count()
                        <= table.rows().size();
    }

    Reading readAll() {
        table.above().forEach(row -> leftOut.add(new LeftOut(row.line(), Reason.TITLE, row.firstText())));
        int rowsOfData = 0;
        for (Row row : table.rows()) {
            classes.pass(row);
            try {
                checkIsData(row);
                rowsOfData++;
                read(row);
            } catch (RowRefusal refusal) {
                leftOut.add(refusal.at(row));
            }
            if (Math.max(rowsOfData, layout.shape() == Layout.Shape.LIST ? 0 : records.size() + leftOut.size())
                    > Sheet.ROW_LIMIT) {
                throw UnreadableFileException.tooLarge(
                        Sheet.ROW_LIMIT, layout.shape() == Layout.Shape.LIST ? "rows" : "counts in a grid");
            }
        }
        assumeAges();
        return new Reading(
                records,
                lines,
                leftOut,
                table.sheet().emptyRows(),
                notes.sentences(),
                statuses.met(),
                Stream.concat(ages.questions().stream(), numbers.questions().stream())
                        .toList());
    }

    private void checkIsData(Row row) throws RowRefusal {
        int when = layout.shape() == Layout.Shape.YEARS_ACROSS
                ? layout.gridColumns().get(0)
                : layout.column(layout.has(Role.YEAR) ? Role.YEAR : Role.AGE);
        int kind = layout.column(Role.CLASS);
        if (!table.heading(when).isEmpty() && repeatsHeading(row, when) && repeatsHeading(row, kind)) {
            throw new RowRefusal(Reason.REPEATED_HEADER, row.firstText());
        }
        boolean undated = layout.shape() == Layout.Shape.YEARS_ACROSS || !Column.hasDigit(row.cell(when));
        for (String label : List.of(row.firstText(), row.cell(kind), row.cell(when))) {
            if (undated
                    ? Labels.namesTotal(label)
                    : !Column.hasDigit(label) && isTotal.computeIfAbsent(label, Labels::isJustTotal)) {
                throw new RowRefusal(Reason.TOTAL, label);
            }
        }
        if (undated && row.size() == 1 && kind > 0 && when > 0 && layout.column(Role.ID) != 0) {
            throw new RowRefusal(Reason.TITLE, row.cell(0));
        }
        if (classes.headsGroup(row)) {
            throw new RowRefusal(Reason.TITLE, row.cell(kind));
        }
    }

    private void read(Row row) throws RowRefusal {
        if (rowsFitHeader && overrunsHeader(row) && !spillsOnlyItsRemark(row)) {
            throw new RowRefusal(Reason.TOO_MANY_CELLS, String.join(" | ", row.cells()));
        }
        statuses.checkStillOwned(row);
        if (layout.shape() == Layout.Shape.LIST) {
            add(row, ageIfKnown(row), classes.of(row), layout.column(Role.COUNT));
        } else {
            readGridRow(row);
        }
    }

    private void readGridRow(Row row) throws RowRefusal {
        int accountedFor = records.size() + leftOut.size();
        boolean yearsAcross = layout.shape() == Layout.Shape.YEARS_ACROSS;
        String className = yearsAcross ? classes.of(row) : "";
        UnitAge age = yearsAcross ? UnitAge.UNKNOWN : ages.of(row);
        for (int column : layout.gridColumns()) {
            String heading = table.heading(column);
            try {
                if (!row.cell(column).matches("[-–—]?|0+(?:[.,]0+)?")) {
                    add(
                            row,
                            yearsAcross ? ages.ofHeading(row, column) : age,
                            yearsAcross ? className : heading,
                            column);
                }
            } catch (RowRefusal refusal) {
                leftOut.add(refusal.at(row));
            }
        }
        if (records.size() + leftOut.size() == accountedFor) {
            throw new RowRefusal(Reason.NO_UNITS, row.firstText());
        }
    }

    private void add(Row row, UnitAge age, String className, int countColumn) throws RowRefusal {
        int count = numbers.count(row, countColumn);
        String id = ids.of(row, className, age);
        if (!isWanted.computeIfAbsent(className, name -> !classesLeftOut.contains(ClassNames.key(name)))) {
            throw new RowRefusal(Reason.CLASS_LEFT_OUT, className);
        }
        records.add(new UnitRecord(
                className,
                age.steps(),
                count,
                id,
                numbers.price(row, count),
                numbers.life(row),
                !age.isKnown(),
                facts.of(row, age, count)));
        lines.add(row.line());
    }

    private UnitAge ageIfKnown(Row row) throws RowRefusal {
        try {
            return ages.of(row);
        } catch (RowRefusal refusal) {
            if (refusal.reason().lacksAge() && statuses.isOnOrder(row)) {
                throw new RowRefusal(Reason.ON_ORDER, row.firstText());
            }
            if (unknownAge == UnknownAge.MEDIAN && refusal.reason().lacksAge() && describesUnit(row)) {
                return UnitAge.UNKNOWN;
            }
            throw refusal;
        }
    }

    /** A footnote and a subtotal have no year either, and must not become units. */
    private boolean describesUnit(Row row) {
        String className = row.cell(layout.column(Role.CLASS));
        if (row.filled() == 1) {
            return !className.isEmpty() && table.width() <= 2 && Boolean.TRUE.equals(isWanted.get(className));
        }
        return !className.isEmpty()
                || !layout.has(Role.CLASS)
                || !row.cell(layout.column(Role.ID)).isEmpty();
    }

    /** Where no unit at all has an age, there is no median to give. */
    private void assumeAges() {
        List<UnitRecord> dated =
                records.stream().filter(each -> !each.ageAssumed()).toList();
        if (dated.isEmpty()) {
            lines.forEach(line -> leftOut.add(new LeftOut(line, Reason.NO_YEAR, "")));
            records.clear();
            lines.clear();
        } else if (dated.size() < records.size()) {
            MedianAges medians = new MedianAges(dated);
            for (int i = 0; i < records.size(); i++) {
                UnitRecord units = records.get(i);
                if (units.ageAssumed()) {
                    records.set(i, medians.givenTo(units));
                    notes.add(
                            "A unit with no year was kept at "
                                    + (medians.knows(units.className())
                                            ? "the median age of its class"
                                            : "the fleet's median age")
                                    + ", marked as assumed",
                            lines.get(i),
                            "");
                }
            }
        }
    }

    private boolean overrunsHeader(Row row) {
        return table.header() != null && row.overruns(table.header());
    }

    /**
     * Whether the cells too many come from a last column of remarks. A cell split any earlier would have pushed the number
     * before that column into it.
     */
    private boolean spillsOnlyItsRemark(Row row) {
        return remarks != Layout.NONE
                && Column.isNumber(row.cell(remarks - 1))
                && !row.cell(remarks).isEmpty()
                && row.cells().stream().skip(remarks).noneMatch(Column::isNumber);
    }

    /** The last column, if it is not used and follows a column of numbers. */
    private int columnOfRemarks() {
        int last = table.header() == null ? 0 : table.header().size() - 1;
        return last > 0
                        && !layout.columns().containsValue(last)
                        && new Column(table, last - 1).share(Column::isNumber) > 0.8
                ? last
                : Layout.NONE;
    }

    private boolean repeatsHeading(Row row, int column) {
        return row.cell(column).equalsIgnoreCase(table.heading(column));
    }
}
