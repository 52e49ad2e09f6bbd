// A figure as text to paste into notes.

export interface Embedded {
  /** The figure's whole address. */
  url: string;
  /** Where embed.js is; undefined in a saved file, which has none. */
  script: string | undefined;
  title: string;
  /** In pixels, as previewed. */
  width: number;
  height: number;
}

export interface Snippet {
  name: string;
  hint: string;
  write: (figure: Embedded) => string;
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An address has `&` only between its keys. */
function attribute(url: string): string {
  return url.replaceAll("&", "&amp;").replaceAll('"', "%22");
}

function iframe({ url, title, width, height }: Embedded): string {
  const size = `width="${width}" height="${height}" style="max-width: 100%; border: 0"`;
  return `<iframe src="${attribute(url)}" title="${escaped(title)}" ${size} loading="lazy"></iframe>`;
}

export const SNIPPETS: readonly [Snippet, ...Snippet[]] = [
  { name: "iframe", hint: "For a course platform or any web page.", write: iframe },
  {
    name: "Element",
    hint: "Sizes itself, where scripts are allowed.",
    write: ({ url, script = "", title }) =>
      `<script defer src="${attribute(script)}"></script>\n` +
      `<pareto-scope link="${attribute(url.replace(/^[^?#]*./, ""))}" label="${escaped(title)}"></pareto-scope>`,
  },
  {
    name: "Markdown",
    hint: "A frame, and a link for sites that drop frames.",
    write: (figure) =>
      `${iframe(figure)}\n\n[${figure.title.replace(/[\\`*_[\]<>&$]/g, "\\$&")}](<${figure.url}>)`,
  },
  {
    name: "Jupyter",
    hint: "Paste it into a Python cell.",
    write: ({ url, width, height }) =>
      `from IPython.display import IFrame\nIFrame(${JSON.stringify(url)}, width=${width}, height=${height})`,
  },
  {
    name: "Link",
    hint: "Opens the figure alone.",
    write: ({ url }) => url,
  },
];
