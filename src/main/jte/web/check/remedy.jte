@import rfcheck.rulebook.Basis
@import rfcheck.source.wording.English
@import rfcheck.web.check.ResultWords
@param String text
@param java.util.List<String> settings
@param Basis basis
@param java.util.List<String> notes
@param ResultWords words
<li>
  <button name="answer" value="${ResultWords.settings(settings)}" data-done="Kept in the device: ${text}." aria-label="Keep: ${text}">Keep</button>
  <div>
    <b>${English.capitalised(text)}</b>
    @if(basis == Basis.UNCONFIRMED)@template.web.basis(basis = basis)@endif
    @for(String note : notes)<div class="hint">${words.plain(note)}</div>@endfor
  </div>
</li>
