/**
 * Makes the page load its entry as a classic script. Module scripts, and anything marked
 * `crossorigin`, are refused under file:// and in a sandboxed frame.
 */
export function classicEntry() {
  return {
    name: "classic-entry",
    apply: "build",
    transformIndexHtml: {
      order: "post",
      handler: (html) =>
        html
          .replaceAll('<script type="module" crossorigin', "<script defer")
          .replaceAll('<link rel="stylesheet" crossorigin', '<link rel="stylesheet"'),
    },
  };
}
