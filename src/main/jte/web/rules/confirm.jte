@param rfcheck.web.rules.RulesPage page
@param rfcheck.rulebook.Provision provision
@if(page.canConfirm() && provision.weakestBasis() != rfcheck.rulebook.Basis.OFFICIAL)
  <details class="confirm scripted">
    <summary>Confirm it against the standard</summary>
    <form class="fields">
      <input type="hidden" name="edition" value="${page.edition().id()}">
      <input type="hidden" name="provision" value="${provision.heading().id()}">
      <input type="hidden" name="numbers" value="${rfcheck.rulebook.lab.NumbersDigest.of(provision)}">
      <label>Checked by <input name="by" required></label>
      <label>Against which document <input name="source" required></label>
      <button class="primary">Every number agrees</button>
    </form>
  </details>
@endif
