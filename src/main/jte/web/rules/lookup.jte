@import rfcheck.quantity.Distance
@import rfcheck.report.Shown
@import rfcheck.rulebook.Table
@import rfcheck.web.rules.PrintedFormula
@param rfcheck.web.rules.RulesPage page
!{var lookup = page.lookup();}
<section class="card" id="lookup">
  <h2>Limits and thresholds at one point</h2>
  <form class="fields" action="/rules/${page.edition().id()}#lookup">
    <label>Frequency <input name="frequency" value="${lookup.frequency()}" placeholder="in MHz" required></label>
    <label>Distance <input name="distance" value="${lookup.distance()}" placeholder="in cm; empty for several"></label>
    <button>Look up</button>
  </form>
  @if(!lookup.problem().isEmpty())<p class="notice grave">${lookup.problem()}</p>@endif
  @if(lookup.found() != null)
    <table class="stacking">
      <thead><tr><th scope="col">Limit or threshold</th><th scope="col">Value</th><th scope="col">Clause</th></tr></thead>
      <tbody>
      @for(var each : lookup.found().tables())
        !{Table table = each.table();}
        @if(!each.values().isEmpty())
          <tr>
            <th scope="row"><a href="#provision-${table.heading().id()}">${table.heading().title()}</a></th>
            <td class="values">
              @for(var value : each.values())
                <div>${table.columns().size() > 1 ? value.column() + " " : ""}<b>${Shown.typeset(table.unitOf(value.column()).show(value.value()))}</b>${table.kind() == Table.Kind.ESTIMATE ? " for 1 mW" : ""}${value.distanceCm() == null ? "" : " at " + new Distance(value.distanceCm())}</div>
              @endfor
            </td>
            <td class="clause">
              @for(var reading : each.values().stream().map(value -> value.reading()).collect(java.util.stream.Collectors.toMap(one -> one.citation(), one -> one, (a, b) -> a, java.util.LinkedHashMap::new)).values())
                <div>${Shown.typeset(reading.citation())} @template.web.basis(basis = reading.row().basis())</div>
              @endfor
            </td>
          </tr>
        @endif
      @endfor
      </tbody>
    </table>
    !{var absent = lookup.found().tables().stream().filter(each -> each.values().isEmpty()).map(each -> each.table().heading().title()).toList();}
    @if(!absent.isEmpty())<p class="hint">No value there: ${String.join("; ", absent)}.</p>@endif
    <p class="hint">These are the tables' own values. A clause's conditions, and <a href="#constants">factors</a> such as that for limbs, come on top.</p>
  @endif
</section>
