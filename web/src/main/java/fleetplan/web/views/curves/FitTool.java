package fleetplan.web.views.curves;

import fleetplan.engine.curves.CurveEdits;
import fleetplan.engine.curves.CurveFit;
import fleetplan.engine.curves.FitEvidence;
import fleetplan.engine.curves.FitShape;
import fleetplan.engine.curves.Observation;
import fleetplan.engine.register.Ages;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.files.records.Grid;
import fleetplan.files.register.Notes;
import fleetplan.text.Figures;
import fleetplan.text.NumberStyle;
import fleetplan.text.Wording;
import fleetplan.web.ui.Option;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Fits one of a class's curves to sale or cost records. */
final class FitTool implements RecordsTool {
    static final String SLUG = "curves/fit";

    private static final String SUGGESTED = "SUGGESTED";
    private static final String LEAVE_OUT = "out";
    private static final String LARGE_LABEL = "Very large amounts";
    private static final List<Option> LARGE_OPTIONS =
            List.of(new Option(LEAVE_OUT, "Leave them out"), new Option("in", "Count them"));

    @Override
    public String slug() {
        return SLUG;
    }

    @Override
    public String title() {
        return "Fit a curve to your records";
    }

    @Override
    public String introduction() {
        return "Give one row for each sale, or for each unit's running cost in one year, quarter or month. A row needs an"
                + " amount, and either an age or a model year. Other columns and other classes can stay in the file.";
    }

    @Override
    public String example() {
        return "Model year, Sale date, Sale price\n2016, 2024-05-21, 8200\n2019, 2025-10-03, 14500";
    }

    @Override
    public Proposal propose(Grid grid, Choices choices, Wording words, int classIndex) {
        if (grid.height() == 0) {
            throw Proposal.problem("No rows of figures were found under the headings.");
        }
        EquipmentClass equipment = words.scenario().classes().get(classIndex);
        Notes notes = new Notes();
        int latestYear = Ages.latestYear(YearMonth.now(ZoneOffset.UTC));
        RecordChoices columns = RecordChoices.of(grid, choices, words.scenario().step(), latestYear);
        Curve curve = columns.curve();
        List<String> warnings = new ArrayList<>(columns.doubts());
        IntPredicate rows = RowFilter.chosen(grid, choices, equipment, warnings::add);
        String shape = choices.option("shape", "Shape", shapes(curve), SUGGESTED);
        columns.question().ifPresent(question -> {
            throw Proposal.problem(question);
        });
        List<Observation> observations = new Observations(grid, columns, latestYear, notes).in(rows);
        CurveFit fit = fit(observations, curve, shape, equipment, notes);
        if (curve != Curve.RESALE && !fit.outliers().isEmpty()) {
            if (choices.option("large", LARGE_LABEL, LARGE_OPTIONS, LEAVE_OUT).equals(LEAVE_OUT)) {
                warnings.add(leftOut(words, fit.outliers()));
            } else {
                fit = CurveFit.countingAll(observations, curve, fit.shape(), equipment);
            }
        }
        EquipmentClass changed = CurveEdits.replace(equipment, Map.of(curve, fit.fitted()), words.scenario());
        fit.warnings().forEach(warning -> warnings.add(NumberStyle.current().restyleMessage(warning.message())));
        warnings.addAll(Proposal.displaced(equipment, changed));
        FitEvidence evidence = new FitEvidence(fit, observations);
        FitPlots plots = new FitPlots(words, curve, fit, evidence);
        List<String> remarks =
                new ArrayList<>(List.of("Shape used: " + name(fit.shape()).toLowerCase(Locale.ROOT) + "."));
        if (fit.shape() == FitShape.FROM_PRICE) {
            remarks.add("It starts from this class's price of " + words.money(equipment.price())
                    + ", so check that these units cost about that when new.");
        }
        remarks.addAll(plots.remarks());
        remarks.addAll(notes.sentences());
        return new Proposal(
                new TreeMap<>(Map.of(classIndex, changed)),
                answer(words, curve, fit, evidence),
                warnings,
                remarks,
                List.of(plots.points(equipment.curves().get(curve)), plots.sampleSizes()));
    }

    private static CurveFit fit(
            List<Observation> observations, Curve curve, String shape, EquipmentClass equipment, Notes notes) {
        try {
            return shape.equals(SUGGESTED)
                    ? CurveFit.of(observations, curve, equipment)
                    : CurveFit.of(observations, curve, FitShape.valueOf(shape), equipment);
        } catch (InvalidScenarioException tooFew) {
            throw Proposal.problem(tooFew.faults().get(0).message() + " These columns and rows give "
                    + Figures.count(observations.size(), "observation", "observations") + ". "
                    + String.join(" ", notes.sentences()));
        }
    }

    /** Each figure comes with the records at its own age, which may be far fewer than the whole. */
    private static String answer(Wording words, Curve curve, CurveFit fit, FitEvidence evidence) {
        IntFunction<String> at = age -> words.money(fit.fitted().values().get(age)) + " at age " + age + " ("
                + Figures.count(evidence.recordsAt(age), "record", "records") + ")";
        return CurveCharts.title(words, curve) + " goes from " + at.apply(evidence.firstAgeToQuote()) + " to "
                + at.apply(evidence.lastAgeToQuote()) + ", on a curve fitted to "
                + Figures.count(evidence.ordinary().size()) + " records.";
    }

    private static String leftOut(Wording words, List<Observation> slips) {
        Observation largest = Collections.max(slips, Comparator.comparingDouble(each -> Math.abs(each.amount())));
        return Figures.count(slips.size(), "amount is", "amounts are") + " left out as too large to believe"
                + (slips.size() == 1 ? ": " : ", up to ") + words.money(largest.amount()) + " at age " + largest.age()
                + ". If no decimal point has slipped, the curve is too low: change “" + LARGE_LABEL + "” below.";
    }

    private static List<Option> shapes(Curve curve) {
        return Stream.concat(
                        Stream.of(new Option(SUGGESTED, "Suggested")),
                        Stream.of(FitShape.values())
                                .filter(shape -> curve == Curve.RESALE || shape != FitShape.FROM_PRICE)
                                .map(shape -> new Option(shape.name(), name(shape))))
                .toList();
    }

    private static String name(FitShape shape) {
        return switch (shape) {
            case GEOMETRIC -> "Steady percentage";
            case LINEAR -> "Straight line";
            case LOCAL -> "Following the records";
            case FROM_PRICE -> "Falling from the price";
        };
    }
}
