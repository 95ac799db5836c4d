@import rfcheck.rulebook.lock.Release
@param rfcheck.web.rules.RulesPage page
@param rfcheck.rulebook.Provision provision
!{var heading = provision.heading(); Release release = page.rulebook().release(page.edition());}
<p class="citation">${heading.citation()} @template.web.basis(basis = heading.basis())
  @if(release != Release.RELEASED)<span class="basis unconfirmed">edition: ${page.standing(page.edition())}</span>@endif
  <small>Source: ${heading.source()}. ${heading.position().toString()}</small></p>
@for(var finding : page.lintOn(provision))<p class="notice grave">Lint: ${rfcheck.web.http.PageWords.plain(finding.message())}</p>@endfor
