package fleetplan.web.pages.importing;

import fleetplan.engine.register.ClassNames;
import fleetplan.engine.register.RegisterClass;
import fleetplan.engine.register.UnitRecord;
import fleetplan.text.Figures;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the user has decided about a register's classes. Each is keyed by the register's own name for a class.
 *
 * @param done a sentence on the last change
 * @param before the number of the choices that it changed
 */
record ClassChoices(
        Map<String, String> newNames, Map<String, Double> prices, Set<String> leftOut, String done, int before) {
    static final ClassChoices NONE = new ClassChoices(Map.of(), Map.of(), Set.of(), "", 0);

    ClassChoices merging(Map<RegisterClass, String> newNameByClass, int number) {
        Map<String, String> more = new HashMap<>(newNames);
        newNameByClass.forEach((merged, name) -> keys(merged).forEach(key -> more.put(key, name)));
        List<String> names = newNameByClass.values().stream().distinct().toList();
        String into = names.size() == 1 ? "“" + names.get(0) + "”" : Figures.count(names.size());
        String sentence = newNameByClass.size() == 1
                ? "Renamed 1 class to "
                : "Merged " + Figures.count(newNameByClass.size()) + " classes into ";
        return new ClassChoices(more, prices, leftOut, sentence + into + ".", number);
    }

    ClassChoices pricing(List<RegisterClass> classes, double price, int number) {
        Map<String, Double> more = new HashMap<>(prices);
        classes.stream().flatMap(ClassChoices::keys).forEach(key -> more.put(key, price));
        return new ClassChoices(
                newNames,
                more,
                leftOut,
                "Set the price of " + counted(classes) + " to " + Figures.amount(price) + ".",
                number);
    }

    ClassChoices leavingOut(List<RegisterClass> classes, int number) {
        Set<String> more = new HashSet<>(leftOut);
        classes.stream().flatMap(ClassChoices::keys).forEach(more::add);
        return new ClassChoices(newNames, prices, more, "Left out " + counted(classes) + ".", number);
    }

    ClassChoices bringingBack(int number) {
        return new ClassChoices(newNames, prices, Set.of(), "Brought back the classes that were left out.", number);
    }

    /** The records with the prices that the user has set. */
    List<UnitRecord> priced(List<UnitRecord> records) {
        if (prices.isEmpty()) {
            return records;
        }
        Map<String, String> keyOf = new HashMap<>();
        return records.stream()
                .map(each -> {
                    Double price = prices.get(keyOf.computeIfAbsent(each.className(), ClassNames::key));
                    return price == null ? each : each.withSetPrice(price);
                })
                .toList();
    }

    int size() {
        return newNames.size() + prices.size() + leftOut.size();
    }

    private static Stream<String> keys(RegisterClass listed) {
        return listed.spellings().stream().map(ClassNames::key);
    }

    private static String counted(List<RegisterClass> classes) {
        return Figures.count(classes.size(), "class", "classes");
    }
}
