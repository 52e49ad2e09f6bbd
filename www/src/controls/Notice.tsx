import "./controls.css";
import type { ComponentChildren } from "preact";
import { Icon } from "./Icon";

interface NoticeProps {
  tone: "info" | "good" | "warn" | "bad";
  children: ComponentChildren;
  action?: ComponentChildren;
}

const ICONS = { info: "info", good: "check", warn: "alert", bad: "alert" } as const;

export function Notice({ tone, children, action }: NoticeProps) {
  return (
    <div class={`notice ${tone}`} role={tone === "bad" ? "alert" : "status"}>
      <Icon name={ICONS[tone]} />
      <div>{children}</div>
      {action}
    </div>
  );
}
