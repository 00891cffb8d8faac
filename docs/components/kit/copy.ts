import { el } from "./dom.js";

export interface Copying {
  text(): string;
  /** Puts the text within the reader's reach where the browser keeps the clipboard from the page, and says where. */
  fallback(text: string): string;
}

/** For a link that cannot be copied. */
export function showInAddressBar(link: string): string {
  history.replaceState(null, "", link);
  return "It is in the address bar";
}

/** A button that copies some text, and says for a moment that it has. */
export function copyButton(label: string, title: string, { text, fallback }: Copying): HTMLButtonElement {
  const onclick = async (): Promise<void> => {
    const copied = text();
    try {
      await navigator.clipboard.writeText(copied);
      button.textContent = "Copied";
    } catch {
      button.textContent = fallback(copied);
    }
    setTimeout(() => (button.textContent = label), 2000);
  };
  const button = el("button", { type: "button", title, onclick }, label);
  return button;
}
