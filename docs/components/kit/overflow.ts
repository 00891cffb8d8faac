function mark(block: Element): void {
  const hidden = block.scrollWidth - block.clientWidth;
  if (hidden > 0) block.setAttribute("tabindex", "0");
  block.toggleAttribute("data-more", hidden - block.scrollLeft > 4);
}

/** A block that scrolls sideways must be reachable by keyboard, and show that there is more of it. */
export function watchOverflow<Block extends Element>(block: Block): Block {
  new ResizeObserver(() => mark(block)).observe(block);
  block.addEventListener("scroll", () => mark(block), { passive: true });
  return block;
}
