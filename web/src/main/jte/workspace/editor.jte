@param fleetplan.web.workspace.WorkspaceView view
!{var editor = view.editor();}
!{var alternatives = new fleetplan.web.ui.Link("Alternatives", view.opened().base() + "/alternatives?class=" + (editor.fields().window().classIndex() + 1));}
<div id="editor-fields" hx-swap-oob="${view.outOfBand()}">
  @template.workspace.document(editor.document(), null)
  <input type="hidden" form="editor" name="revision" value="${editor.revision()}">
  @template.workspace.unsaved(editor.unsaved(), null)
  <input type="hidden" form="editor" name="editing" value="${editor.fields().window().classIndex()}">
  <input type="hidden" form="editor" name="fleetFrom" value="${editor.fields().window().fleetFrom()}">
  <button class="without-script" form="editor">Recalculate</button>
  <p class="hint without-script">Recalculate before you follow a link or use a picker among the results, or what you have just typed is lost.</p>
  @if(editor.fields().scenario().classes().size() > 1)
    <p class="hint">@template.workspace.link(link = new fleetplan.web.ui.Link("Edit all classes in one grid", view.opened().base() + "/classes"), id = "all-classes") · @template.workspace.link(link = alternatives, id = "class-alternatives")</p>
  @endif
  @template.editor.equipment(editor.fields(), alternatives)
  @template.editor.strategies(editor.fields())
  @template.editor.settings(view = editor.fields(), startChanged = view.startChange() != null, startNotice = @`@template.workspace.startChange(view, null)`)
</div>
