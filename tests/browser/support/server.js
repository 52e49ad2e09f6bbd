import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, sep } from "node:path";
import { inRoot } from "../../../scripts/setup/machine.js";

export const DIST = inRoot("dist");

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/**
 * Serves `root` on a free loopback port, and returns `{ url, requests, close }`.
 *
 * - `folder`: where on the site the files appear, such as "/course/week 3/".
 * - `wasmMime`: false serves .wasm files without their type, as some hosts do.
 * - `headers`: added to every response.
 * - `pages`: extra files by name within the folder, as `{ "host.html": "<p>…" }`.
 */
export async function serve(options = {}) {
  const { root = DIST, folder = "/", wasmMime = true, headers = {}, pages = {} } = options;
  const types = { ...TYPES, ...(wasmMime && { ".wasm": "application/wasm" }) };
  const requests = [];

  async function read(url) {
    const path = decodeURIComponent(url.split("?")[0]);
    requests.push(path);
    const name = path.slice(folder.length) || "index.html";
    const file = join(root, name);
    if (!path.startsWith(folder) || !file.startsWith(join(root, sep))) throw new Error("Outside");
    const body = pages[name] ?? (await readFile(file));
    return { status: 200, type: types[extname(name)] ?? "application/octet-stream", body };
  }

  const server = createServer(async (request, response) => {
    const missing = { status: 404, type: "text/plain", body: "Not found" };
    const { status, type, body } = await read(request.url).catch(() => missing);
    response.writeHead(status, { "Content-Type": type, ...headers }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

  return {
    url: `http://127.0.0.1:${server.address().port}${encodeURI(folder)}`,
    requests,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
