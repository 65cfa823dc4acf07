import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: "./",
  publicDir: "www/public",
  worker: { format: "es" },
  server: { watch: { ignored: ["**/target/**"] } },
  plugins: [
    VitePWA({
      injectRegister: false,
      manifest: {
        name: "Pursuit Lab",
        short_name: "Pursuit Lab",
        theme_color: "#f4f5f7",
        background_color: "#f4f5f7",
        icons: [192, 512].map((side) => ({
          src: `icon-${side}.png`,
          sizes: `${side}x${side}`,
          type: "image/png",
        })),
      },
      workbox: {
        globPatterns: ["index.html", "assets/*"],
        maximumFileSizeToCacheInBytes: 8 << 20,
        // Every page is a fragment of the one address, and other files beside it must stay reachable.
        navigateFallback: null,
        clientsClaim: true,
      },
    }),
  ],
});
