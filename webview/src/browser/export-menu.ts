import type { Download } from "../../../server/src/messages/browser-preview";
import { menuButton, type MenuItem } from "../controls/menu";
import { element, icon } from "../dom";
import { state, update, watch } from "../state";
import { fetchDownload } from "./requests";
import { currentView } from "./showing";

/** The browser may still be reading the file when the click that saves it returns. */
const DOWNLOAD_KEPT_MS = 60_000;

const caption = element("span", {}, "Export");

export function createExportMenu(): HTMLElement {
  const opener = menuButton("Export", element("span", { class: "captioned" }, icon("export"), caption), exportMenu);
  watch(["picture"], () => (opener.disabled = !state.picture?.labelCount));
  return opener;
}

function exportMenu(): MenuItem[][] {
  const { label, labelCount = 0, recordCount = 0, program } = state.picture ?? {};
  const item = (text: string, format: Download["format"], isAll: boolean): MenuItem => ({
    text,
    isDisabled: !isAll && label === undefined,
    run: () => void save({ ...currentView(), label, format, isAll }),
  });
  const all = program ? "This Job's Labels" : "All Labels";
  const hasOthers = labelCount > 1 || (recordCount > 1 && !program);
  return [
    [item("This Label as PNG", "png", false), item("This Label as PDF", "pdf", false)],
    hasOthers ? [item(`${all} as PNG, Zipped`, "png", true), item(`${all} as PDF`, "pdf", true)] : [],
  ];
}

async function save(download: Download): Promise<void> {
  const ending = download.isAll && download.format === "png" ? "zip" : download.format;
  update({ refusal: undefined });
  caption.textContent = "Exporting…";
  try {
    const href = URL.createObjectURL(await fetchDownload(download));
    element("a", { href, download: `${document.title.replace(/\.\w+$/, "")}.${ending}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_KEPT_MS);
  } catch (error) {
    update({ refusal: (error as Error).message });
  }
  caption.textContent = "Export";
}
