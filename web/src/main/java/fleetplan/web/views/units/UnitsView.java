package fleetplan.web.views.units;

import fleetplan.engine.plan.Projection;
import fleetplan.engine.solve.Outcome;
import fleetplan.reports.PinSentence;
import fleetplan.tables.Cell;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.Field;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every unit with its date and reason, to search, filter, sort and pin. */
public final class UnitsView implements ResultView {
    static final String SLUG = "units";

    private static final int PAGE_SIZE = 50;
    private static final int MAX_ROWS_WITHOUT_SEARCH = 15;
    private static final String PAGE = "page";

    /**
     * The view record.
     *
     * @param search null where there are too few units to need one
     * @param showAll empty where all are listed
     */
    public record Model(
            Pickers pickers,
            @Nullable SearchBox search,
            String answer,
            String showAll,
            List<String> findings,
            @Nullable Listing listing,
            List<Field> addUnits) {}

    /** The address has the parameters that a search keeps. */
    public record SearchBox(Address address, String parameter, String text) {}

    /** {@code matching} is the hidden field that holds the rows on all pages. */
    public record Listing(
            String caption,
            String csvHref,
            List<Heading> unit,
            List<Heading> headings,
            int decimals,
            List<Line> lines,
            Pager pager,
            PinForm pins,
            int tickedElsewhere,
            Map<String, String> matching) {}

    /** {@code direction} is the value of aria-sort. */
    public record Heading(
            String label, String key, String href, @Nullable String direction, boolean isText) {}

    /** {@code about} goes under the name. */
    public record Line(Field tick, Link name, String about, List<Cell> cells, String story) {}

    @Override
    public String slug() {
        return SLUG;
    }

    @Override
    public String title() {
        return "Units";
    }

    @Override
    public List<Edit> edits() {
        return Stream.concat(PinForm.edits().stream(), Stream.of(AddUnitsForm.EDIT))
                .toList();
    }

    @Override
    public Content render(ViewRequest request) {
        Focus focus = request.focus();
        List<Pickers.Picker> selects =
                new ArrayList<>(List.of(focus.strategyPicker(), focus.classPicker(true), focus.groupPicker()));
        UnitFilter filter = new UnitFilter(request);
        selects.add(filter.duePicker());
        Address firstPage = request.address().without(PAGE);
        boolean isLong = filter.isNarrowed()
                || request.scenario().classes().stream()
                                .mapToInt(each -> each.fleet().size())
                                .sum()
                        > MAX_ROWS_WITHOUT_SEARCH;
        if (isLong) {
            selects.add(filter.costPicker());
        }
        Optional<Projection> plan = focus.outcome().map(Outcome::projection);
        Wording words = request.words();
        List<Listed> matching = plan.stream()
                .flatMap(filter::matching)
                .map(unit -> Listed.of(unit, words))
                .sorted(UnitOrder.of(firstPage).comparator())
                .toList();
        return Templates.of(
                "views/units/units.jte",
                new Model(
                        new Pickers(firstPage, selects),
                        isLong
                                ? new SearchBox(
                                        firstPage.without(UnitFilter.SEARCH),
                                        UnitFilter.SEARCH,
                                        firstPage.get(UnitFilter.SEARCH))
                                : null,
                        plan.isEmpty() ? focus.whyNoOutcome() : answer(request, filter, matching),
                        filter.isNarrowed() ? UnitFilter.widened(firstPage).href() : "",
                        PinSentence.of(words, focus.solved()).stream().toList(),
                        matching.isEmpty()
                                ? null
                                : new UnitListing(request, plan.orElseThrow(), filter)
                                        .of(
                                                matching,
                                                Pager.of(request.address(), PAGE, "Rows", PAGE_SIZE, matching.size())),
                        AddUnitsForm.fields(request)));
    }

    private static String answer(ViewRequest request, UnitFilter filter, List<Listed> matching) {
        if (matching.isEmpty()) {
            return filter.isNarrowed() ? "No unit matches." : Wording.NO_UNITS;
        }
        Wording words = request.words();
        long units = matching.stream().mapToLong(unit -> unit.row().count()).sum();
        long first = matching.stream().mapToLong(Listed::replacedFirst).sum();
        long kept = matching.stream()
                .filter(unit -> !unit.row().joinsLater())
                .mapToLong(Listed::kept)
                .sum();
        return "Of "
                + (filter.isNarrowed() ? "the " + Figures.units(units) + " listed" : "your " + Figures.units(units))
                + ", "
                + request.focus().strategy().name() + " replaces " + (first == 0 ? "none" : Figures.count(first))
                + " in " + words.inSentence(1)
                + (kept == 0
                        ? ""
                        : ", and keeps " + Figures.count(kept) + " through "
                                + words.inSentence(request.scenario().periods()))
                + ".";
    }
}
