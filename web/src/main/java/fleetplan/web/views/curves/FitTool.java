package fleetplan.web.views.curves;

import fleetplan.engine.curves.CurveEdits;
import fleetplan.engine.curves.CurveFit;
import fleetplan.engine.curves.FitShape;
import fleetplan.engine.curves.Observation;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.files.records.Grid;
import fleetplan.files.register.Notes;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.ui.Option;
import java.util.ArrayList;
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
                + " amount, and either an age or a model year and a date. Other columns and other classes can stay in the file.";
    }

    @Override
    public String example() {
        return "Model year, Sale date, Sale price\n2016, 2024-05-21, 8200\n2019, 2025-10-03, 14500";
    }

    @Override
    public Proposal propose(Grid grid, Choices choices, Wording words, int classIndex) {
        EquipmentClass equipment = words.scenario().classes().get(classIndex);
        Notes notes = new Notes();
        Observations reader = new Observations(grid, choices, words.scenario().step(), notes);
        Curve curve = reader.curve();
        List<String> warnings = new ArrayList<>();
        IntPredicate rows = RowFilter.chosen(grid, choices, equipment, warnings::add);
        String shape = choices.option("shape", "Shape", shapes(curve), SUGGESTED);
        List<Observation> observations = reader.in(rows);
        CurveFit fit;
        try {
            fit = shape.equals(SUGGESTED)
                    ? CurveFit.of(observations, curve, equipment)
                    : CurveFit.of(observations, curve, FitShape.valueOf(shape), equipment);
        } catch (InvalidScenarioException tooFew) {
            throw Proposal.problem(tooFew.faults().get(0).message() + " These columns and rows give "
                    + Figures.count(observations.size(), "observation", "observations") + ". "
                    + String.join(" ", notes.sentences()));
        }
        EquipmentClass changed = CurveEdits.replace(equipment, Map.of(curve, fit.fitted()), words.scenario());
        fit.warnings().forEach(warning -> warnings.add(warning.message()));
        warnings.addAll(Proposal.displaced(equipment, changed));
        FitPlots plots = new FitPlots(words, curve, fit, observations);
        List<String> remarks =
                new ArrayList<>(List.of("Shape used: " + name(fit.shape()).toLowerCase(Locale.ROOT) + "."));
        remarks.addAll(plots.remarks());
        remarks.addAll(notes.sentences());
        return new Proposal(
                new TreeMap<>(Map.of(classIndex, changed)),
                answer(words, curve, fit, observations.size()),
                warnings,
                remarks,
                List.of(plots.points(equipment.curves().get(curve)), plots.sampleSizes()));
    }

    private static String answer(Wording words, Curve curve, CurveFit fit, int observations) {
        IntFunction<String> at = age -> words.money(fit.fitted().values().get(age)) + " at age " + age;
        return "From " + Figures.count(observations, "record", "records") + ", "
                + CurveCharts.title(words, curve).toLowerCase(Locale.ROOT) + " goes from "
                + at.apply(fit.samples().get(0).age()) + " to "
                + at.apply(fit.fitted().observedThrough()) + ".";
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
