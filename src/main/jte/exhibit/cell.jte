@import rfcheck.report.exhibit.document.*
@import static rfcheck.report.exhibit.document.Typography.visible
@param TableCell cell
@if(cell.style().equals("formula"))@template.exhibit.formula(cell.text())@else${visible(cell.text())}@endif@for(String detail : cell.details())<div class="detail">${visible(detail)}</div>@endfor