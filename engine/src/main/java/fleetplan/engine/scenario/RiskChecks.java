package fleetplan.engine.scenario;

import java.util.List;
import java.util.Set;

/** The rules for risk settings and the choice. None depends on the reported periods, which are edited elsewhere. */
final class RiskChecks {
    private RiskChecks() {}

    static void check(RiskSettings risk, List<EquipmentClass> classes, Faults faults) {
        List<StressTest> tests = risk.stressTests();
        if (tests.size() > Limits.STRESS_TESTS) {
            faults.add(
                    "risk.stressTests",
                    "There are %,d stress tests; the limit is %,d.",
                    tests.size(),
                    Limits.STRESS_TESTS);
        } else {
            for (int i = 0; i < tests.size(); i++) {
                checkTest("risk.stressTests[" + i + "].", tests.get(i), classes, faults);
            }
        }
        checkMargin("price", risk.uncertainty().price(), faults);
        checkMargin("resale", risk.uncertainty().resale(), faults);
        checkMargin("running", risk.uncertainty().running(), faults);
        checkMargin("unobserved", risk.uncertainty().unobserved(), faults);
        faults.between("risk.draws", risk.draws(), Limits.FEWEST_DRAWS, Limits.DRAWS);
        faults.between("risk.seed", risk.seed(), 0, Integer.MAX_VALUE);
        if (risk.horizonCap() != null) {
            faults.between("risk.horizonCap", risk.horizonCap(), 2, Limits.HORIZON);
        }
    }

    static void check(Choice choice, List<Strategy> strategies, Faults faults) {
        String chosen = choice.strategy();
        if (chosen != null && strategies.stream().map(Strategy::name).noneMatch(chosen::equals)) {
            faults.add("choice.strategy", "There is no strategy named \"%s\".", chosen);
        }
        if (choice.note().length() > Limits.NOTE) {
            faults.add(
                    "choice.note",
                    "Has %,d characters; the limit is %,d.",
                    choice.note().length(),
                    Limits.NOTE);
        }
        if (Set.copyOf(choice.priorities()).size() < choice.priorities().size()) {
            faults.add("choice.priorities", "Name each priority only once.");
        }
    }

    private static void checkTest(String path, StressTest test, List<EquipmentClass> classes, Faults faults) {
        if (test.driver() == Driver.PRICE && test.change() <= -1) {
            faults.add(path + "change", "Prices must stay above 0, so the fall must be less than 100%%.");
        } else if (!(test.change() >= -1 && test.change() <= Limits.STRESS_RISE)) {
            faults.add(path + "change", "Must be from a fall of 100%% to a rise of %,d%%.", 100 * Limits.STRESS_RISE);
        }
        faults.between(path + "fromPeriod", test.fromPeriod(), 1, Limits.HORIZON);
        String name = test.className();
        if (name != null && classes.stream().map(EquipmentClass::name).noneMatch(name::equals)) {
            faults.add(path + "class", "There is no class named \"%s\".", name);
        }
    }

    private static void checkMargin(String field, double margin, Faults faults) {
        if (!(margin >= 0 && margin <= 1)) {
            faults.add("risk.uncertainty." + field, "Must be from 0 to 100%%.");
        }
    }
}
