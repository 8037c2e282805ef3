/** The local variables in force. */
export class Scope {
  private readonly names: string[] = [];
  private counts: Map<string, number> | undefined;

  /** A mark to `unwind` to. */
  get size(): number {
    return this.names.length;
  }

  bind(name: string): void {
    this.names.push(name);
    this.counts ??= new Map();
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }

  has(name: string): boolean {
    return (this.counts?.get(name) ?? 0) > 0;
  }

  unwind(size: number): void {
    while (this.names.length > size) {
      const name = this.names.pop() ?? "";
      this.counts?.set(name, (this.counts.get(name) ?? 1) - 1);
    }
  }
}
