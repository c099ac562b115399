package fleetplan.web.pages.importing;

import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.internal.refresh.AssumedYear;
import fleetplan.engine.register.FleetImport;
import fleetplan.engine.register.Grouping;
import fleetplan.engine.register.ImportTerms;
import fleetplan.engine.register.RegisterClass;
import fleetplan.engine.register.RegisterImport;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Use;
import fleetplan.files.register.Doubts;
import fleetplan.files.register.Layout;
import fleetplan.files.register.LifeUnit;
import fleetplan.files.register.PriceBasis;
import fleetplan.files.register.Question;
import fleetplan.files.register.ReadOptions;
import fleetplan.files.register.Reading;
import fleetplan.files.register.Role;
import fleetplan.files.register.UnknownAge;
import fleetplan.files.sheet.Sheet;
import fleetplan.files.sheet.UnreadableFileException;
import fleetplan.library.Library;
import fleetplan.library.YearHistory;
import fleetplan.reports.ImportFindings;
import fleetplan.text.DateOrder;
import fleetplan.text.Figures;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Form;
import java.nio.charset.Charset;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An upload as one address reads it.
 *
 * @param existing the scenario to update, or null for a new one
 * @param assumedYear null unless its units are only those that last year's plan was to leave
 * @param form the address's choices, with a fault for each that is wrong or still open
 */
record ImportDraft(
        Upload upload,
        Address address,
        Library.@Nullable Saved existing,
        @Nullable AssumedYear assumedYear,
        Form form,
        int sheetIndex,
        Layout layout,
        ReadOptions options,
        Reading reading,
        List<RegisterClass> classes) {

    static final String SHEET = "sheet";
    static final String ENCODING = "encoding";
    static final String DECIMAL = "decimal";
    static final String METER_UNIT = "meter-unit";
    static final String UNKNOWN_AGE = "unknown-age";
    static final String START = "start";
    static final String STEP = "step";
    static final String CHOICES = "choices";
    static final String NO_COLUMN = "none";

    /** Says which sheet and header the column choices were made for, since they mean nothing in another. */
    static final String DRAWN_FOR = "drawn-for";

    /** Says whether the year or the age was in use, so that choosing the other replaces it. */
    static final String DATED_BY = "dated-by";

    /** Prefixes to a status: that its box was shown, and that it was ticked. */
    static final String STATUS_SHOWN = "shown:";

    static final String STATUS_GONE = "gone:";

    static final List<Option> ENCODINGS = List.of(
            new Option("", "Detect"),
            new Option("UTF-8", "Unicode (UTF-8)"),
            new Option("windows-1252", "Western European"),
            new Option("windows-1250", "Central European"),
            new Option("windows-1251", "Cyrillic"),
            new Option("windows-1253", "Greek"),
            new Option("windows-1254", "Turkish"),
            new Option("windows-1257", "Baltic"),
            new Option("windows-1255", "Hebrew"),
            new Option("windows-1256", "Arabic"),
            new Option("windows-31j", "Japanese"),
            new Option("GB18030", "Chinese, simplified"),
            new Option("Big5", "Chinese, traditional"),
            new Option("EUC-KR", "Korean"),
            new Option("x-MacRoman", "Older Mac"),
            new Option("IBM850", "MS-DOS"));

    static ImportDraft of(Upload upload, Address address, Library library, Locale locale) {
        Library.Saved existing = upload.scenarioId().map(library::latest).orElse(null);
        AssumedYear assumedYear = existing == null
                ? null
                : YearHistory.of(
                                library,
                                existing.info().scenarioId(),
                                existing.info().number())
                        .flatMap(YearHistory::assumed)
                        .orElse(null);
        Form form = new Form(address.parameters(), locale);
        int sheetIndex = address.number(SHEET, 1, upload.sheetNames().size(), upload.likeliestSheet() + 1) - 1;
        Sheet sheet = sheet(upload, sheetIndex, form);
        boolean sameSheet =
                address.get(DRAWN_FOR).isEmpty() || address.get(DRAWN_FOR).startsWith(sheetIndex + "/");
        Integer headerLine = sameSheet ? form.optionalWhole(Question.HEADER_LINE) : null;
        boolean sameTable =
                address.get(DRAWN_FOR).equals(drawnFor(sheetIndex, sameSheet ? form.text(Question.HEADER_LINE) : ""));
        Layout layout = Layout.chosen(sheet, headerLine, sameTable ? columns(form) : Map.of());

        ClassChoices choices = upload.choices(address.number(CHOICES, 0, Integer.MAX_VALUE, 0));
        ReadOptions options = options(form, existing == null ? null : existing.scenario(), choices);
        Reading reading = Reading.of(layout, options);
        reading.questions().forEach(question -> form.refuse(question.key(), question.message()));
        Grouping known = existing == null ? Grouping.NONE : Grouping.of(existing.scenario());
        List<RegisterClass> classes = known.with(choices.newNames()).classes(choices.priced(reading.records()));
        return new ImportDraft(
                upload, address, existing, assumedYear, form, sheetIndex, layout, options, reading, classes);
    }

    static String drawnFor(int sheetIndex, String headerLine) {
        return sheetIndex + "/" + headerLine;
    }

    List<String> doubts() {
        return Doubts.about(layout, options, reading);
    }

    int choicesNumber() {
        return address.number(CHOICES, 0, Integer.MAX_VALUE, 0);
    }

    ClassChoices choices() {
        return upload.choices(choicesNumber());
    }

    /** The classes that would be made: all of them, or those that the scenario lacks. */
    List<RegisterClass> newClasses() {
        return existing == null ? classes : RegisterImport.newTo(existing.scenario(), classes);
    }

    /** Largest first, since a scenario opens on its first class. */
    ImportFindings findings(ImportTerms terms) {
        List<RegisterClass> largestFirst = classes.stream()
                .sorted(Comparator.comparingLong(RegisterClass::units).reversed())
                .toList();
        return ImportFindings.of(
                FleetImport.of(largestFirst, options.step(), terms),
                existing == null ? null : existing.scenario(),
                options.step());
    }

    /** The list of classes. It rests on the address alone, so that a post finds the same list as was drawn. */
    List<ClassSummary> lines() {
        return findings(new TermFields(new Form(address.parameters(), form.locale())).terms(options))
                .summaries();
    }

    /** Such as "4,004 units in 967 classes". */
    String size() {
        return Figures.units(reading.units()) + " in " + Figures.count(classes.size(), "class", "classes");
    }

    private static Sheet sheet(Upload upload, int index, Form form) {
        String encoding = form.text(ENCODING);
        boolean offered = !encoding.isEmpty()
                && ENCODINGS.stream().anyMatch(option -> option.value().equals(encoding));
        try {
            return upload.sheet(index, offered ? Charset.forName(encoding) : null);
        } catch (UnreadableFileException refusal) {
            form.refuse(offered ? ENCODING : SHEET, String.valueOf(refusal.getMessage()));
            return Sheet.EMPTY;
        }
    }

    private static Map<Role, Integer> columns(Form form) {
        Map<Role, Integer> chosen = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            String value = form.text(role.key());
            if (value.equals(NO_COLUMN) || value.matches("\\d{1,4}")) {
                chosen.put(role, value.equals(NO_COLUMN) ? Layout.NONE : Integer.parseInt(value));
            }
        }
        if (chosen.getOrDefault(Role.AGE, Layout.NONE) != Layout.NONE
                && form.text(DATED_BY).equals(Role.YEAR.key())) {
            chosen.put(Role.YEAR, Layout.NONE);
        }
        return chosen;
    }

    private static ReadOptions options(Form form, @Nullable Scenario existing, ClassChoices choices) {
        YearMonth defaultStart =
                existing != null && existing.start() != null ? existing.start() : Library.defaultStart();
        Step step = existing != null ? existing.step() : form.isBlank(STEP) ? Step.YEAR : form.choice(STEP, Step.YEAR);
        Map<String, Boolean> goneByStatus = form.names().stream()
                .filter(name -> name.startsWith(STATUS_SHOWN))
                .map(name -> name.substring(STATUS_SHOWN.length()))
                .collect(Collectors.toMap(status -> status, status -> form.has(STATUS_GONE + status)));
        return new ReadOptions(
                Objects.requireNonNullElse(form.month(START), defaultStart),
                step,
                form.locale(),
                form.isBlank(DECIMAL) ? null : form.text(DECIMAL).equals("comma"),
                form.isBlank(Question.DATE_ORDER) ? null : form.choice(Question.DATE_ORDER, DateOrder.DAY_FIRST),
                form.isBlank(Question.PRICE_PER) ? null : form.choice(Question.PRICE_PER, PriceBasis.UNIT),
                form.isBlank(Question.LIFE_UNIT) ? null : form.choice(Question.LIFE_UNIT, LifeUnit.YEAR),
                form.isBlank(METER_UNIT) ? null : form.choice(METER_UNIT, Use.Unit.MILES),
                form.isBlank(UNKNOWN_AGE) ? UnknownAge.MEDIAN : form.choice(UNKNOWN_AGE, UnknownAge.MEDIAN),
                goneByStatus,
                choices.leftOut());
    }
}
