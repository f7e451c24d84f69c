declare module "saxen";

/** Made by the build: each file of dist/fonts, as an import that a user's bundler can follow. */
declare module "#font-pages" {
  const pages: Readonly<Record<string, () => Promise<{ default: unknown }>>>;
  export default pages;
}
