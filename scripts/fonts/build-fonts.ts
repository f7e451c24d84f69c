export async function buildFonts(folder: string): Promise<void> { void folder; }
