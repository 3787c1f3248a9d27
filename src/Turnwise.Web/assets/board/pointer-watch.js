/**
 * Knows whether the planner is pointing into one of some areas. A pointer that only happens to lie there, as after a
 * file was dropped, does not count until it moves.
 */
export class PointerWatch {
  isPointing = false;

  /**
   * @param {HTMLElement[]} areas
   * @param {() => void} onLeave
   */
  constructor(areas, onLeave) {
    for (const area of areas) {
      area.addEventListener("pointermove", () => (this.isPointing = true));
      area.addEventListener("pointerleave", () => {
        this.isPointing = false;
        onLeave();
      });
    }
  }
}
