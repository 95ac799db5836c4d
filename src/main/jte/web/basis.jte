@param rfcheck.rulebook.Basis basis
<span class="basis ${basis.label()}">${basis.label()}</span>
