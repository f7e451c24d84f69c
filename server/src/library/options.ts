import { Refusal } from "../base/refusal";

/** A caller in plain JavaScript has no compiler to catch a misspelt option, which would be passed over in silence. */
export function checkedOptions<Options extends object>(
  options: Options | undefined,
  types: Readonly<Record<keyof Options, readonly string[]>>,
): Partial<Options> {
  if (options === undefined) return {};
  if (typeof options !== "object" || options === null)
    throw new Refusal("The options must be an object.", "bad-option");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      throw new Refusal(`There is no option "${name}", only ${Object.keys(types).join(", ")}.`, "bad-option");
    }
    const type = value === null ? "null" : typeof value;
    if (value !== undefined && !types[name as keyof Options].includes(type)) {
      throw new Refusal(`The option "${name}" cannot be of type ${type}.`, "bad-option");
    }
  }
  return options;
}
