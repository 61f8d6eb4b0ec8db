// The icons, as strokes on a square of 24.
import type { ComponentProps } from "preact";
import { Button } from "./controls.js";

const STROKES = {
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  close: "M6 6l12 12M18 6L6 18",
  fit: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  fix: "M12 6a6 6 0 1 0 .01 0M12 11a1 1 0 1 0 .01 0M12 2v4M12 18v4M2 12h4M18 12h4",
  layers: "M12 4l9 5-9 5-9-5zM3 14l9 5 9-5",
  undo: "M8 5L3 10l5 5M3 10h12a5 5 0 0 1 0 10h-4",
  redo: "M16 5l5 5-5 5M21 10H9a5 5 0 0 0 0 10h4",
  new: "M6 3h8l5 5v13H6zM12.5 11v6M9.5 14h6",
  open: "M3 6h6l2 2h10v11H3z",
  share: "M12 15V3M8 7l4-4 4 4M7 11H5v10h14V11h-2",
  more: "M4 7h16M4 12h16M4 17h16",
  pin: "M12 21c-4-5-6-8-6-11a6 6 0 0 1 12 0c0 3-2 6-6 11zM12 8a2 2 0 1 0 .01 0",
  here: "M20 4L4 11l7 2 2 7z",
  compass: "M12 3a9 9 0 1 0 .01 0M16 8l-2.5 5.5L8 16l2.5-5.5z",
};

export type IconName = keyof typeof STROKES;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={STROKES[name]} />
    </svg>
  );
}

/** A button that shows only its icon. */
export function IconButton({ icon, label, ...rest }: { icon: IconName; label: string } & ComponentProps<"button">) {
  return (
    <Button class="bare" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </Button>
  );
}
