package fleetplan.web.views.curves;

import static java.util.Objects.requireNonNull;

import fleetplan.engine.curves.CurveEdits;
import fleetplan.engine.internal.advice.CurveRules;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.files.records.Grid;
import fleetplan.files.register.Notes;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Takes figures by age as they stand, for one class or, with a class column, for many. */
final class TableTool implements RecordsTool {
    static final String SLUG = "curves/table";

    @Override
    public String slug() {
        return SLUG;
    }

    @Override
    public String title() {
        return "Import a table by age";
    }

    @Override
    public String introduction() {
        return "Give one row for each age, with resale and running cost, revenue or profit for one unit. Ages may also run"
                + " across. Add a class column to fill many classes at once.";
    }

    @Override
    public String example() {
        return "Age, Running cost, Resale\n0, 2000, 36000\n1, 2400, 30000\n2, 2900, 25000";
    }

    @Override
    public Proposal propose(Grid grid, Choices choices, Wording words, int classIndex) {
        Scenario scenario = words.scenario();
        Notes notes = new Notes();
        ByAgeTable table = new ByAgeTable(grid, choices, scenario, classIndex, notes);
        SortedMap<Integer, EquipmentClass> classes = new TreeMap<>();
        List<String> warnings = new ArrayList<>();
        Set<Curve> found = EnumSet.noneOf(Curve.class);
        Set<String> filled = new LinkedHashSet<>();
        table.amounts().forEach((index, byCurve) -> {
            EquipmentClass before = scenario.classes().get(index);
            Map<Curve, ByAge> given = new EnumMap<>(Curve.class);
            byCurve.forEach((curve, amounts) -> {
                ByAge read = CurveRules.fromTable(amounts, curve, before);
                given.put(curve, read);
                filled.addAll(filledIn(amounts, read));
            });
            found.addAll(given.keySet());
            classes.put(index, CurveEdits.replace(before, given, scenario));
            warnings.addAll(Proposal.displaced(before, requireNonNull(classes.get(index))));
        });
        EquipmentClass shown =
                requireNonNull(classes.get(classes.containsKey(classIndex) ? classIndex : classes.firstKey()));
        List<String> remarks = new ArrayList<>(filled);
        remarks.addAll(notes.sentences());
        if (classes.size() > 1) {
            remarks.add("The charts show " + shown.name() + ".");
        }
        return new Proposal(
                classes,
                "The table gives "
                        + Figures.names(found.stream()
                                .map(curve -> Wording.curve(curve).toLowerCase(Locale.ROOT))
                                .toList())
                        + " for "
                        + Figures.names(classes.values().stream()
                                .map(EquipmentClass::name)
                                .toList()) + ".",
                warnings.stream().limit(3).toList(),
                remarks,
                CurveCharts.of(words, shown));
    }

    private static List<String> filledIn(NavigableMap<Double, Double> amounts, ByAge read) {
        List<String> notes = new ArrayList<>();
        if (amounts.firstKey() > 0) {
            notes.add(
                    "Age 0, a new unit, is missing, so it is estimated. If the first row is a unit's first year of use, number the rows from 0.");
        }
        if (IntStream.rangeClosed(0, read.lastAge())
                .anyMatch(age -> age > amounts.firstKey() && !amounts.containsKey((double) age))) {
            notes.add("Ages between those given are filled in along straight lines.");
        }
        return notes;
    }
}
