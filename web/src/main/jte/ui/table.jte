@import fleetplan.tables.Cell
@param fleetplan.web.ui.TableView view
!{var table = view.table(); int[] decimals = table.decimals();}
<div class="table-block">
  <div class="block-head">
    <h2 id="${table.id()}-caption">${table.caption()}</h2>
    @if(!view.csvHref().isEmpty())
      <a class="csv" href="${view.csvHref()}" download aria-label="Download CSV: ${table.caption()}">Download CSV</a>
    @endif
  </div>
  <div class="scroll" id="${table.id()}-scroll" tabindex="0" role="group" aria-labelledby="${table.id()}-caption">
    <table id="${table.id()}" class="${table.isDense(decimals) ? "dense" : null}" aria-labelledby="${table.id()}-caption">
      <thead>
      <tr>
        @for(int column = 0; column < table.headings().size(); column++)
          <th scope="col" class="${table.isTextColumn(column) ? "text" : null}">${table.headings().get(column)}</th>
        @endfor
      </tr>
      </thead>
      <tbody>
      @for(var row : table.rows())
        <tr><th scope="row" class="${row.get(0).style()}">@template.ui.cell(cell = row.get(0), decimals = decimals[0])</th>@for(int column = 1; column < row.size(); column++)!{Cell cell = row.get(column);}<td class="${cell.kind() == Cell.Kind.TEXT ? "text " + cell.style() : cell.style()}">@template.ui.cell(cell = cell, decimals = decimals[column])</td>@endfor</tr>
      @endfor
      </tbody>
    </table>
  </div>
</div>
