@param fleetplan.web.editor.EditorView view
@param String outOfBand
<table class="entry" id="by-age" hx-swap-oob="${outOfBand}" data-grid aria-label="Figures by age" aria-describedby="by-age-message">
  <thead>
  <tr>
    <th scope="col">Age</th>
    @for(var curve : view.curves())
      <th scope="col" class="for-${curve.key()}">${view.heading(curve)}</th>
    @endfor
  </tr>
  </thead>
  <tbody>
  @for(int age = 0, rows = view.ageRows(); age < rows; age++)
    <tr>
      <th scope="row">${age}</th>
      @for(var curve : view.curves())
        <td class="for-${curve.key()}${view.isForecast(curve, age) ? " forecast" : ""}">@template.editor.cell(view.curveCell(curve, age))</td>
      @endfor
    </tr>
  @endfor
  </tbody>
</table>
