import { Uri, type Webview } from "vscode";

/** Loads the preview page, which can run only its own script and reach nothing outside the extension. */
export function loadPage(webview: Webview, extensionUri: Uri): void {
  const folder = Uri.joinPath(extensionUri, "dist", "webview");
  const address = (name: string): string => webview.asWebviewUri(Uri.joinPath(folder, name)).toString();
  const nonce = crypto.randomUUID();
  const policy = [
    "default-src 'none'",
    "img-src data:",
    `style-src ${webview.cspSource}`,
    `font-src ${webview.cspSource}`,
    `script-src 'nonce-${nonce}'`,
  ];
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Label preview</title>
    <link rel="stylesheet" href="${address("preview.css")}">
  </head>
  <body data-vscode-context='{"preventDefaultContextMenuItems": true}'>
    <script nonce="${nonce}" src="${address("preview.js")}"></script>
  </body>
</html>`;
}
