@import rfcheck.report.exhibit.document.*
@import static rfcheck.report.exhibit.document.Typography.visible
@param Content.Tabular table
@if(!table.caption().isEmpty())<p class="caption">Table ${table.number()}. ${visible(table.caption())}</p>@endif
<div class="frame" style="font-size: ${table.widths().fontPercentage()}%"><table class="${table.style()}">
<colgroup>@for(double width : table.widths().percentages())<col style="width: ${width}%"/>@endfor</colgroup>
@if(!table.head().isEmpty())
<thead>@for(TableLine line : table.head())
<tr>@for(TableCell cell : line.cells())<th scope="col" class="${cell.style()}" colspan="${cell.span()}">@template.exhibit.cell(cell)</th>@endfor</tr>@endfor
</thead>
@endif
@for(java.util.List<TableLine> group : table.groups())<tbody>@for(TableLine line : group)
<tr class="${line.style()}">@for(TableCell cell : line.cells())<td class="${cell.style()}" colspan="${cell.span()}">@template.exhibit.cell(cell)</td>@endfor</tr>@endfor
</tbody>@endfor
</table></div>
@for(String note : table.notes())<p class="note">@template.exhibit.formula(note)</p>@endfor
