@param fleetplan.tables.Cell cell
@param int decimals
@if(!cell.action().isEmpty())<button class="small" form="editor" name="action" value="${cell.action()}">${cell.shown(decimals)}</button>@elseif(!cell.href().isEmpty())<a href="${cell.href()}">${cell.shown(decimals)}</a>@else${cell.shown(decimals)}@endif@if(!cell.remark().isEmpty())<small> ${cell.remark()}</small>@endif
