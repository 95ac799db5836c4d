@import rfcheck.report.exhibit.Layout
@import static rfcheck.report.exhibit.Layout.visible
@param Layout.Cell cell
@if(cell.style().equals("formula"))@for(Layout.Span span : Layout.spans(visible(cell.text())))${span.text()}@if(!span.above().isEmpty())<sup>${span.above()}</sup>@endif@if(!span.below().isEmpty())<sub>${span.below()}</sub>@endif@endfor@else${visible(cell.text())}@endif@for(String detail : cell.details())<div class="detail">${visible(detail)}</div>@endfor