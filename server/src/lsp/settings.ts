/** The settings under `sbpl.` that the server reads, with their defaults. A test holds the manifest to these. */
export const DEFAULT_SETTINGS = {
  model: "generic",
  labelSize: "",
  encoding: "utf-8",
  placeholders: [] as readonly string[],
  diagnostics: {} as Readonly<Record<string, unknown>>,
  inlayHints: "positions" as "off" | "positions" | "all",
  parameterColors: true,
  codeLens: true,
  programs: true,
};

export type Settings = Readonly<typeof DEFAULT_SETTINGS>;

/** Takes whatever a client sends, by any way. The first that has a value gives it; one of the wrong type gets its default. */
export function readSettings(...sent: readonly unknown[]): Settings {
  const given = sent as readonly (Record<string, unknown> | null | undefined)[];
  const entries = Object.entries(DEFAULT_SETTINGS).map(([key, usual]) => {
    const value = given.map((each) => each?.[key]).find((each) => each !== undefined && each !== null);
    if (Array.isArray(usual))
      return [key, Array.isArray(value) ? value.filter((each) => typeof each === "string") : usual];
    return [key, typeof value === typeof usual && value !== null ? value : usual];
  });
  return Object.fromEntries(entries) as Settings;
}
