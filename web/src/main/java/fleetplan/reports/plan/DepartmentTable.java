package fleetplan.reports.plan;

import fleetplan.engine.internal.capital.Department;
import fleetplan.reports.UnitWords;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Each department's part of a plan. */
public final class DepartmentTable {
    private DepartmentTable() {}

    /** The dearest, and the rest as one; empty where the fleet has no departments. */
    public static Optional<Table> of(PlanReport report, int maxRows, UnaryOperator<String> hrefOfDepartment) {
        Wording words = report.words();
        List<Department> all =
                Department.of(words.scenario(), report.entry().outcome().projection());
        if (all.isEmpty()) {
            return Optional.empty();
        }
        int named = all.size() <= maxRows ? all.size() : maxRows - 1;
        List<List<Cell>> rows = new ArrayList<>();
        all.subList(0, named)
                .forEach(each -> rows.add(row(
                        Cell.text(UnitWords.group(each.name())).linked(hrefOfDepartment.apply(each.name())), each)));
        all.stream()
                .skip(named)
                .reduce(Department::plus)
                .ifPresent(rest -> rows.add(row(Cell.text(Figures.count(all.size() - named) + " others"), rest)));
        rows.add(row(Cell.text("Total"), all.stream().reduce(Department::plus).orElseThrow()).stream()
                .map(cell -> cell.styled("total"))
                .toList());
        return Optional.of(new Table(
                "plan-departments",
                words.inCurrency("Departments"),
                List.of(
                        "Department",
                        "Units",
                        "Replaced in " + report.year(0),
                        "Net in " + report.year(0),
                        "Net " + words.overPeriods(),
                        "Backlog after " + report.lastYear()),
                rows));
    }

    private static List<Cell> row(Cell heading, Department department) {
        return List.of(
                heading,
                Cell.count(department.units()),
                Cell.count(department.firstYearReplaced()),
                Cell.amount(department.firstYearCost()),
                Cell.amount(department.totalCost()),
                Cell.amount(department.backlog()));
    }
}
