import { formatCsv } from "../../lib/files/csv.js";
import { captionButton } from "./alone.js";
import { copyButton, showInAddressBar } from "./copy.js";
import { el } from "./dom.js";
import { save } from "./download.js";
import { codePanel, type FigureCode } from "./figure-code.js";
import { pictureAsSvg, svgAsPng } from "./picture-file.js";

export interface ToolSource {
  name: string;
  /** The numbered figure, if it is shown alone. */
  alone?: HTMLElement;
  picture: HTMLElement;
  /** The figure's number and parameters, for the foot of a downloaded picture. */
  footer(): string[];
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
  else url.searchParams.delete("caption");
  url.hash = changes.hash ?? "";
  return url.href.replaceAll("%2C", ",");
}

/** The row of buttons under a figure. */
export function figureTools({ name, alone, picture, footer, rows, query, reset }: ToolSource): Tools {
  const button = (text: string, title: string, onclick: () => void): HTMLButtonElement =>
    el("button", { type: "button", title, onclick }, text);
  const csv = button("CSV", "Download the data", () =>
    save(`${name}.csv`, new Blob([formatCsv(rows())], { type: "text/csv" })),
  );
  const pictures = [
    button("SVG", "Download the picture", async () =>
      save(`${name}.svg`, new Blob([await pictureAsSvg(picture, footer())], { type: "image/svg+xml" })),
    ),
    button("PNG", "Download the picture", async () =>
      save(`${name}.png`, await svgAsPng(await pictureAsSvg(picture, footer()))),
    ),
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
  // Other figures may have changed the address since.
  for (const type of ["pointerdown", "focus"]) open.addEventListener(type, aim);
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
    alone && captionButton(alone),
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
