// The preview page in a browser, for `sbpl preview`. The order matters: the page looks for its host as it loads.
import "./bridge";
import "../main";
import "./browser.css";
import "./theme.css";
import { createExportMenu } from "./export-menu";
import { createProblemList } from "./problem-list";
import { followChanges } from "./showing";

document.querySelector("header > .group:last-child")!.append(createExportMenu());
document.querySelector("footer")!.before(createProblemList());
followChanges();
