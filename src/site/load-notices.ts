// What the head of each page does when its modules cannot run.

const text =
  "<b>The figures, cells and computed numbers are blank, because this page was opened as a file.</b> " +
  "Browsers run them only from a web server. In a terminal, go to the site&#39;s top folder and run " +
  "<code>libration serve .</code> or <code>python3 -m http.server</code>, then open the address that it prints.";

/** It is no module, since browsers refuse those at a `file:` address. */
export const fileNotice = `<script>
if (location.protocol === "file:") addEventListener("DOMContentLoaded", () => {
  document.documentElement.classList.add("from-file");
  document.querySelector("main").insertAdjacentHTML("afterbegin", '<p class="file-notice" role="alert">${text}</p>');
});
</script>`;

export const retryNotice = `<script>
addEventListener("error", ({ target }) => {
  if (target.type !== "module" || location.protocol === "file:" || document.querySelector(".retry-notice")) return;
  (document.body ?? document.documentElement).insertAdjacentHTML("beforeend", '<div class="retry-notice" role="alert"><span>Part of this page could not be loaded.</span><button type="button" class="primary" onclick="location.reload()">Reload</button></div>');
}, true);
</script>`;
