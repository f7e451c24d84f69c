import type { EditorFiles } from "./editor-files";
import type { Place, SizeCheck } from "./place";

/** A file in a virtual workspace, or any file if the server runs in a browser. */
export class EditorPlace implements Place {
  /** The scheme and the authority, which no written name can change. */
  private readonly root: string;
  /** Undefined if the path alone does not say which file it is, as in the `git:` side of a diff. */
  private readonly steps: readonly string[] | undefined;

  constructor(
    readonly name: string,
    private readonly files: EditorFiles,
  ) {
    const [, root = "", path] = /^([^:]+:(?:\/\/[^/?#]*)?)((?:\/[^?#]*)?)$/.exec(name) ?? [];
    this.root = root;
    this.steps = path?.split("/").filter(Boolean).map(decodeURIComponent);
  }

  beside(name: string): Place | undefined {
    if (!this.steps) return undefined;
    const steps = /^[\\/]/.test(name) ? [] : this.steps.slice(0, -1);
    for (const step of name.split(/[\\/]+/)) {
      if (step === "..") steps.pop();
      else if (step !== "." && step !== "") steps.push(step);
    }
    return new EditorPlace(`${this.root}/${steps.map(encodeURIComponent).join("/")}`, this.files);
  }

  wayTo(other: Place): string | undefined {
    const [from, to] = [this.steps?.slice(0, -1), this.stepsOf(other)];
    if (!from || !to) return undefined;
    const parting = from.findIndex((step, index) => step !== to[index]);
    const shared = parting < 0 ? from.length : parting;
    return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
  }

  isWithin(folder: Place): boolean {
    return this.stepsOf(folder)?.every((step, index) => step === this.steps?.[index]) ?? false;
  }

  stamp(): string {
    return this.files.stamp(this.name);
  }

  read(refuseSize: SizeCheck): Uint8Array {
    return this.files.read(this.name, refuseSize);
  }

  write(content: Uint8Array): Promise<void> {
    return this.files.write(this.name, content);
  }

  private stepsOf(other: Place): readonly string[] | undefined {
    return other instanceof EditorPlace && other.root === this.root ? other.steps : undefined;
  }
}
