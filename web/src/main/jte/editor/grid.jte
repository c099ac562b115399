@param fleetplan.web.editor.EditorView.Grid grid
@param String id
@param String label
<p class="message" id="${id}-message"></p>
<table class="entry" id="${id}" data-grid aria-label="${label}" aria-describedby="${id}-message">
  <thead>
  <tr>@for(var column : grid.columns())<th scope="col" class="${column.isText() ? "text" : null}">${column.heading()}</th>@endfor</tr>
  </thead>
  <tbody>
  @for(var row : grid.rows())
    <tr>
      @for(var cell : row)
        <td>@template.editor.cell(cell)</td>
      @endfor
    </tr>
  @endfor
  </tbody>
</table>
