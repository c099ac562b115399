package fleetplan.web.pages.importing;

import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Use;
import fleetplan.files.register.Layout;
import fleetplan.files.register.LifeUnit;
import fleetplan.files.register.PriceBasis;
import fleetplan.files.register.Question;
import fleetplan.files.register.Reading;
import fleetplan.files.register.RegisterTable;
import fleetplan.files.register.Role;
import fleetplan.files.register.UnknownAge;
import fleetplan.files.sheet.Row;
import fleetplan.text.DateOrder;
import fleetplan.text.Figures;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The controls that correct how a register is read. */
public final class ReadingFields {
    private static final int MAX_STATUSES = 20;
    private static final int MAX_SAMPLE_LENGTH = 40;

    private final ImportDraft draft;
    private final Layout layout;
    private final Form form;

    /** One value of the status column with its tick box. */
    public record StatusBox(String label, String shownName, String goneName, boolean gone) {}

    ReadingFields(ImportDraft draft) {
        this.draft = draft;
        this.layout = draft.layout();
        // The controls show what was understood, which is more than the address says, and keep the address's faults.
        Map<String, String> texts = new HashMap<>(draft.address().parameters());
        Stream.of(Role.values()).forEach(role -> texts.put(role.key(), choice(role)));
        texts.put(ImportDraft.SHEET, Integer.toString(draft.sheetIndex() + 1));
        texts.put(ImportDraft.STEP, draft.options().step().name());
        texts.compute(
                ImportDraft.START,
                (name, typed) -> typed == null || typed.isBlank()
                        ? draft.options().start().toString()
                        : typed);
        if (!draft.address().get(ImportDraft.DRAWN_FOR).startsWith(draft.sheetIndex() + "/")) {
            texts.remove(Question.HEADER_LINE);
        }
        this.form = Form.of(texts);
        draft.form().faults().forEach(fault -> form.refuse(fault.field(), fault.message()));
    }

    public Map<String, String> hidden() {
        return Address.of("")
                .with(ImportDraft.DRAWN_FOR, ImportDraft.drawnFor(draft.sheetIndex(), form.text(Question.HEADER_LINE)))
                .with(ImportDraft.DATED_BY, layout.has(Role.YEAR) ? Role.YEAR.key() : "")
                .with(ImportDraft.CHOICES, draft.address().get(ImportDraft.CHOICES))
                .parameters();
    }

    /** What ages depend on, and the sheet where there is a choice. */
    public List<Field> plan() {
        List<Field> fields = new ArrayList<>();
        if (draft.upload().sheetNames().size() > 1) {
            fields.add(form.field(ImportDraft.SHEET, "Sheet")
                    .select(Option.numbered(draft.upload().sheetNames())));
        }
        fields.add(form.field(ImportDraft.START, "First month of the plan")
                .hint(layout.has(Role.AGE) ? "The ages are taken as at this month." : "Ages are counted to it."));
        if (draft.existing() == null) {
            fields.add(form.field(ImportDraft.STEP, "Plan by").select(Step.class, "Year", "Quarter", "Month"));
        }
        if (draft.reading().lacksAges() || draft.options().unknownAge() != UnknownAge.MEDIAN) {
            fields.add(form.field(ImportDraft.UNKNOWN_AGE, "Units with no year")
                    .select(UnknownAge.class, "Keep at the median age", "Leave out"));
        }
        fields.addAll(settings(true));
        return fields;
    }

    /** The columns that every register may have, and those of the facts that this one has. */
    public List<Field> columns() {
        return columns(role -> !role.isFact() || layout.has(role));
    }

    /** For the facts that no column gives so far. */
    public List<Field> furtherColumns() {
        return columns(role -> role.isFact() && !layout.has(role));
    }

    private List<Field> columns(Predicate<Role> wanted) {
        List<Option> columns = IntStream.range(0, layout.table().width())
                .mapToObj(column -> new Option(Integer.toString(column), label(column)))
                .toList();
        return Stream.of(Role.values())
                .filter(wanted.and(layout.shape()::has))
                .map(role -> {
                    List<Option> options = new ArrayList<>();
                    if (choice(role).isEmpty()) {
                        options.add(new Option("", isInHeadings(role) ? "The column headings" : "Choose a column"));
                    }
                    options.add(
                            new Option(ImportDraft.NO_COLUMN, role == Role.CLASS ? "None: all are one class" : "None"));
                    options.addAll(columns);
                    return form.field(role.key(), role.label()).select(options);
                })
                .toList();
    }

    public List<StatusBox> statuses() {
        List<Reading.Status> statuses = draft.reading().statuses();
        if (statuses.size() > MAX_STATUSES
                || statuses.stream().anyMatch(status -> status.value().length() > MAX_SAMPLE_LENGTH)) {
            return List.of();
        }
        return statuses.stream()
                .map(status -> new StatusBox(
                        status.value() + " (" + Figures.count(status.rows()) + ")",
                        ImportDraft.STATUS_SHOWN + status.value(),
                        ImportDraft.STATUS_GONE + status.value(),
                        status.gone()))
                .toList();
    }

    public List<Field> rare() {
        Row header = layout.table().header();
        List<Field> fields = new ArrayList<>(List.of(
                form.field(Question.HEADER_LINE, "Line of the header")
                        .number()
                        .placeholder(header == null ? "none found" : "found on line " + header.line())
                        .hint("0 where there is none."),
                form.field(ImportDraft.DECIMAL, "Decimal mark")
                        .select(List.of(
                                new Option("", "Detect"),
                                new Option("point", "Point: 1,234.50"),
                                new Option("comma", "Comma: 1.234,50")))));
        fields.addAll(settings(false));
        if (draft.upload().sheetNames().equals(List.of(""))) {
            fields.add(form.field(ImportDraft.ENCODING, "Letters").select(ImportDraft.ENCODINGS));
        }
        return fields;
    }

    public boolean opensRare() {
        return rare().stream()
                .anyMatch(field -> !field.text().isBlank() || !field.fault().isEmpty());
    }

    /** Those that are usually detected. One that is asked about comes out from among the rare ones. */
    private List<Field> settings(boolean asked) {
        List<Field> fields = new ArrayList<>(List.of(setting(
                Question.DATE_ORDER,
                "Order of dates",
                new Option(DateOrder.DAY_FIRST.name(), "Day first: 31/12/26"),
                new Option(DateOrder.MONTH_FIRST.name(), "Month first: 12/31/26"),
                new Option(DateOrder.YEAR_FIRST.name(), "Year first: 26/12/31"))));
        if (layout.has(Role.PRICE) && layout.has(Role.COUNT)) {
            fields.add(setting(
                    Question.PRICE_PER,
                    "Each amount is for",
                    new Option(PriceBasis.UNIT.name(), "One unit"),
                    new Option(PriceBasis.ROW.name(), "The whole row")));
        }
        if (layout.has(Role.LIFE)) {
            fields.add(setting(
                    Question.LIFE_UNIT,
                    "Lives are in",
                    new Option(LifeUnit.YEAR.name(), "Years"),
                    new Option(LifeUnit.MONTH.name(), "Months")));
        }
        if (layout.has(Role.METER) || layout.has(Role.USE)) {
            fields.add(setting(
                    ImportDraft.METER_UNIT,
                    "Meters count",
                    new Option(Use.Unit.MILES.name(), "Miles"),
                    new Option(Use.Unit.KM.name(), "Kilometres"),
                    new Option(Use.Unit.HOURS.name(), "Hours")));
        }
        return fields.stream().filter(field -> isAsked(field.name()) == asked).toList();
    }

    private Field setting(String key, String label, Option... answers) {
        Option open = new Option("", isAsked(key) ? "Choose" : "Detect");
        return form.field(key, label)
                .select(Stream.concat(Stream.of(open), Stream.of(answers)).toList());
    }

    private boolean isAsked(String key) {
        return draft.reading().questions().stream()
                .anyMatch(question -> question.key().equals(key));
    }

    /** Empty leaves the role to be recognised again. */
    private String choice(Role role) {
        if (layout.has(role)) {
            return Integer.toString(layout.column(role));
        }
        return isAsked(role.key())
                        || isInHeadings(role)
                        || layout.table().rows().isEmpty()
                ? ""
                : ImportDraft.NO_COLUMN;
    }

    private boolean isInHeadings(Role role) {
        return (role == Role.YEAR && layout.shape() == Layout.Shape.YEARS_ACROSS)
                || (role == Role.CLASS && layout.shape() == Layout.Shape.CLASSES_ACROSS);
    }

    private String label(int column) {
        String heading = layout.table().heading(column);
        return RegisterTable.letter(column) + (heading.isEmpty() ? "" : ": " + ReadingTables.shortened(heading));
    }
}
