@param java.util.List<fleetplan.reports.plan.PlanReport.KeyFigure> figures
<dl class="key-figures">
  @for(var each : figures)
    <div id="figure-${each.id()}"><dt>${each.label()}</dt><dd><strong>${each.figure()}</strong> <small>${each.detail()}</small></dd></div>
  @endfor
</dl>
