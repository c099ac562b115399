package fleetplan.files.register;

import fleetplan.engine.register.UnitFacts;
import fleetplan.engine.scenario.Use;
import fleetplan.files.sheet.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a row's meter and yearly use, both in one unit. */
final class RowMeters {
    private final Layout layout;
    private final Notes notes;
    private final RowNumbers numbers;
    private final List<Source> meters;
    private final Source use;
    private final Use.Unit otherwise;
    private final Map<String, Optional<Use.Unit>> unitsNamed = new HashMap<>();

    /** @param unit null where neither the user nor the header says */
    private record Source(int column, Use.@Nullable Unit unit) {}

    RowMeters(Layout layout, ReadOptions options, Notes notes, RowNumbers numbers) {
        this.layout = layout;
        this.notes = notes;
        this.numbers = numbers;
        Source meter = source(layout.column(Role.METER), options.meterUnit());
        this.meters = Stream.concat(
                        Stream.of(meter), layout.beside().meters().stream().map(column -> source(column, null)))
                .toList();
        this.use = source(layout.column(Role.USE), layout.has(Role.METER) ? null : options.meterUnit());
        Optional<Use.Unit> said = Optional.ofNullable(meter.unit()).or(() -> Optional.ofNullable(use.unit()));
        this.otherwise = said.orElse(MeterUnits.usualIn(layout.table().sheet().locale(options.locale())));
        int first = layout.column(layout.has(Role.METER) ? Role.METER : Role.USE);
        if (said.isEmpty()
                && first != Layout.NONE
                && layout.beside().meterUnits() == Layout.NONE
                && layout.table().sample(first).stream()
                        .allMatch(cell -> MeterUnits.after(cell).isEmpty())) {
            notes.add(layout.table().name(first) + " gives no unit, and was read as " + otherwise.plural() + ".");
        }
    }

    /** Returns whether the row has a meter reading. */
    boolean addTo(UnitFacts.Builder facts, Row row) {
        Source source = meters.get(0);
        Double meter = figure(row, source);
        for (int i = 1; i < meters.size() && (meter == null || meter == 0); i++) {
            Double other = figure(row, meters.get(i));
            if (other != null && other > 0) {
                source = meters.get(i);
                meter = other;
            }
        }
        Double yearly = figure(row, use);
        Use.Unit unit = meter == null ? unitOf(row, use, otherwise) : unitOf(row, source, otherwise);
        facts.meterUnit(meter == null && yearly == null ? null : unit)
                .meter(meter)
                .yearlyUse(yearly == null ? null : inUnit(row, yearly, unit));
        return meter != null;
    }

    private @Nullable Double inUnit(Row row, double yearly, Use.Unit wanted) {
        Use.Unit given = unitOf(row, use, wanted);
        if (given == wanted) {
            return yearly;
        }
        if (given != Use.Unit.HOURS && wanted != Use.Unit.HOURS) {
            return given == Use.Unit.MILES ? yearly * Use.KM_PER_MILE : yearly / Use.KM_PER_MILE;
        }
        if (yearly > 0) {
            notes.add(
                    "A yearly use in " + given.plural() + " beside a meter in " + wanted.plural() + " was not used",
                    row,
                    "");
        }
        return null;
    }

    private Use.Unit unitOf(Row row, Source source, Use.Unit fallback) {
        Optional<Use.Unit> ofRow = source.unit() != null && source.column() != layout.column(Role.METER)
                ? Optional.empty()
                : unitsNamed.computeIfAbsent(row.cell(layout.beside().meterUnits()), MeterUnits::named);
        return MeterUnits.after(row.cell(source.column()))
                .or(() -> ofRow)
                .orElse(source.unit() == null ? fallback : source.unit());
    }

    private @Nullable Double figure(Row row, Source source) {
        return numbers.fact(row, source.column(), MeterUnits.without(row.cell(source.column())));
    }

    private Source source(int column, Use.@Nullable Unit given) {
        return new Source(
                column,
                given != null
                        ? given
                        : MeterUnits.inHeader(new Column(layout.table(), column))
                                .orElse(null));
    }
}
