@param String page
@template.web.layout(title = "Verify", tab = "Verify", assets = java.util.List.of("history/history.css", "history/verify.js"), body = @`
<main class="page">
  <section class="card drop">
    <h1>Verify a record</h1>
    <p>Drop a record anywhere on this page, together with its exhibit and its signature if you have them.</p>
    <label class="button primary chooser">Choose the files… <input type="file" id="upload" multiple></label>
    <p class="hint">It is checked against its digests and run again. The rules inside a record run only if this rulebook or its lock has their digest.</p>
    <p class="unscripted notice">This page needs scripts.</p>
  </section>
  <div id="content" tabindex="-1" role="status"></div>
</main>
`)
