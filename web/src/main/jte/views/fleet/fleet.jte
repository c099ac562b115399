@param fleetplan.web.views.fleet.FleetView.Model view
@template.ui.pickers(view.pickers())
<p class="answer">${view.answer()}</p>
@if(view.byClass() != null)
  @template.ui.chart(view.byClass())
@endif
@template.ui.chart(view.averageAge())
@if(view.table() != null)
  @template.ui.table(view.table())
  @template.ui.pager(view.periods())
  <p class="hint">Units at the start of each ${view.axis().unit()}, before its replacements. Ages are in ${view.axis().words().step()}s.</p>
@endif
