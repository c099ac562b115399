@param fleetplan.web.views.nextyear.NextYearView.Model view
@if(view.lastYear() == null)
  @template.views.nextyear.start(view)
@else
  @template.views.nextyear.lastYear(view.lastYear(), view.importHref(), view.plan())
  <%-- Folded away, so that a second click cannot start a second year. --%>
  <details id="another-year" class="fold">
    <summary>When this year is over too</summary>
    @template.views.nextyear.start(view)
  </details>
@endif
