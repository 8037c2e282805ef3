const BATCH = 50;

/** A long list of JSON values. They are encoded a batch at a time, so that the text is never held in several copies. */
export class JsonList {
  private readonly parts: Buffer[] = [];
  private batch: string[] = [];

  add(json: string): void {
    if (this.batch.push(json) === BATCH) this.flush();
  }

  between(opening: string, closing: string): Buffer {
    this.flush();
    return Buffer.concat([Buffer.from(opening), ...this.parts, Buffer.from(closing)]);
  }

  private flush(): void {
    if (this.batch.length > 0)
      this.parts.push(Buffer.from((this.parts.length > 0 ? ",\n" : "") + this.batch.join(",\n")));
    this.batch = [];
  }
}
