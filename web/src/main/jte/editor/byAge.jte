@param fleetplan.web.editor.EditorView view
<details id="class-curves" open="${view.hasFault("classes.*\\.((resale|profit|revenue|cost)\\[.*|observedThrough.*)")}">
  <summary>Running figures and resale by age</summary>
  <div class="earnings">@template.ui.form.field(view.earnings())</div>
  <p class="hint">For one unit and one ${view.words().step()}. You can paste a block from a spreadsheet. Shaded figures are forecast or assumed.@if(view.curvesFollow()) Assumed curves follow the price and the life until you edit them.@endif</p>
  <p class="message" id="by-age-message"></p>
  @template.editor.byAgeGrid(view, null)
  <p class="hint">Up to which age are these your own records? Write “none” where all are assumed.</p>
  <div class="fields">
    @for(var curve : view.curves())
      <div class="for-${curve.key()}">@template.ui.form.field(view.ofClass("observedThrough." + curve.key()))</div>
    @endfor
  </div>
</details>
