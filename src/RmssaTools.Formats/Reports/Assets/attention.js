/** What the reader points at, and what they have clicked to keep. The views talk to each other only through this. */
class Attention extends EventTarget {
  pointed = null;
  pinned = null;

  /** Where the pointer or the keyboard's cursor is in the window, as [x, y]. */
  position = [0, 0];

  get current() {
    return this.pointed ?? this.pinned;
  }

  point(item, position = this.position) {
    const changed = item !== this.pointed;
    [this.pointed, this.position] = [item, position];
    if (changed) {
      this.dispatchEvent(new Event('change'));
    }
    this.dispatchEvent(new Event('move'));
  }

  /** Pinning the same item again lets it go. `origin` names the view that was clicked, which should not move under the pointer. */
  pin(item, origin) {
    this.pinned = item === this.pinned ? null : item;
    this.dispatchEvent(new CustomEvent('pin', { detail: origin }));
    this.dispatchEvent(new Event('change'));
  }

  /** Follows the pointer over an element. `itemAt` finds the item under an event, or null. */
  follow(element, itemAt, origin) {
    element.addEventListener('pointermove', event => this.point(itemAt(event), [event.clientX, event.clientY]));
    element.addEventListener('pointerleave', () => this.point(null));
    element.addEventListener('focusout', () => this.point(null));
    element.addEventListener('click', event => this.pin(itemAt(event), origin));
  }
}
