import { notFoundPage } from "./not-found.js";
import { type BuiltPage, searchPage } from "./search-index.js";

/** The files that a site has besides its pages and what they load, by name. */
export function siteFiles(title: string, pages: BuiltPage[]): Record<string, string> {
  return { "404.html": notFoundPage(title, pages), "search.json": JSON.stringify(pages.map(searchPage)) };
}
