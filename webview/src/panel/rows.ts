import { CONTENT, type NumberControl, type Property, type PropertyValue } from "../../../server/src/messages/controls";
import { menuButton } from "../controls/menu";
import { consume, element, icon } from "../dom";
import { clamp } from "../geometry/boxes";
import { exactAmount, readAmount, type Unit } from "../geometry/units";
import { state, unitFor, update } from "../state";

/** A property, and what changing it does. */
export type Setting = Property & { readonly set: (value: PropertyValue) => void };

/** A row is kept from one answer to the next, so that the focus and what is half typed stay. */
export interface Row {
  readonly element: HTMLElement;
  show(setting: Setting): void;
}

export function createRow(first: Setting): Row {
  let setting = first;
  const current = <Kind>(): ReturnType<Of<Kind>> => setting as ReturnType<Of<Kind>>;
  const [control, showValue, ...extras] = {
    text: () => textControl(current<"text">),
    number: () => numberControl(current<"number">),
    choice: () => choiceControl(current<"choice">),
    switch: () => switchControl(current<"switch">),
  }[first.kind]();
  control.id = `property-${first.key.replace(/\W/g, "-")}`;
  const name = element("label", { for: control.id });
  const row = element("div", { class: `row ${first.kind}` }, name, element("div", {}, control, ...extras));
  return {
    element: row,
    show(next) {
      setting = next;
      name.textContent = next.name;
      row.title = next.locked ?? next.help ?? next.name;
      control.disabled = next.locked !== undefined;
      showValue();
    },
  };
}

type Of<Kind> = () => Extract<Setting, { kind: Kind }>;
type Parts = [control: HTMLInputElement | HTMLSelectElement, showValue: () => void, ...extras: HTMLElement[]];

function textControl(current: Of<"text">): Parts {
  const [input, show] = typedInput((text) => current().set(text));
  const insertColumn = (placeholder: string): void => {
    input.setRangeText(placeholder, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
    input.dispatchEvent(new Event("change"));
  };
  const columns = menuButton("Insert Column", icon("table"), () => [
    (state.picture?.columns ?? []).map(({ name, placeholder }) => ({
      text: name,
      run: () => insertColumn(placeholder),
    })),
  ]);
  const showValue = (): void => {
    show(current().value);
    columns.hidden = current().key !== CONTENT || !state.picture?.columns.length || input.disabled;
  };
  return [input, showValue, columns];
}

function numberControl(current: Of<"number">): Parts {
  const unit = (): Unit | undefined => (current().unit === "dots" ? unitFor(state.picture!) : undefined);
  const textOf = (value: number): string => (unit() ? exactAmount(value, unit()!) : String(value));
  const unitName = (): string => unit()?.name ?? current().unit ?? "";
  const range = (): string => `${textOf(current().least)} to ${textOf(current().most)} ${unitName()}`.trim();
  const typedValue = (): number => nearestStep(readAmount(input.value) * (unit()?.dots ?? 1), current());
  const [input, show] = typedInput(() => {
    const [value, { name, least, most, set }] = [typedValue(), current()];
    const isAllowed = value >= least && value <= most;
    input.value = input.defaultValue = textOf(isAllowed ? value : current().value);
    if (isAllowed) set(value);
    else update({ refusal: `${name} can be from ${range()}.` });
  });
  input.inputMode = "decimal";
  input.addEventListener("keydown", (event) => {
    const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!way) return;
    consume(event);
    if (event.repeat && state.isWaiting) return;
    const { least, most, step = 1 } = current();
    input.value = textOf(clamp((typedValue() || 0) + way * step * (event.shiftKey ? 10 : 1), least, most));
    input.dispatchEvent(new Event("change"));
  });
  const suffix = element("span", { class: "faint unit" });
  const showValue = (): void => {
    show(textOf(current().value));
    suffix.textContent = unitName();
    input.title = current().locked ?? range();
  };
  return [input, showValue, suffix];
}

function nearestStep(value: number, { step = 1 }: NumberControl): number {
  return Math.round(value / step) * step;
}

/** Gives what was typed on Enter or on leaving. Escape takes it back. */
function typedInput(commit: (text: string) => void): [input: HTMLInputElement, show: (text: string) => void] {
  const input = element("input", { type: "text", spellcheck: "false" });
  let shown = "";
  /** What was last given, so that leaving after Enter does not give it again. */
  let given = "";
  input.addEventListener("change", () => {
    if (input.value === given) return;
    commit((given = input.value));
    given = input.value;
  });
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || input.value === shown) return;
    consume(event);
    input.value = given = shown;
  });
  const show = (text: string): void => {
    // Words that were refused stay for mending while they have the focus.
    const isKept = input.value !== given || (state.refusal !== undefined && input.inputMode !== "decimal");
    shown = input.defaultValue = text;
    if (document.activeElement !== input || !isKept) input.value = given = text;
  };
  return [input, show];
}

function choiceControl(current: Of<"choice">): Parts {
  const select = element("select");
  select.addEventListener("change", () => current().set(select.value));
  let listed = "";
  const showValue = (): void => {
    const { choices, value } = current();
    if (listed !== (listed = JSON.stringify(choices))) {
      select.replaceChildren(...choices.map((choice) => element("option", { value: choice.value }, choice.text)));
    }
    select.value = value;
  };
  return [select, showValue];
}

function switchControl(current: Of<"switch">): Parts {
  const box = element("input", { type: "checkbox" });
  box.addEventListener("change", () => current().set(box.checked));
  return [box, () => (box.checked = current().value)];
}
