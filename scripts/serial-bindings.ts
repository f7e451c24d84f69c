export async function copySerialBindings(folder: string): Promise<void> {
  void folder;
}
