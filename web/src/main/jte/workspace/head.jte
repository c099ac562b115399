@import fleetplan.web.workspace.Opened.Rights
@param fleetplan.web.workspace.WorkspaceView view
!{var opened = view.opened();}
<%-- Only these parts are swapped, so that a button under the pointer is never replaced mid-click. --%>
@if(view.fragment())
  @template.workspace.status(view)
  @template.workspace.downloads(view)
@else
  <div class="workspace-head">
    @template.workspace.status(view)
    <div class="actions">
      @if(opened.rights() == Rights.SAVE)
        <button id="save" class="primary" form="editor" name="action" value="save">Save</button>
      @elseif(opened.rights() == Rights.SAVE_COPY)
        <button id="save-copy" class="primary" form="editor" name="action" value="save-copy">Save as a copy</button>
      @endif
      <button id="copy-link" type="button" class="with-script" data-copy-view>Copy link</button>
      @for(var tool : opened.tools())
        <a class="button with-script" href="${tool.href()}" data-leaves>${tool.label()}</a>
        @template.workspace.go(link = tool)
      @endfor
      <details class="menu" id="more">
        <summary class="button">${opened.rights() == Rights.SAVE ? "More" : "Download"}</summary>
        <div>
          @template.workspace.downloads(view)
          @if(opened.rights() == Rights.SAVE)
            <a href="/import?into=${opened.scenarioId()}">Import a newer register</a>
            <button form="editor" name="action" value="save-copy">Save as a copy</button>
            <div class="field">
              <label for="revisionNote">Note for the next save</label>
              <input id="revisionNote" name="revisionNote" value="${view.revisionNote()}" form="editor" autocomplete="off">
            </div>
          @endif
        </div>
      </details>
    </div>
  </div>
@endif
