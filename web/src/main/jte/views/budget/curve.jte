@param fleetplan.web.views.budget.CurvePanel view
<section class="budget-curve" aria-labelledby="curve-heading">
  <h2 id="curve-heading">What more or less money buys</h2>
  <p id="curve-finding">${view.finding()}</p>
  <div class="pair" data-points-of="${view.points().table().id()}">
    <div class="chart">@template.ui.canvas(view.value())</div>
    <div class="chart">@template.ui.canvas(view.overdue())</div>
  </div>
  @template.ui.table(view.points())
  <p class="hint">${view.note()}</p>
</section>
