package fleetplan.web.views.classes;

import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Digits;
import fleetplan.web.classlist.ClassList;
import fleetplan.web.classlist.Selection;
import fleetplan.web.classlist.Ticks;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The view of the form that takes a pasted block. Its figures go into the cells, and count as typed there. */
public record PasteForm(Field block, Field firstRow, Field firstColumn) {
    public static final String ACTION = "paste-block";

    private static final String FIRST_ROW = "block.row";
    private static final String FIRST_COLUMN = "block.column";

    /** {@code listed} are the places of the classes on the page. */
    static PasteForm of(ViewRequest request, List<Integer> listed, List<ClassFigure> figures) {
        List<String> names = request.scenario().classNames();
        return new PasteForm(
                request.field(PastedBlock.FIELD, "Block from a spreadsheet", "")
                        .lines()
                        .placeholder("Class\tPrice\tLife\nVan\t42000\t8"),
                request.field(
                                FIRST_ROW,
                                "Without names, start at",
                                listed.isEmpty() ? "" : listed.get(0).toString())
                        .select(listed.stream()
                                .map(index -> new Option(index.toString(), names.get(index)))
                                .toList()),
                request.field(FIRST_COLUMN, "Without headings, start at", ClassFigure.PRICE.name())
                        .select(BulkEdit.options(figures)));
    }

    /** Reached only where {@link #spread} could not place the block, to say why. */
    static Edit edit() {
        return new Edit(ACTION, (scenario, argument, form) -> {
            read(scenario, form);
            return scenario;
        });
    }

    /** Moves a posted block into the cells, on this page or any other, which leaves its button nothing to do. */
    static void spread(Map<String, String> texts, Scenario scenario, Form posted) {
        PastedBlock.Reading reading;
        try {
            reading = read(scenario, posted.withoutFaults());
        } catch (InvalidScenarioException refusedByTheEdit) {
            return;
        }
        reading.cells().forEach((cell, text) -> {
            String drawn = cell.text(scenario.classes().get(cell.index()));
            texts.put(Edit.drawn(cell.name()), drawn);
            // The space makes it count as typed, so that a figure which the block confirms is not assumed.
            texts.put(cell.name(), text.equals(drawn) ? text + " " : text);
        });
        for (String used : List.of("action", PastedBlock.FIELD, FIRST_ROW, FIRST_COLUMN)) {
            texts.remove(used);
            texts.remove(Edit.drawn(used));
        }
        texts.put(ClassGrid.REPORT, reading.report());
    }

    private static PastedBlock.Reading read(Scenario scenario, Form form) {
        List<ClassFigure> figures = ClassGrid.figures(scenario);
        int firstColumn = Math.max(0, figures.indexOf(form.choice(FIRST_COLUMN, ClassFigure.PRICE)));
        int firstRow = Digits.parse(form.text(FIRST_ROW)).orElse(-1);
        return PastedBlock.read(
                form.typed(PastedBlock.FIELD),
                scenario.classes(),
                fromThisPageOn(scenario, form)
                        .dropWhile(index -> index != firstRow)
                        .toList(),
                figures.subList(firstColumn, figures.size()));
    }

    /** The classes in the order that the page shows them, and then those of later pages. */
    private static Stream<Integer> fromThisPageOn(Scenario scenario, Form form) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, scenario.classes().size())
                .forEach(index ->
                        places.put(Ticks.key(scenario.classes().get(index).name()), index));
        ClassList list = ClassGrid.list(scenario, Selection.drawnAt(form));
        return Stream.concat(
                        Ticks.keysIn(form.text(Ticks.LISTED)).stream(),
                        list.matching().stream().skip(list.pager().to()).map(line -> Ticks.key(line.name())))
                .map(places::get)
                .filter(Objects::nonNull)
                .distinct();
    }
}
