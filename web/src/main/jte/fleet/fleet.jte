@param fleetplan.web.views.fleet.FleetView.Model view
@template.page.pickers(view.pickers())
<p class="answer">${view.answer()}</p>
@template.page.chart(view.averageAge())
@if(view.table() != null)
  @template.page.table(view.table())
  @template.page.pager(view.periods())
  <p class="hint">Units at the start of each period, before its replacements.</p>
@endif
