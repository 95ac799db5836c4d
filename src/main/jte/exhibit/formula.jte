@import rfcheck.report.exhibit.document.Typography
@param String formula
@for(Typography.Scripted part : Typography.scripts(Typography.visible(formula)))${part.text()}@if(!part.above().isEmpty())<sup>${part.above()}</sup>@endif@if(!part.below().isEmpty())<sub>${part.below()}</sub>@endif@endfor