/**
 * Runs in the page, as the end of its entry script. Each chunk's script only files a function
 * under its name in `paretoscope_chunks`; this fetches those that are missing and calls each once.
 * It is copied as text, so it can refer to nothing outside itself.
 */
export function runChunks(entry) {
  const chunks = window.paretoscope_chunks;
  const [started, requests] = [new Map(), new Map()];

  function require(path) {
    const file = path.replace("./", "assets/");
    if (!started.has(file)) {
      started.set(file, {});
      try {
        chunks[file](started.get(file), require);
      } catch (cause) {
        started.delete(file);
        throw new Error(`${file} was loaded but failed to start.`, { cause });
      }
    }
    return started.get(file);
  }

  function fetchFile(file, resolve, reject) {
    const element = file.endsWith(".css")
      ? Object.assign(document.createElement("link"), { rel: "stylesheet", href: file })
      : Object.assign(document.createElement("script"), { src: file });
    element.onload = resolve;
    element.onerror = () => {
      element.remove();
      requests.delete(file);
      reject(
        new Error(
          `Could not load ${file}. Check the connection and try again, or reload the page.`,
        ),
      );
    };
    document.head.append(element);
  }

  function request(file) {
    if (!requests.has(file)) requests.set(file, new Promise(fetchFile.bind(null, file)));
    return requests.get(file);
  }

  /** Stands for `import()`. `files` are the chunk, then all else that it needs. */
  window.paretoscope_load = async (files) => {
    // A saved file holds its chunks and styles, and can fetch no others.
    if (!document.querySelector("[data-saved]")) await Promise.all(files.map(request));
    else if (!chunks[files[0]]) throw new Error(`A saved file does not hold ${files[0]}.`);
    return require(files[0]);
  };

  require(entry);
}
