import { useSyncExternalStore } from "react";

const coarse = () => matchMedia("(pointer: coarse)");

function follow(onChange: () => void): () => void {
  const query = coarse();
  query.addEventListener("change", onChange);
  return () => query.removeEventListener("change", onChange);
}

/** True while the main pointer is a finger. */
export function useTouch(): boolean {
  return useSyncExternalStore(follow, () => coarse().matches);
}
