import "./controls.css";
import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "./Icon";

interface ButtonProps {
  onClick: () => void;
  /** Without them it shows only its icon, and needs a `label`. */
  children?: ComponentChildren;
  icon?: IconName;
  label?: string;
  /** Shown on hover. */
  hint?: string | undefined;
  tone?: "primary" | "quiet";
  disabled?: boolean;
  pressed?: boolean;
  expanded?: boolean;
}

export function Button({ children, icon, label, hint, tone, ...props }: ButtonProps) {
  return (
    <button
      type="button"
      class={`button ${tone ?? ""} ${children ? "" : "square"}`}
      aria-label={label}
      aria-pressed={props.pressed}
      aria-expanded={props.expanded}
      title={hint ?? label}
      disabled={props.disabled}
      onClick={() => props.onClick()}
    >
      {icon && <Icon name={icon} />}
      {children && <span>{children}</span>}
    </button>
  );
}
