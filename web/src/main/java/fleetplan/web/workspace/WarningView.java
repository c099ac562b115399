package fleetplan.web.workspace;

import fleetplan.engine.solve.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A warning with its remedy.
 *
 * @param quiet whether it is so common that it is shown without emphasis, under the view
 * @param action the edit that extends the curves it is about, or empty
 * @param href the curves of the class that it is about; empty where it is not about classes, or they are on show
 */
public record WarningView(Warning warning, boolean quiet, String action, String href) {

    static List<WarningView> of(ViewRequest request, ResultView shown) {
        Map<String, Integer> placeByName = new HashMap<>();
        request.scenario().classes().forEach(equipment -> placeByName.put(equipment.name(), placeByName.size()));
        return request.result().warnings().stream()
                .filter(warning -> belongsOn(shown, warning, request))
                .map(warning -> of(
                        warning,
                        warning.classes().stream().map(placeByName::get).toList(),
                        request,
                        shown))
                .toList();
    }

    private static boolean belongsOn(ResultView shown, Warning warning, ViewRequest request) {
        boolean isThePlan = shown.parent().equals(Slugs.PLAN) || shown.parent().equals(Slugs.BRIEF);
        return switch (warning.code()) {
            // Where a short curve changes a plan, DATA_ENDS says so on every view.
            case LIFE_CUT_SHORT -> shown.showsEconomicLife(request, warning.classes());
            // These views say for themselves what is assumed.
            case ASSUMED -> !isThePlan && !shown.parent().equals(Slugs.CURVES);
            case OVER_BUDGET ->
                !isThePlan || warning.isOverspendingOf(request.focus().strategy());
            case DATA_ENDS, RESALE_ABOVE_PRICE, PINNED_PAST_LIMIT -> true;
        };
    }

    private static WarningView of(Warning warning, List<Integer> places, ViewRequest request, ResultView shown) {
        String all = places.stream().map(String::valueOf).collect(Collectors.joining(","));
        boolean aboutCurves = switch (warning.code()) {
            case DATA_ENDS, LIFE_CUT_SHORT, RESALE_ABOVE_PRICE, ASSUMED -> true;
            case OVER_BUDGET, PINNED_PAST_LIMIT -> false;
        };
        int place = request.focus().classIndex().stream()
                .filter(places::contains)
                .findFirst()
                .orElse(places.isEmpty() ? 0 : places.get(0));
        return new WarningView(
                warning,
                warning.code() == Warning.Code.ASSUMED,
                warning.code() == Warning.Code.DATA_ENDS ? Edit.EXTEND_CURVES + ":" + all : "",
                aboutCurves && !shown.parent().equals(Slugs.CURVES)
                        ? request.addressOf(Slugs.CURVES)
                                .with(Focus.CLASS, place + 1)
                                .href()
                        : "");
    }
}
