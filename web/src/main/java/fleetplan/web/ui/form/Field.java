package fleetplan.web.ui.form;

import fleetplan.web.ui.Option;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The view of one labelled control. Its name is also its element's id.
 *
 * @param form the id of the form that it belongs to when it lies outside it; otherwise empty
 */
public record Field(
        String name,
        String label,
        String text,
        String fault,
        String reading,
        Kind kind,
        String hint,
        String placeholder,
        List<Option> options,
        String form) {
    /** The control. */
    public enum Kind {
        TEXT,
        NUMBER,
        LINES,
        SELECT,
        CHECKBOX
    }

    Field(String name, String label, String text, String fault, String reading) {
        this(name, label, text, fault, reading, Kind.TEXT, "", "", List.of(), "");
    }

    public Field number() {
        return as(Kind.NUMBER, options);
    }

    public Field lines() {
        return as(Kind.LINES, options);
    }

    /** Ticked where its text is not empty. */
    public Field checkbox() {
        return as(Kind.CHECKBOX, options);
    }

    public Field select(List<Option> choices) {
        return as(Kind.SELECT, choices);
    }

    /** A select of an enum's constants, with their labels in order. */
    public Field select(Class<? extends Enum<?>> type, String... labels) {
        Enum<?>[] constants = type.getEnumConstants();
        return select(IntStream.range(0, constants.length)
                .mapToObj(i -> new Option(constants[i].name(), labels[i]))
                .toList());
    }

    public Field hint(String newHint) {
        return new Field(name, label, text, fault, reading, kind, newHint, placeholder, options, form);
    }

    /** Says what leaving it blank means. */
    public Field placeholder(String whenBlank) {
        return new Field(name, label, text, fault, reading, kind, hint, whenBlank, options, form);
    }

    public Field inForm(String formId) {
        return new Field(name, label, text, fault, reading, kind, hint, placeholder, options, formId);
    }

    /** What is said beside the control. */
    public String message() {
        return fault.isEmpty() ? reading : fault;
    }

    public String describedBy() {
        return name + "-message" + (hint.isEmpty() ? "" : " " + name + "-hint");
    }

    private Field as(Kind newKind, List<Option> choices) {
        return new Field(name, label, text, fault, reading, newKind, hint, placeholder, choices, form);
    }
}
