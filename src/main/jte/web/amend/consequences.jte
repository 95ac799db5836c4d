@import rfcheck.source.wording.English
@import rfcheck.web.check.ResultWords
@param rfcheck.web.amend.Consequences page
!{var amendment = page.amendment(); var cases = page.cases();}
<section class="card ${page.lint().findings().isEmpty() ? "" : "faults"}" id="lint">
  <h2>${page.lint().findings().isEmpty() ? "No slip was noticed" : English.capitalised(English.count(page.lint().findings().size(), "likely slip"))}</h2>
  @for(var finding : page.lint().findings())<p>${page.titles().in(finding.message())}</p>@endfor
  @for(String note : page.lint().toReview())<p class="notice">Is this meant? ${page.titles().in(note.replaceFirst("^\\S+:\\d+: ", ""))}</p>@endfor
  @if(!amendment.isErratum())
    <p class="hint">${amendment.supersedes() ? "It takes the place of the edition from " + amendment.effective() + "." : "It replaces no edition, and is used only when it is chosen by name."}</p>
  @endif
</section>
<section class="card ${cases != null && cases.isClean() ? "" : "faults"}" id="cases">
  @if(cases == null)
    <h2>The cases cannot run yet</h2>
    <ul>@for(var fault : page.faultsOfCases())<li>Line ${fault.position().line()}: ${page.titles().in(fault.message())}</li>@endfor</ul>
  @else
    <h2>Cases: ${cases.passed()} hold, ${cases.failed().size() + cases.crashed().size()} do not</h2>
    <ul class="plain">
      @for(var failure : cases.failed().subList(0, Math.min(40, cases.failed().size())))
        <li>${failure.name()}
          @for(var mismatch : failure.mismatches())<small>${mismatch.subject()}, ${page.titles().in(mismatch.figure().replace('_', ' '))}: the case expects ${mismatch.wanted()}, and the rules give ${mismatch.got()}</small>@endfor
        </li>
      @endfor
      @for(var crash : cases.crashed())<li>${crash.name()} <small>${crash.reason()}</small></li>@endfor
      @for(var row : cases.unusedRows())<li>No case yet: ${page.titles().in(row.table())}${row.row().isEmpty() ? "" : ", " + row.row()}</li>@endfor
      @for(var rule : cases.unfiredRules())<li>No case yet: the rule “${rule.name()}”</li>@endfor
    </ul>
    @if(!cases.setAside().isEmpty())
      <details><summary>${English.count(cases.setAside().size(), "inherited case")} rested on the old numbers, and no longer count</summary>
        <ul>@for(var old : cases.setAside())<li>${old.name()}</li>@endfor</ul>
      </details>
    @endif
  @endif
</section>
<section class="card" id="diff">
  <h2>What changes</h2>
  @for(var section : page.diff().sections().stream().filter(each -> each.changes().isEmpty() || each.changes().get(0).kind() != rfcheck.audit.diff.Change.Kind.DATES).toList())
    <h3>${section.heading()}</h3>
    @template.compare.changes(section = section)
  @endfor
</section>
<section class="card" id="effect">
  <h2>Your devices</h2>
  @if(page.devices().isEmpty())
    <p class="hint">The devices that you have opened on the <a href="/">Check page</a> are run here, under the edition and under your amendment.</p>
  @else
    <table class="stacking">
      <thead><tr><th scope="col">Device</th><th scope="col">Before</th><th scope="col">After</th></tr></thead>
      <tbody>
      @for(var device : page.devices())
        <tr>
          <th scope="row" class="clause">${device.title()}
            @if(!device.changed().isEmpty())<small>Verdict changes for ${String.join(", ", device.changed().stream().limit(8).map(subject -> subject.id()).toList())}${device.changed().size() > 8 ? " and more" : ""}</small>@endif</th>
          @if(device.before() == null)
            <td colspan="2" class="hint">It cannot be checked.</td>
          @else
            @for(var result : java.util.List.of(device.before(), device.after()))
              <td class="values" data-label="${result == device.before() ? "before" : "after"}">@template.web.verdict(verdict = result.verdict()) ${ResultWords.share(result.tightest().orElseThrow())}</td>
            @endfor
          @endif
        </tr>
      @endfor
      </tbody>
    </table>
  @endif
</section>
<section class="card" id="file">
  <h2>The file</h2>
  <p class="hint">It belongs in the lab folder as <code>${rfcheck.rulebook.RulebookFiles.fromOwnRoot(amendment.path())}</code>.</p>
  <pre tabindex="0">${amendment.text()}</pre>
</section>
