@import rfcheck.web.check.ResultWords
@import rfcheck.web.http.PageWords
@param rfcheck.web.amend.Consequences page
!{var amendment = page.amendment(); var cases = page.cases();}
<section class="card ${page.lint().isEmpty() ? "" : "faults"}" id="lint">
  <h2>${page.lint().isEmpty() ? "Lint finds nothing" : "Lint has " + (page.lint().size() == 1 ? "one finding" : page.lint().size() + " findings")}</h2>
  @for(var finding : page.lint())<p>${PageWords.plain(finding.message())}</p>@endfor
  <p class="hint">${amendment.supersedes() ? "It takes the place of the edition from " + amendment.effective() + "." : "It ends no edition, and is used only where it is chosen by name."}</p>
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
<section class="card" id="cases">
  <h2>Inherited cases: ${cases.passed()} hold, ${cases.failed().size() + cases.crashed().size()} change</h2>
  <ul class="plain">
    @for(var failure : cases.failed().subList(0, Math.min(40, cases.failed().size())))
      <li><details><summary>${failure.name()}</summary>
        @for(var mismatch : failure.mismatches())<small>${mismatch.subject()}, ${mismatch.figure().replace('_', ' ')}: was ${mismatch.wanted()}, is now ${mismatch.got()}</small>@endfor
      </details></li>
    @endfor
    @for(var crash : cases.crashed())<li>${crash.name()} <small>${crash.reason()}</small></li>@endfor
  </ul>
  @if(!cases.failed().isEmpty())<p class="hint">Before the amendment is released, each of these needs its new result in a case of the same name.</p>@endif
</section>
