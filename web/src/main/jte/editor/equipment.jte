@import fleetplan.text.Figures
@import fleetplan.engine.scenario.Assumed
@param fleetplan.web.editor.EditorView view
@param fleetplan.web.ui.Link alternatives
<section class="equipment" aria-label="Equipment">
  @if(view.scenario().classes().size() > 1)
    <div class="field">
      <label for="shownClass">Class to edit</label>
      <select id="shownClass" name="shownClass" form="editor" data-presses="show-class">
        @template.ui.options(options = view.classOptions(), chosen = Integer.toString(view.window().classIndex() + 1))
      </select>
      <button id="show-class" class="without-script" form="editor" name="action" value="show-class">Show</button>
    </div>
  @endif
  @template.ui.form.field(view.className())
  <div class="fields">
    @template.ui.form.field(view.assumable("price", Assumed.PRICE))
    @template.ui.form.field(view.assumable("life", Assumed.LIFE))
  </div>
  @template.editor.units(view)
  @template.editor.byAge(view)
  <details id="class-growth" open="${view.hasFault(".*\\.growth\\..*")}">
    <summary>Inflation and price changes</summary>
    <div class="fields">
      @template.ui.form.field(view.ofClass("growth.price"))
      @for(var curve : view.curves())
        <div class="for-${curve.key()}">@template.ui.form.field(view.ofClass("growth." + curve.key()))</div>
      @endfor
    </div>
    <p class="hint">Or, in place of a rate, a multiplier for each ${view.words().step()}, such as 1; 1; ${Figures.ungrouped(0.8)}. The last one repeats.</p>
    <div class="fields">
      @template.ui.form.field(view.ofClass("growth.price.multipliers"))
      @for(var curve : view.curves())
        <div class="for-${curve.key()}">@template.ui.form.field(view.ofClass("growth." + curve.key() + ".multipliers"))</div>
      @endfor
    </div>
  </details>
  <details id="class-more" open="${view.hasFault(view.window().name(""), view.moreOfClass())}">
    <summary>Age limit and more</summary>
    @for(String key : view.moreOfClass())
      !{var grid = view.grid(key);}
      @if(grid.columns().isEmpty())
        @template.ui.form.field(view.ofClass(key))
      @else
        <p class="hint">${grid.label()}</p>
        <div class="wide-entry">@template.editor.grid(grid, "class-" + key, grid.label())</div>
      @endif
    @endfor
  </details>
  <div class="actions">
    <button id="add-class" class="small" form="editor" name="action" value="add-class">Add a class</button>
    @if(view.scenario().classes().size() > 1)
      <button id="remove-class" class="small" form="editor" name="action" value="remove-class">Remove this class</button>
    @else
      @template.workspace.link(link = alternatives, id = "class-alternatives", style = "button small")
    @endif
  </div>
</section>
