/**
 * For the head of each page. The text can be tapped long before the page's modules arrive, and such a tap would leave
 * the page. This holds it back and marks its link, which components/kit/previews.ts previews when it takes over.
 */
export const earlyTap = `<script>{
let touch = false;
addEventListener("pointerdown", (event) => (touch = event.pointerType === "touch"));
addEventListener("click", (event) => {
  if (!touch || document.getElementById("preview")) return;
  const link = event.target.closest("[data-preview]");
  const marked = document.querySelector("[data-tapped]");
  marked?.removeAttribute("data-tapped");
  if (!link || link === marked) return;
  link.setAttribute("data-tapped", "");
  event.preventDefault();
});
}</script>`;
