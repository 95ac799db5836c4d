@import rfcheck.report.TableLayout
@import rfcheck.web.rules.PrintedFormula
@param rfcheck.rulebook.Table table
!{TableLayout layout = TableLayout.of(table);}
<div class="scroll" tabindex="0" role="region" aria-label="${table.heading().title()}">
  <table class="printed">
    <thead><tr>@for(String heading : layout.headings())<th scope="col">${rfcheck.report.Shown.typeset(heading)}</th>@endfor</tr></thead>
    <tbody>@for(var row : layout.rows())<tr>@for(String cell : row)<td>$unsafe{PrintedFormula.html(cell)}</td>@endfor</tr>@endfor</tbody>
  </table>
</div>
@for(String line : layout.legend())<p class="hint">$unsafe{PrintedFormula.html(line)}</p>@endfor
