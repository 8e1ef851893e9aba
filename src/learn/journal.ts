/** Remembers what learning an example changed, so that it can be taken back. */
export class Journal {
  private readonly undos: (() => void)[] = [];

  /** Set when something was learned that cannot be taken back. */
  isLossy = false;

  record(undo: () => void): void {
    this.undos.push(undo);
  }

  undo(): void {
    for (const undo of this.undos.splice(0).reverse()) undo();
  }
}
