import { lazyComponent } from "../../widgets/lazy.tsx";

export const LazyShareDialog = lazyComponent(async () => (await import("./ShareDialog.tsx")).ShareDialog);
