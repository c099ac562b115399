@param fleetplan.web.editor.EditorView view
<details id="class-curves" open="${view.hasFault("classes.*\\.((resale|profit|revenue|cost)\\[.*|observedThrough.*)")}">
  <summary>Running figures and resale by age</summary>
  <div class="earnings">@template.ui.form.field(view.earnings())</div>
  <p class="hint">For one unit and one ${view.words().step()}. You can paste a block from a spreadsheet. Shaded figures are forecast or assumed.</p>
  <p class="message" id="by-age-message"></p>
  <table class="entry" id="by-age" data-grid aria-label="Figures by age" aria-describedby="by-age-message">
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
  <p class="hint">Up to which age are these your own records? Write “none” where all are assumed.</p>
  <div class="fields">
    @for(var curve : view.curves())
      <div class="for-${curve.key()}">@template.ui.form.field(view.ofClass("observedThrough." + curve.key()))</div>
    @endfor
  </div>
</details>
