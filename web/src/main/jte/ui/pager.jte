@param fleetplan.web.ui.Pager pager
@if(pager.total() > pager.size())
  <nav class="pager" aria-label="${pager.noun()}">
    <span>${pager.summary()}</span>
    @if(pager.page() > 1)
      <a class="button small" id="${pager.parameter()}-previous" rel="prev" href="${pager.href(pager.page() - 1)}">Previous</a>
    @endif
    @if(pager.to() < pager.total())
      <a class="button small" id="${pager.parameter()}-next" rel="next" href="${pager.href(pager.page() + 1)}">Next</a>
    @endif
  </nav>
@endif
