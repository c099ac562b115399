@param fleetplan.web.workspace.WorkspaceView view
<title>${view.title()} · Fleetplan</title>
@template.workspace.head(view)
@template.workspace.notices(view)
@template.workspace.tabs(view)
@if(view.editor() != null)
  @template.workspace.editor(view)
@endif
@if(view.results() != null)
  @template.workspace.results(view)
@endif
