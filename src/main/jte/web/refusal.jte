@param java.util.List<String> page
@template.web.layout(title = "Cannot show this", tab = "", body = @`
<main class="page">@template.web.problems(title = "Cannot show this", problems = page)</main>
`)
