@param fleetplan.web.views.plan.SpokenTable view
!{var table = view.table();}
<div class="spoken">
  <h2 id="${table.id()}-caption">${view.caption()}</h2>
  <div class="scroll" id="${table.id()}-scroll" tabindex="0" role="group" aria-labelledby="${table.id()}-caption">
    <table id="${table.id()}" aria-labelledby="${table.id()}-caption">
      <thead>
      <tr>
        @for(int column = 0; column < table.headings().size(); column++)
          <th scope="col" class="${column == 0 ? "text" : null}">${table.headings().get(column)}</th>
        @endfor
      </tr>
      </thead>
      <tbody>
      @for(var row : table.rows())
        <tr>
          <th scope="row" class="${row.get(0).style()}"><span>${row.get(0).text()}@if(!row.get(0).remark().isEmpty()) <i>${row.get(0).remark()}</i>@endif</span></th>
          @for(var cell : row.subList(1, row.size()))<td class="${cell.style()}">${view.shown(cell)}</td>@endfor
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
</div>
