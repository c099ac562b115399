@import fleetplan.web.editor.StartChange
@param fleetplan.web.workspace.WorkspaceView view
@param String outOfBand
!{var change = view.startChange();}
<div id="start-change" hx-swap-oob="${outOfBand}">
  <input type="hidden" form="editor" name="${StartChange.AGES_AT}" value="${view.agesAt()}">
  @if(change != null)
    <div class="notice warn">
      <p role="status">${change.problem()}</p>
      @if(change.canMove())
        <button id="move-ages" class="small" form="editor" name="action" value="${StartChange.MOVE}" data-then-focus="start">${change.button()}</button>
      @endif
      <p>${change.consequences()}</p>
      <button id="keep-ages" class="link" form="editor" name="action" value="${StartChange.KEEP}" data-then-focus="start">Keep the ages as they are</button>
    </div>
  @endif
</div>
