package fleetplan.web.ui.form;

import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.text.FieldWords;
import fleetplan.text.NumberParser;
import fleetplan.text.NumberStyle;
import fleetplan.web.http.Locales;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The text of a form's fields, the typed values read from it, and the faults met in doing so. */
public final class Form {
    public static final int MAX_FIELDS = 10_000;

    private final Map<String, String> texts;
    private final Locale locale;
    private final Map<String, UploadedFile> files;
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final Set<String> untouched = new HashSet<>();
    private final NumberReader reader;

    public Form(Map<String, String> texts, Locale locale) {
        this(texts, Map.of(), locale);
    }

    private Form(Map<String, String> texts, Map<String, UploadedFile> files, Locale locale) {
        this.texts = texts;
        this.files = files;
        this.locale = locale;
        reader = new NumberReader(faults::putIfAbsent, NumberStyle.of(locale));
    }

    public static Form empty() {
        return of(Map.of());
    }

    /** A form that is shown with these texts, not read. */
    public static Form of(Map<String, String> texts) {
        return new Form(texts, Locale.ROOT);
    }

    public static Form posted(Context ctx) {
        return new Form(PostedFields.texts(ctx), PostedFields.files(ctx), Locales.of(ctx));
    }

    /** A number as a field shows it: with every digit, grouped in the reader's way, so that it reads back the same. */
    public static String textOf(double value) {
        return FieldWords.number(value).replace('−', '-');
    }

    /** A rate as a percent field shows it. */
    public static String percentOf(double rate) {
        return textOf(BigDecimal.valueOf(rate).movePointRight(2).doubleValue());
    }

    /** Other texts from the same sender, with no faults yet. */
    public Form withTexts(Map<String, String> others) {
        return new Form(others, files, locale);
    }

    public Form withoutFaults() {
        return withTexts(texts);
    }

    public Locale locale() {
        return locale;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(texts.keySet());
    }

    /** A copy, to change and give to {@link #withTexts}. */
    public Map<String, String> texts() {
        return new HashMap<>(texts);
    }

    public boolean has(String name) {
        return texts.containsKey(name);
    }

    /** Exactly what was typed; empty for an absent field. */
    public String typed(String name) {
        return texts.getOrDefault(name, "");
    }

    /** Empty where none was chosen. */
    public Optional<UploadedFile> file(String name) {
        return Optional.ofNullable(files.get(name));
    }

    public String text(String name) {
        return typed(name).strip();
    }

    /**
     * Says that a field still holds what the page put in it. Its 27,060 is then no guess: it gets no note, and a
     * neighbour's 1,5 does not turn it into 27.06.
     */
    public void markUntouched(String name) {
        untouched.add(name);
    }

    private String numberText(String name) {
        return untouched.contains(name)
                ? text(name).replace(String.valueOf(NumberStyle.current().groupingMark()), "")
                : text(name);
    }

    public boolean isBlank(String name) {
        return text(name).isEmpty();
    }

    /** A required number. Like every reader here, it notes a fault and returns the fallback when it cannot read. */
    public double number(String name, double fallback) {
        return number(name, NumberParser.forLocale(locale), fallback);
    }

    /** The same, for a field whose column has settled its decimal mark. */
    public double number(String name, NumberParser parser, double fallback) {
        return reader.number(name, numberText(name), parser).orElse(fallback);
    }

    /** A required amount, such as 45k. One that may have three decimals or three more zeros is asked about. */
    public double amount(String name, double fallback) {
        return amount(name, NumberParser.forLocale(locale), fallback);
    }

    /** The same, for a field whose column has settled its decimal mark. */
    public double amount(String name, NumberParser parser, double fallback) {
        return reader.certainAmount(name, numberText(name), parser).orElse(fallback);
    }

    /** A required {@link #amount} above 0. */
    public double price(String name) {
        double price = amount(name, 1);
        if (price <= 0) {
            refuse(name, "Must be above 0.");
        }
        return price;
    }

    /** One or more of {@link #amount} in a field. */
    public List<Double> amounts(String name, double fallback) {
        List<String> parts = NumberLists.split(numberText(name));
        NumberParser parser = NumberParser.forColumn(parts, locale);
        return parts.stream()
                .map(part -> reader.certainAmount(name, part, parser).orElse(fallback))
                .toList();
    }

    /** Required amounts that settle their decimal mark together, with 0 as the fallback. */
    public List<Double> column(List<String> names) {
        NumberParser parser =
                NumberParser.forColumn(names.stream().map(this::numberText).toList(), locale);
        return names.stream()
                .map(name -> reader.amount(name, numberText(name), parser).orElse(0))
                .toList();
    }

    /** One or more numbers in a field. */
    public List<Double> numbers(String name, double fallback) {
        return readAll(name, NumberLists.split(numberText(name)), fallback);
    }

    /** Numbers too small to be grouped, such as ages. */
    public List<Double> smallNumbers(String name) {
        return readAll(name, NumberLists.splitSmall(text(name), locale), 0);
    }

    private List<Double> readAll(String name, List<String> parts, double fallback) {
        NumberParser parser = NumberParser.forColumn(parts, locale);
        return parts.stream()
                .map(part -> reader.number(name, part, parser).orElse(fallback))
                .toList();
    }

    /** A percentage, with or without its sign, as a rate; blank is 0. */
    public double percent(String name) {
        String digits = numberText(name).replaceFirst("%$", "").strip();
        return isBlank(name)
                ? 0
                : BigDecimal.valueOf(reader.number(name, digits, NumberParser.forLocale(locale))
                                .orElse(0))
                        .movePointLeft(2)
                        .doubleValue();
    }

    /** A required whole number. */
    public int whole(String name, int fallback) {
        double value = number(name, fallback);
        if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
            refuse(name, value == Math.rint(value) ? "That number is too large." : "Enter a whole number.");
            return fallback;
        }
        return (int) value;
    }

    /** Null where the field is blank or cannot be read. */
    public @Nullable Integer optionalWhole(String name) {
        if (isBlank(name)) {
            return null;
        }
        int value = whole(name, 0);
        return faults.containsKey(name) ? null : value;
    }

    /** A month typed as 2027-01; null where the field is blank or cannot be read. */
    public @Nullable YearMonth month(String name) {
        if (text(name).matches("\\d{4}-(0[1-9]|1[0-2])")) {
            return YearMonth.parse(text(name));
        }
        if (!isBlank(name)) {
            refuse(name, "Enter a year and month, such as 2027-01.");
        }
        return null;
    }

    /** The constant that a select names. */
    public <T extends Enum<T>> T choice(String name, T fallback) {
        for (T constant : fallback.getDeclaringClass().getEnumConstants()) {
            if (constant.name().equals(text(name))) {
                return constant;
            }
        }
        refuse(name, "Choose one of the options.");
        return fallback;
    }

    /** Notes a fault. A field keeps its first, since later ones tend to follow from a fallback value. */
    public void refuse(String name, String message) {
        faults.putIfAbsent(name, message);
    }

    /** Notes each of the engine's faults, on the field that {@code fieldOf} gives for its path. */
    public void refuse(InvalidScenarioException invalid, UnaryOperator<String> fieldOf) {
        invalid.faults()
                .forEach(fault -> refuse(
                        fieldOf.apply(fault.field()), NumberStyle.current().restyleMessage(fault.message())));
    }

    public List<Fault> faults() {
        return faults.entrySet().stream()
                .map(fault -> new Fault(fault.getKey(), fault.getValue()))
                .toList();
    }

    public boolean isValid() {
        return faults.isEmpty();
    }

    /** How ambiguous numbers were read, by field. */
    public Map<String, String> readings() {
        return reader.notes();
    }

    /** Puts one note, under a grid's id, in place of the notes on its cells. */
    public void gatherReadings(String grid, Predicate<String> isCell) {
        reader.gatherNotes(grid, isCell);
    }

    /** A field's view; {@code otherwise} is its text where the form has none. */
    public Field field(String name, String label, String otherwise) {
        return new Field(
                name,
                label,
                texts.getOrDefault(name, otherwise),
                faults.getOrDefault(name, ""),
                readings().getOrDefault(name, ""));
    }

    public Field field(String name, String label) {
        return field(name, label, "");
    }
}
