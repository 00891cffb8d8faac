// One figure by itself, for a projector or an iframe: ?figure=NAME, with &caption=hidden to put a question first.
import { el } from "./dom.js";

/** Where a figure alone is fitted to the window; styles/alone.css has the same. A smaller window scrolls. */
export const roomy = "screen and (min-width: 760px) and (min-height: 480px)";

/** With ?figure=name, shows that figure and nothing else. */
export function showAlone(): void {
  const parameters = new URLSearchParams(location.search);
  const name = parameters.get("figure");
  if (name === null) return;
  const figure = document.getElementById(`fig-${name}`) ?? document.getElementById(`tab-${name}`);
  if (!figure) {
    const text = `The link is damaged: this page has no figure "${name.slice(0, 40)}", so all of it is shown.`;
    return document.querySelector("main")?.prepend(el("p", { class: "figure-notice", role: "alert" }, text));
  }
  document.documentElement.classList.add("showing-one");
  figure.classList.add("alone");
  figure.classList.toggle("asking", parameters.get("caption") === "hidden");
  for (let fold = figure.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
    fold.open = true;
  // This sizes the words and the controls. The picture is fitted by figure-fit.ts.
  const enlarge = (): void =>
    void (figure.style.zoom = Math.max(1, Math.min(innerWidth / 1120, innerHeight / 630)).toFixed(2));
  addEventListener("resize", enlarge);
  enlarge();
}

/** Hides or shows the caption and the note of a figure alone, which may answer the question put to a class. */
export function captionButton(figure: HTMLElement): HTMLButtonElement {
  const label = (hidden: boolean): string => (hidden ? "Show the caption" : "Hide the caption");
  const asked = new URLSearchParams(location.search).get("caption") === "hidden";
  const button = el("button", { type: "button", class: "caption-button" }, label(asked));
  button.addEventListener("click", () => {
    const hidden = figure.classList.toggle("asking");
    const url = new URL(location.href);
    if (hidden) url.searchParams.set("caption", "hidden");
    else url.searchParams.delete("caption");
    history.replaceState(null, "", url.href.replaceAll("%2C", ","));
    button.textContent = label(hidden);
  });
  return button;
}
