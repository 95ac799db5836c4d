@import rfcheck.report.exhibit.document.*
@import static rfcheck.report.exhibit.document.Typography.visible
@param TableCell cell
@if(cell.style().equals("formula"))@for(Typography.Scripted span : Typography.scripts(visible(cell.text())))${span.text()}@if(!span.above().isEmpty())<sup>${span.above()}</sup>@endif@if(!span.below().isEmpty())<sub>${span.below()}</sub>@endif@endfor@else${visible(cell.text())}@endif@for(String detail : cell.details())<div class="detail">${visible(detail)}</div>@endfor