import "../styles/program.css";
import type { ProgramChoice, ProgramOffer } from "../../../server/src/messages/program-requests";
import { element, iconButton } from "../dom";
import { host } from "../host";
import { state, watch } from "../state";

function choose(choice: ProgramChoice): void {
  host.postMessage({ type: "choose-in-program", choice });
}

/** For a job that a program builds: which job, which variant, and a sample for each variable. */
export function createProgramBar(): HTMLElement {
  const jobs = createChooser("Job", (job) => choose({ job }));
  const variants = createChooser("Variant", (variant) => choose({ variant }));
  const samples = element("div", { class: "samples", role: "group", "aria-label": "Sample values" });
  const bar = element("div", { id: "program", hidden: "" }, jobs.group, variants.group, samples);
  // The page's keys move and delete fields.
  bar.addEventListener("keydown", (event) => event.stopPropagation());

  const boxes = new Map<string, HTMLInputElement>();
  const typed = new Map<string, string>();
  const boxFor = (name: string): HTMLInputElement => {
    const box = element("input", { "aria-label": `Sample for ${name}`, spellcheck: "false", size: "10" });
    box.addEventListener("input", () => {
      if (box.value === "") typed.delete(name);
      else typed.set(name, box.value);
      choose({ samples: Object.fromEntries(typed) });
    });
    return box;
  };
  const showSamples = (inputs: ProgramOffer["inputs"]): void => {
    // The box that is being typed in stays where it is.
    const isTyping = samples.contains(document.activeElement) && document.hasFocus();
    const names = inputs.map(({ name }) => name);
    if (!isTyping && names.join() !== [...boxes.keys()].join()) {
      boxes.clear();
      samples.replaceChildren();
    }
    for (const { name, typed: value, fromData } of inputs) {
      if (!boxes.has(name)) {
        boxes.set(name, boxFor(name));
        samples.append(element("label", {}, element("span", { class: "faint" }, name), boxes.get(name)!));
      }
      const box = boxes.get(name)!;
      box.placeholder = fromData ?? "";
      if (isTyping) continue;
      box.value = value ?? "";
      if (value === undefined) typed.delete(name);
      else typed.set(name, value);
    }
  };

  watch(["uri"], () => typed.clear());
  watch(["picture"], () => {
    const offer = state.picture?.program;
    bar.hidden = !offer || (offer.jobs.length < 2 && offer.variants.length < 2 && offer.inputs.length === 0);
    if (!offer) return;
    jobs.show(
      offer.jobs.map((line) => `line ${line}`),
      offer.job,
    );
    variants.show(offer.variants, offer.variant);
    showSamples(offer.inputs);
  });
  return bar;
}

function createChooser(
  name: string,
  onChosen: (index: number) => void,
): { group: HTMLElement; show(names: readonly string[], chosen: number): void } {
  const list = element("select", { "aria-label": name });
  list.addEventListener("change", () => onChosen(list.selectedIndex));
  const step = (by: number): void => onChosen((list.selectedIndex + by + list.length) % list.length);
  const group = element(
    "div",
    { class: "group" },
    element("span", { class: "faint" }, name),
    iconButton("chevron-left", `Previous ${name}`, () => step(-1)),
    list,
    iconButton("chevron-right", `Next ${name}`, () => step(1)),
  );
  let shown = "";
  return {
    group,
    show(names, chosen) {
      group.hidden = names.length < 2;
      if (shown !== (shown = names.join("\n"))) {
        list.replaceChildren(
          ...names.map((each, index) => element("option", {}, `${index + 1} of ${names.length}: ${each}`)),
        );
      }
      list.selectedIndex = chosen;
    },
  };
}
