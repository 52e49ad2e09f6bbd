// dist/embed.js: defines <pareto-scope>, a figure in a frame that takes the height it needs.

import { type Command, type News, VERSION } from "./protocol";

const HOME = new URL("index.html", (document.currentScript as HTMLScriptElement).src).href;

/** In pixels, until the figure has measured itself. */
const FIRST_HEIGHT = 480;

/** The keys of a whole address or of a bare query. */
function keysOf(link: string): string {
  return link
    .trim()
    .replace(/^[^?#=]*[?#]/, "")
    .replace(/#[^=]*$/, "")
    .replace("#", "&");
}

class ParetoScope extends HTMLElement {
  static observedAttributes = ["link"];

  private readonly root = this.attachShadow({ mode: "open" });
  private frame: HTMLIFrameElement | undefined;
  /** Commands given before the figure was ready. Undefined once it is. */
  private waiting: Command[] | undefined = [];

  connectedCallback(): void {
    const frame = document.createElement("iframe");
    const home = (this.getAttribute("src") ?? HOME).replace(/#.*/, "");
    const sandbox = this.getAttribute("sandbox");
    if (sandbox !== null) frame.setAttribute("sandbox", sandbox);
    frame.title = this.getAttribute("label") ?? "Interactive optimisation figure";
    frame.loading = "lazy";
    // After `#`, so that all figures share one cached page and no server limits the length.
    frame.src = `${home}#${keysOf(this.getAttribute("link") ?? "")}&embed=1`;
    frame.style.cssText = `display: block; width: 100%; height: ${FIRST_HEIGHT}px; border: 0`;
    if (getComputedStyle(this).display === "inline") this.style.display = "block";
    this.frame = frame;
    this.root.replaceChildren(frame);
    addEventListener("message", this.receive);
  }

  disconnectedCallback(): void {
    removeEventListener("message", this.receive);
    this.root.replaceChildren();
    this.frame = undefined;
    this.waiting = [];
  }

  attributeChangedCallback(_name: string, _before: string | null, link: string | null): void {
    if (this.frame) this.send({ type: "load", link: link ?? "" });
  }

  load(link: string): void {
    this.setAttribute("link", link);
  }

  play(): void {
    this.send({ type: "play" });
  }

  pause(): void {
    this.send({ type: "pause" });
  }

  seek(evaluations: number): void {
    this.send({ type: "seek", evaluations });
  }

  private send(command: Command): void {
    if (this.waiting) this.waiting.push(command);
    // A sandboxed frame has no origin that could be named.
    else this.frame?.contentWindow?.postMessage({ paretoscope: VERSION, ...command }, "*");
  }

  private readonly receive = ({ source, data }: MessageEvent): void => {
    if (!this.frame || source !== this.frame.contentWindow || data?.paretoscope !== VERSION) return;
    const news: News = data;
    // A hidden frame measures 0, and would then never be seen again.
    if (news.type === "size" && news.height > 0) this.frame.style.height = `${news.height}px`;
    if (news.type === "ready") {
      const commands = this.waiting ?? [];
      this.waiting = undefined;
      for (const command of commands) this.send(command);
    }
    this.dispatchEvent(new CustomEvent(news.type, { detail: news }));
  };
}

if (!customElements.get("pareto-scope")) customElements.define("pareto-scope", ParetoScope);
