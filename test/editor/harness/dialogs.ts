import { expect } from "vitest";

export function dialogsOf(editor) {
  const quickInput = () => editor.page.locator(".quick-input-widget");
  return {
    quickInput,
    notification: (text) => editor.page.locator(".notification-toast", { hasText: text }),
    pick: (text) => quickInput().locator(".monaco-list-row", { hasText: text }).first().click(),
    /** Answers the file dialog. */
    async choosePath(title, path) {
      await quickInput().getByText(title, { exact: true }).waitFor();
      const input = quickInput().locator("input[type=text]");
      await expect.poll(() => input.inputValue()).not.toBe("");
      await quickInput().locator(".monaco-list-row").first().waitFor();
      await input.fill(path);
      await input.press("Enter");
    },
  };
}
