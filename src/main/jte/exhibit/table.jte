@import rfcheck.report.exhibit.Layout
@import static rfcheck.report.exhibit.Layout.visible
@param Layout.Tabular table
@if(!table.caption().isEmpty())<p class="caption">${visible(table.caption())}</p>@endif
<div class="frame" style="font-size: ${table.fontPercentage()}%"><table class="${table.style()}">
<colgroup>@for(double width : table.widths())<col style="width: ${width}%"/>@endfor</colgroup>
@if(!table.head().isEmpty())
<thead>@for(Layout.Line line : table.head())
<tr>@for(Layout.Cell cell : line.cells())<th scope="col" class="${cell.style()}" colspan="${cell.span()}">@template.exhibit.cell(cell)</th>@endfor</tr>@endfor
</thead>
@endif
@for(java.util.List<Layout.Line> group : table.groups())<tbody>@for(Layout.Line line : group)
<tr class="${line.style()}">@for(Layout.Cell cell : line.cells())<td class="${cell.style()}" colspan="${cell.span()}">@template.exhibit.cell(cell)</td>@endfor</tr>@endfor
</tbody>@endfor
</table></div>
@for(String note : table.notes())<p class="note">${visible(note)}</p>@endfor
