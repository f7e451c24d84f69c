/** A field at the place that the examples use. */
export function fieldExample(commands: string): string {
  return `<ESC>H0050<ESC>V0050<ESC>${commands}`;
}
