/** A line on standard error. */
export function tell(message: string): void {
  console.error(`sbpl: ${visible(message)}`);
}

/** The job or the printer failed, as against wrong usage. */
export function fail(message: string): void {
  tell(message);
  process.exitCode = 1;
}

/** A job's control bytes would act on the terminal, so they are shown as their pictures. */
export function visible(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, (control) => {
    if (control === "\t") return " ";
    return control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\ufffd";
  });
}
