@import fleetplan.tables.Cell
@import fleetplan.text.Figures
@param fleetplan.web.views.units.UnitsView.Model view
!{var search = view.search(); var list = view.listing();}
<p class="answer">${view.answer()}</p>
@if(!view.findings().isEmpty())
  <ul class="findings" id="pin-cost">@for(var finding : view.findings())<li>${finding}</li>@endfor</ul>
@endif
@template.ui.pickers(view.pickers())
<section class="card" id="unit-list" aria-label="Units">
  <div class="toolbar">
    @if(search != null)
      <form class="search" role="search" aria-label="Units" method="get" action="${search.address().path()}">
        @template.ui.hidden(search.address().parameters())
        <input type="search" id="unit-search" name="${search.parameter()}" value="${search.text()}" aria-label="Search units" placeholder="Id, label, class or department">
        <button id="search-units">Search</button>
      </form>
    @endif
    @if(!view.showAll().isEmpty())
      <a id="all-units" href="${view.showAll()}">Show all units</a>
    @endif
    @if(list != null)
      <a class="csv" href="${list.csvHref()}" download aria-label="Download CSV: ${list.caption()}">Download CSV</a>
    @endif
  </div>
  @if(list != null)
    @for(var hidden : list.matching().entrySet())
      <input type="hidden" form="editor" name="${hidden.getKey()}" value="${hidden.getValue()}">
    @endfor
    @template.views.units.pins(list.pins())
    @if(list.tickedElsewhere() > 0)
      <p class="hint" id="ticked-elsewhere">${Figures.count(list.tickedElsewhere(), "ticked row is", "ticked rows are")} not shown here.</p>
    @endif
    <div class="scroll" id="unit-scroll" tabindex="0" role="group" aria-label="${list.caption()}">
      <table id="unit-table" aria-label="${list.caption()}">
        <thead>
        <tr>
          <th scope="col" class="text" aria-sort="${list.unit().stream().map(heading -> heading.direction()).filter(java.util.Objects::nonNull).findFirst().orElse(null)}">@for(var heading : list.unit())<a id="sort-${heading.key()}" href="${heading.href()}" class="${heading.direction() == null ? "unsorted" : null}">${heading.label()}</a> @endfor</th>
          @for(var heading : list.headings())
            <th scope="col" class="${heading.isText() ? "text" : null}" aria-sort="${heading.direction()}"><a id="sort-${heading.key()}" href="${heading.href()}">${heading.label()}</a></th>
          @endfor
        </tr>
        </thead>
        @for(var line : list.lines())
          <tbody>
          <tr>
            <th scope="rowgroup" rowspan="2"><div><input type="checkbox" id="${line.tick().name()}" name="${line.tick().name()}" form="editor" checked="${!line.tick().text().isEmpty()}" aria-label="${line.tick().label()}"><div><a href="${line.name().href()}">${line.name().label()}</a>@if(!line.about().isEmpty())<small>${line.about()}</small>@endif</div></div></th>
            @for(int column = 0; column < line.cells().size(); column++)!{var cell = line.cells().get(column);}<td class="${cell.kind() == Cell.Kind.TEXT ? "text " + cell.style() : cell.style()}" data-heading="${list.headings().get(column).label()}">@template.ui.cell(cell = cell, decimals = list.decimals())</td>@endfor
          </tr>
          <tr><td class="text story" colspan="${list.headings().size()}">${line.story()}</td></tr>
          </tbody>
        @endfor
      </table>
    </div>
    @template.ui.pager(list.pager())
    <p class="hint">Figures are for one unit. Age, meter and running figures are as at the start of the plan, and net cost is the price less resale when it is due. A delay is priced in today's money, whatever the budget. Every strategy obeys a pin.</p>
  @endif
</section>
<details class="card" id="add-units-form" open="${view.addUnits().stream().anyMatch(field -> !field.fault().isEmpty())}">
  <summary><h2>Add units</h2></summary>
  <div class="unit-fields">
    @for(var field : view.addUnits())
      @template.ui.form.field(field)
    @endfor
  </div>
  <button id="add-units" form="editor" name="action" value="add-units">Add units</button>
</details>
