@import rfcheck.report.audit.VerificationReport
@import rfcheck.source.wording.English
@import rfcheck.web.http.PageWords
@param rfcheck.audit.replay.Verification page
!{var record = page.record();}
<section class="card summary ${!page.isVerified() ? "fail" : page.reservations().isEmpty() ? "pass" : "needs-evaluation"}">
  <h2 id="conclusion">${VerificationReport.conclusion(page)}</h2>
  <p>${record.name()}: <b>${page.device()}</b> on ${record.date().toString()}, by rfcheck ${record.productVersion()}.
    The recorded verdict is <b>${page.verdict().replace('-', ' ')}</b>${page.basis().equals("unconfirmed") ? ", which " + rfcheck.report.Shown.UNCONFIRMED : ""}.</p>
  @if(!page.settings().isEmpty())<p class="notice">It was a what-if run, with ${String.join(", ", page.settings())}.</p>@endif
  <p class="hint"><code>${record.digest()}</code></p>
  <ul class="plain">
    @for(var edition : page.editions())
      <li>${English.capitalised(edition.standing().of(edition.id()))}: ${VerificationReport.inWords(edition.replay())}.</li>
    @endfor
    @for(var signature : page.signatures())@if(signature.isGood())<li>${signature.description()}.</li>@endif@endfor
    @if(page.isIssuedExhibit())
      <li>${page.offeredExhibit().name()} is the very file that was issued with it.</li>
    @elseif(page.offeredExhibit() == null && record.exhibit().isPresent())
      <li>It was issued with the exhibit ${record.exhibit().orElseThrow().name()}. Give both files at once to compare them.</li>
    @endif
    @for(String note : page.notes())<li>${English.capitalised(PageWords.plain(note))}.</li>@endfor
  </ul>
  @for(var difference : page.differences().subList(0, Math.min(200, page.differences().size())))
    <p class="notice grave"><b>${English.capitalised(difference.part())}:</b> ${PageWords.plain(difference.description())}</p>
  @endfor
</section>
