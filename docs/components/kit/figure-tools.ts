import { formatCsv } from "../../lib/files/csv.js";
import { copyButton, showInAddressBar } from "./copy.js";
import { el } from "./dom.js";
import { pictureAsSvg, save, svgAsPng } from "./download.js";
import { codePanel, type FigureCode } from "./figure-code.js";

export interface ToolSource {
  name: string;
  picture: HTMLElement;
  rows(): readonly object[];
  /** The query string that reproduces the view. */
  query(): string;
  reset?: () => void;
}

export interface Tools {
  element: HTMLElement;
  /** Enables what the present view allows, and shows the command that makes it. */
  update(state: { drawn: boolean; hasData: boolean; source: FigureCode }): void;
}

function address(query: string, changes: { figure?: string; hash?: string }): string {
  const url = new URL(`${location.pathname}${query}`, location.href);
  url.searchParams.delete("figure");
  if (changes.figure) url.searchParams.set("figure", changes.figure);
  url.hash = changes.hash ?? "";
  return url.href.replaceAll("%2C", ",");
}

/** The row of buttons under a figure. */
export function figureTools({ name, picture, rows, query, reset }: ToolSource): Tools {
  const button = (text: string, title: string, onclick: () => void): HTMLButtonElement =>
    el("button", { type: "button", title, onclick }, text);
  const alone = new URLSearchParams(location.search).get("figure") === name;
  const csv = button("CSV", "Download the data", () =>
    save(`${name}.csv`, new Blob([formatCsv(rows())], { type: "text/csv" })),
  );
  const pictures = [
    button("SVG", "Download the picture", () =>
      save(`${name}.svg`, new Blob([pictureAsSvg(picture)], { type: "image/svg+xml" })),
    ),
    button("PNG", "Download the picture", async () => save(`${name}.png`, await svgAsPng(pictureAsSvg(picture)))),
  ];
  const code = codePanel(rows);
  const showCode = button("Code", "The command or code that makes this figure", () =>
    showCode.setAttribute("aria-expanded", String(code.toggle())),
  );
  showCode.setAttribute("aria-expanded", "false");
  const copy = copyButton("Copy link", "Copy a link to this view", {
    text: () => address(query(), alone ? { figure: name } : { hash: `fig-${name}` }),
    fallback: showInAddressBar,
  });
  const open = el("a", {}, alone ? "Back to the page" : "Open alone");
  const aim = (): void => void (open.href = address(query(), alone ? { hash: `fig-${name}` } : { figure: name }));
  const fullScreen = (): void =>
    void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  const row = el(
    "div",
    { class: "figure-buttons" },
    reset && button("Reset", "Return to the first values", reset),
    csv,
    ...pictures,
    showCode,
    copy,
    open,
    alone && document.fullscreenEnabled && button("Full screen", "Fill the screen", fullScreen),
  );
  return {
    element: el("div", { class: "figure-tools" }, row, code.element),
    update({ drawn, hasData, source }) {
      csv.disabled = !hasData;
      for (const item of pictures)
        [item.disabled, item.hidden] = [!drawn, drawn && !picture.querySelector("svg, canvas")];
      code.show(source);
      aim();
    },
  };
}
