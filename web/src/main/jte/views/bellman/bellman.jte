@param fleetplan.web.views.bellman.BellmanView.Model view
!{var grid = view.grid(); var words = grid.words();}
@template.ui.pickers(view.pickers())
<p class="answer">${view.answer()}</p>
@if(!view.zoneNote().isEmpty())
  <p id="zone-note">${view.zoneNote()}</p>
@endif
<div class="bellman-layout">
  <div class="table-block">
    <div class="block-head">
      <h2 id="bellman-caption">${words.inCurrency(fleetplan.text.Figures.capitalized(words.outcome()) + " of one unit from each " + words.step() + " on, by age" + (view.countsCarbon() ? ", with carbon" : ""))}</h2>
      <a class="csv" href="${view.csvHref()}" download>Download CSV</a>
    </div>
    <form method="get" action="${grid.address().path()}" class="scroll" id="bellman-scroll">
      @template.ui.hidden(grid.address().parameters())
      <table id="bellman" class="bellman" aria-labelledby="bellman-caption" data-arrow-keys>
        <thead>
        <tr>
          <th scope="col">Age</th>
          @for(int age = grid.ages().from(); age < grid.ages().to(); age++)
            <th scope="col" class="${age > grid.observedThrough() ? "forecast" : null}">${age}</th>
          @endfor
        </tr>
        </thead>
        <tbody>
        @for(var row : grid.rows())
          <tr class="${row.beyond() ? "beyond" : null}"><th scope="row">${row.label()}</th>@for(var square : row.squares())<td class="${square.style()}" data-mark="${square.mark()}"><button id="cell-${square.position()}" name="cell" value="${square.position()}" title="${square.meaning()}" aria-current="${square.chosen() ? "true" : null}">${square.value()}</button></td>@endfor</tr>
        @endfor
        </tbody>
      </table>
    </form>
    @template.ui.pager(grid.periods())
    @template.ui.pager(grid.ages())
    <ul class="legend">
      <li><span class="key keep"></span>Keep</li>
      @for(var key : grid.keys())
        <li><span class="key ${key.style()}" data-mark="${key.mark()}"></span>${key.meaning()}</li>
      @endfor
      <li><span class="key tie"></span>Tie, so kept</li>
      <li><span class="key forced"></span>Must be replaced</li>
      <li><span class="key keep in-zone"></span>Kept although a younger unit is replaced</li>
      <li><span class="key keep visited"></span>Your fleet passes through</li>
      <li><span class="key keep forecast"></span>Forecast age, or past the ${words.step()}s compared</li>
    </ul>
  </div>
  @template.views.bellman.story(view.chosen())
</div>
