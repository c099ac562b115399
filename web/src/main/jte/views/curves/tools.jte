@param fleetplan.web.views.curves.CurveTools view
<div class="pair">
  <details class="card curve-tool" id="forecast" open="${view.forecastRefused()}">
    <summary>Forecast older ages</summary>
    <p class="hint">Carries the curves on, so that no unit is replaced just because the data ends. “Suggested” follows the recent trend, but never lets a unit improve with age.</p>
    @template.ui.form.field(view.lastAge())
    <div class="fields">
      @for(var method : view.methods())
        @template.ui.form.field(method)
      @endfor
    </div>
    @if(view.model() != null)
      <div class="for-like">@template.ui.form.field(view.model())</div>
    @endif
    @if(view.redo() != null)
      @template.ui.form.field(view.redo())
    @endif
    <button id="run-forecast" form="editor" name="action" value="forecast:${view.classIndex()}">Forecast</button>
  </details>
  <details class="card curve-tool" id="starter" open="${view.starterRefused()}">
    <summary>Start from a price and a life</summary>
    <p class="hint">Replaces this class's figures by age with assumed running costs and resale values whose economic life is the life you give.</p>
    <div class="fields">
      @template.ui.form.field(view.price())
      @template.ui.form.field(view.life())
    </div>
    <button id="make-starter" form="editor" name="action" value="starter-curves:${view.classIndex()}">Make starter curves</button>
  </details>
</div>
