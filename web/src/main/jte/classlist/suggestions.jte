@import fleetplan.web.classlist.ClassList
@import fleetplan.web.classlist.Selection
@import fleetplan.text.Figures
@import fleetplan.web.ui.Link
@param fleetplan.web.classlist.ClassBrowser view
!{var list = view.list();}
<details class="card suggestions" id="suggestions" open="${view.opensSuggestions()}" data-ticks>
  <summary><h2>Suggested merges</h2></summary>
  @if(!list.sameWords().isEmpty())
    <div class="bulk">
      <p>${Figures.count(view.classesWithSameWords())} names differ only in word order or punctuation, such as ${view.sameWordsExample()}.</p>
      <button id="merge-same-words" form="${view.formId()}" name="action" value="merge-same-words">Merge these into ${Figures.count(list.sameWords().size())}</button>
    </div>
  @endif
  @if(!list.sameKind().isEmpty())
    <p>These groups are alike in kind and life, and not far apart in price. Each would become one class, with one price and one life.</p>
    <div class="bulk">
      <div class="field check">
        <input type="checkbox" id="${Selection.ALL_GROUPS}" name="${Selection.ALL_GROUPS}" form="${view.formId()}" checked="${view.posted().has(Selection.ALL_GROUPS)}" data-ticks-all="${list.sameKind().size()}">
        <label for="${Selection.ALL_GROUPS}">Tick all ${Figures.count(list.sameKind().size(), "group", "groups")}</label>
      </div>
      <span class="hint" role="status" data-ticks-count></span>
    </div>
    <div class="scroll" id="group-scroll" tabindex="0" role="group" aria-label="Suggested groups">
      <table id="groups" class="ticks">
        <thead>
        <tr><th scope="col" class="text">Group</th><th scope="col">Classes</th><th scope="col">Units</th><th scope="col">Prices</th></tr>
        </thead>
        <tbody>
        @for(var group : list.sameKind())
          <tr>
            <th scope="row"><label><input type="checkbox" id="${list.box(group)}" name="${list.box(group)}" form="${view.formId()}" checked="${view.posted().has(list.box(group))}">${group.name()}</label><small>${view.examples(group)}</small></th>
            !{var show = new Link("Show " + Figures.count(group.members().size()), list.whole().with(ClassList.GROUP, group.name()).href());}
            <td>
              @if(view.isInWorkspace())
                <a class="with-script" href="${show.href()}" aria-label="${show.label()} classes of ${group.name()}">${show.label()}</a>@template.workspace.go(link = show, style = "link")
              @else
                <button class="link" form="${view.formId()}" name="action" value="show-group:${group.name()}" aria-label="${show.label()} classes of ${group.name()}">${show.label()}</button>
              @endif
            </td>
            <td>${Figures.count(group.units())}</td>
            <td>${view.prices(group)}</td>
          </tr>
        @endfor
        </tbody>
      </table>
    </div>
    <div class="bulk bulk-actions"><button id="merge-groups" form="${view.formId()}" name="action" value="merge-groups">Merge the ticked groups</button></div>
  @endif
</details>
