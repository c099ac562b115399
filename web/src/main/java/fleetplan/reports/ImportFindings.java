package fleetplan.reports;

import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.register.ClassEstimate;
import fleetplan.engine.register.FleetImport;
import fleetplan.engine.register.PriceDoubt;
import fleetplan.engine.register.RegisterClass;
import fleetplan.engine.register.RegisterImport;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.text.Figures;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an import has to tell before it is relied on.
 *
 * @param added the classes that it makes; an update leaves the prices and lives of the others alone
 */
public record ImportFindings(FleetImport made, List<ClassEstimate> added, Step step) {
    private static final int TOO_MANY_TO_READ = 50;

    /** With no existing scenario, every class is new. */
    public static ImportFindings of(FleetImport made, @Nullable Scenario existing, Step step) {
        List<RegisterClass> listed =
                made.estimates().stream().map(ClassEstimate::listed).toList();
        Set<String> added = (existing == null ? listed : RegisterImport.newTo(existing, listed))
                .stream().map(RegisterClass::name).collect(Collectors.toSet());
        return new ImportFindings(
                made,
                made.estimates().stream()
                        .filter(each -> added.contains(each.listed().name()))
                        .toList(),
                step);
    }

    public List<String> names() {
        return added.stream().map(each -> each.listed().name()).toList();
    }

    public boolean hasManyClasses() {
        return added.size() > TOO_MANY_TO_READ;
    }

    /** With only the prices and lives that the register itself gives. */
    public List<ClassSummary> summaries() {
        return added.stream().map(ImportFindings::summary).toList();
    }

    public List<String> unpriced() {
        return added.stream()
                .filter(each -> each.price() == null)
                .map(each -> each.listed().name())
                .toList();
    }

    public List<String> assumptions() {
        return Stream.concat(ImportWords.prices(added).stream(), ImportWords.lives(added, step).stream())
                .toList();
    }

    /** The furthest out of line first, confirmed or not. */
    public List<PriceDoubt> priceDoubts() {
        Set<String> names = Set.copyOf(names());
        return made.priceDoubts().stream()
                .filter(doubt -> names.contains(doubt.className()))
                .toList();
    }

    public Optional<String> readingDoubt() {
        List<String> units =
                made.readingDoubts().stream().map(ImportWords::reading).toList();
        return units.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "A meter or a yearly use cannot be right, and is not used, for " + Figures.names(units) + ".");
    }

    private static ClassSummary summary(ClassEstimate estimate) {
        RegisterClass listed = estimate.listed();
        Double price = estimate.price();
        return new ClassSummary(
                listed.name(),
                listed.aliases(),
                listed.units(),
                price == null || estimate.priceBasis().isAssumed() ? OptionalDouble.empty() : OptionalDouble.of(price),
                estimate.lifeBasis().isAssumed() ? OptionalInt.empty() : OptionalInt.of(estimate.life()));
    }
}
