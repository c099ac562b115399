@import fleetplan.web.ui.Link
@param fleetplan.web.ui.Pager pager
<%-- For a list with fields in it, which a plain link would leave behind where there are no scripts. --%>
@if(pager.total() > pager.size())
  <nav class="pager" aria-label="${pager.noun()}">
    <span>${pager.summary()}</span>
    @if(pager.page() > 1)
      @template.workspace.link(link = new Link("Previous", pager.href(pager.page() - 1)), id = pager.parameter() + "-previous", style = "button small")
    @endif
    @if(pager.to() < pager.total())
      @template.workspace.link(link = new Link("Next", pager.href(pager.page() + 1)), id = pager.parameter() + "-next", style = "button small")
    @endif
  </nav>
@endif
