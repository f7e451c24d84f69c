import { toUtf8 } from "../../base/unicode";
import { findPlaceholders, placeholderPattern } from "../../language/parser/placeholders";
import type { Column } from "../../messages/controls";

/** The columns that a placeholder can name, each in the plainest form that does. */
export function columnsOf(names: readonly string[]): Column[] {
  const pattern = placeholderPattern();
  return names.flatMap((name) => {
    const isRead = (form: string): boolean => findPlaceholders(toUtf8(form), pattern)[0]?.name === name;
    const placeholder = [`{${name}}`, `\${${name}}`].find(isRead);
    return placeholder ? [{ name, placeholder }] : [];
  });
}
