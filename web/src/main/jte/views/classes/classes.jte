@import fleetplan.text.Figures
@import fleetplan.web.classlist.ClassList
@import fleetplan.web.classlist.Selection
@import fleetplan.web.ui.Link
@import fleetplan.web.views.classes.ClassesView
@param ClassesView.Model view
!{var grid = view.grid(); var list = grid.list(); var address = list.address(); var assumed = grid.assumedLinks();}
<p class="answer">${view.answer()}</p>
@for(var hidden : grid.hiddenFields().entrySet())
  <input type="hidden" form="editor" name="${hidden.getKey()}" value="${hidden.getValue()}">
@endfor
<p class="hint" id="grid-hint">
  Type in a cell, or paste a block from a spreadsheet.
  @if(!assumed.isEmpty())
    <span>Still assumed: @template.workspace.link(link = assumed.get(0))@if(assumed.size() > 1) and @template.workspace.link(link = assumed.get(1))@endif</span>
  @endif
</p>
<section class="card" id="class-list" aria-label="Classes" data-ticks>
  <div class="toolbar">
    <form class="search with-script" role="search" aria-label="Classes" method="get" action="${address.path()}">
      @template.ui.hidden(list.whole().parameters())
      <input type="search" id="class-search" name="${ClassList.SEARCH}" value="${address.get(ClassList.SEARCH)}" aria-label="Search classes" placeholder="Search, such as: truck -trailer">
      <button id="search-classes">Search</button>
    </form>
    <div class="search without-script" role="search">
      <input type="search" form="editor" name="${ClassesView.SEARCH}" value="${address.get(ClassList.SEARCH)}" aria-label="Search classes" placeholder="Search, such as: truck -trailer">
      <button form="editor" name="action" value="">Search</button>
    </div>
    @if(!grid.filterSummary().isEmpty())
      <span role="status">${grid.filterSummary()} @template.workspace.link(link = new Link("Show all", list.whole().href()))</span>
    @endif
    <a class="csv with-script" href="${view.csvHref()}" aria-label="Download CSV of the classes" download>Download CSV</a>
    @template.workspace.go(link = new Link("Download CSV", view.csvHref()), style = "link csv")
  </div>
  @if(grid.lines().isEmpty())
    <p class="empty">No class matches.</p>
  @else
    <div class="bulk">
      <div class="field check">
        <input type="checkbox" id="${Selection.ALL}" name="${Selection.ALL}" form="editor" checked="${grid.tickCounts().allTicked()}" data-ticks-all="${list.matching().size()}" data-ticks-outside="${grid.tickCounts().tickedOutside()}" data-ticks-other-pages="${grid.tickCounts().tickedOnOtherPages()}">
        <label for="${Selection.ALL}">Tick all ${Figures.count(list.matching().size())}</label>
      </div>
      <span class="hint" role="status" data-ticks-count>${grid.tickCounts().summary()}</span>
      @if(grid.tickCounts().ticked() > 0)
        <button id="untick-classes" class="link" form="editor" name="action" value="${ClassesView.UNTICK}" data-then-focus="${Selection.ALL}">Untick all</button>
      @endif
      @template.workspace.link(link = view.alternatives(), id = "electrify-ticked")
      @if(grid.hasWrongCells())
        <button id="drop-cells" class="link" form="editor" name="action" value="${ClassesView.DROP_CELLS}">Put the cells back as they were</button>
      @endif
      @template.workspace.pager(list.pager())
    </div>
    @template.views.classes.grid(grid)
  @endif
  @if(!grid.report().isEmpty())
    <p class="notice" id="grid-done" role="status">${grid.report()}</p>
  @endif
  @if(!grid.lines().isEmpty())
    @template.views.classes.actions(view)
  @endif
</section>
@if(!list.sameKind().isEmpty() || !list.sameWords().isEmpty())
  @template.classlist.suggestions(view.suggestions())
@endif
