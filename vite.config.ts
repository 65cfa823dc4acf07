import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: "./",
  publicDir: false,
  worker: { format: "es" },
  server: { watch: { ignored: ["**/target/**"] } },
});
