@import fleetplan.engine.scenario.Assumed
@import fleetplan.text.Figures
@param fleetplan.web.editor.EditorView view
!{int from = view.window().fleetFrom(); int total = view.equipment().fleet().size();}
!{boolean someAssumed = view.equipment().assumed().contains(Assumed.AGE);}
<details id="class-units" open="${total == 0 || view.hasFault(".*\\.fleet\\[.*")}">
  <summary>Units you own${someAssumed ? " (some ages assumed)" : ""}</summary>
  @if(someAssumed)
    <p class="hint">Some had no year in the register, and were given the median age. Changing an age here removes this mark.</p>
  @endif
  <p class="hint">Ages in ${view.words().step()}s at the start of the plan. Paste from a spreadsheet, or clear a row to remove it.</p>
  !{var grid = view.grid("fleet");}
  <div class="${grid.columns().size() > 3 ? "wide-entry" : null}">@template.editor.grid(grid, "units", "Units you own")</div>
  @if(total > view.fleetPageSize())
    <div class="pager">
      <span>Rows ${Figures.count(from + 1L)}–${Figures.count(view.fleetTo())} of ${Figures.count(total)}</span>
      <button id="units-previous" class="small" form="editor" name="action" value="fleet-page:${Math.max(0, from - view.fleetPageSize())}" disabled="${from == 0}">Previous</button>
      <button id="units-next" class="small" form="editor" name="action" value="fleet-page:${view.fleetTo()}" disabled="${view.fleetTo() == total}">Next</button>
    </div>
  @endif
</details>
