@param fleetplan.web.workspace.WorkspaceView view
<div id="workspace" data-base="${view.opened().base()}">
  <%-- Its fields lie in the editor and in the views. An empty address is the one in the address bar. --%>
  <form id="editor" method="post" autocomplete="off" hx-post="" hx-trigger="submit, edited" hx-sync="this:queue last" hx-swap="none">
    <button hidden>Recalculate</button>
  </form>
  @template.workspace.head(view)
  @template.workspace.notices(view)
  <template id="download-progress">
    <div class="notice work downloading">
      <span role="status">Preparing the download…</span>
      <progress max="100" aria-label="Progress of the download"></progress>
      <button type="button" class="small">Cancel the download</button>
    </div>
  </template>
  <div class="columns">
    <details id="assumptions" open>
      <summary><h2>Assumptions</h2></summary>
      @template.workspace.editor(view)
    </details>
    <div class="outputs">
      @template.workspace.tabs(view)
      @template.workspace.results(view)
    </div>
  </div>
</div>
