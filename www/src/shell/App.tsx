import "./shell.css";
import { Button } from "../controls/Button";
import { ShareButton } from "../export/ShareButton";
import { theme } from "../plots";
import { absolute, addressOn } from "../state/address";
import type { Comparison } from "../state/comparison";
import { PAGES, type Page, pageOf } from "./pages";

export function App({ comparison }: { comparison: Comparison }) {
  const page = pageOf(comparison);
  const other = theme.value.dark ? "light" : "dark";
  return (
    <>
      <header class="masthead">
        <div class="brand">
          <Logo />
          <span>Paretoscope</span>
        </div>
        <nav aria-label="Pages">
          {PAGES.map((each) => (
            <PageLink key={each.id} comparison={comparison} page={each} />
          ))}
        </nav>
        <div class="masthead-actions">
          <Button
            icon={other === "dark" ? "moon" : "sun"}
            label={`Use the ${other} theme`}
            tone="quiet"
            onClick={() => comparison.set("theme", other)}
          />
          {page.Actions && <page.Actions comparison={comparison} />}
          <ShareButton comparison={comparison} />
        </div>
      </header>
      <page.Body comparison={comparison} />
    </>
  );
}

function PageLink({ comparison, page }: { comparison: Comparison; page: Page }) {
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    comparison.set("page", page.id);
  }
  return (
    <a
      href={absolute(addressOn(page.id, comparison))}
      aria-current={page === pageOf(comparison) && "page"}
      onClick={follow}
    >
      {page.name}
    </a>
  );
}

/** Four solutions on a front. */
function Logo() {
  return (
    <svg viewBox="0 0 24 24" width="22" height="22" aria-hidden="true">
      <path d="M4 4C4 14 10 20 20 20" fill="none" stroke="currentColor" opacity="0.45" />
      <g fill="currentColor">
        <circle cx="4" cy="4" r="2.6" />
        <circle cx="6" cy="12.4" r="2.6" />
        <circle cx="11.6" cy="18" r="2.6" />
        <circle cx="20" cy="20" r="2.6" />
      </g>
    </svg>
  );
}
