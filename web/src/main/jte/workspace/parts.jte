@param fleetplan.web.workspace.WorkspaceView view
<title>${view.title()} · Fleetplan</title>
@template.workspace.head(view)
@template.workspace.notices(view)
@template.workspace.tabs(view)
@if(view.editor() != null)
  @template.workspace.editor(view)
@else
  @template.workspace.startChange(view, view.outOfBand())
  @if(view.newDocument() != null)
    @template.workspace.document(view.newDocument(), view.outOfBand())
    @template.workspace.unsaved(view.unsaved(), view.outOfBand())
  @endif
  @if(view.newCurves() != null)
    @template.editor.byAgeGrid(view.newCurves(), view.outOfBand())
  @endif
@endif
@if(view.results() != null)
  @template.workspace.results(view)
@endif
