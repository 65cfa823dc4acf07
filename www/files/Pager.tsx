import { useParts } from "../app/parts.ts";
import { text } from "../text/index.ts";
import { IconButton, NumberInput } from "../ui/controls.tsx";

/** For a file of several boards. */
export function Pager() {
  const { importer } = useParts();
  if (!importer.pages.value) return null;
  const { file, index } = importer.pages.value;
  const turnTo = (page: number) => void importer.turnTo(page);
  return (
    <div class="pager">
      <div class="joined">
        <IconButton
          icon="back"
          label={text.files.previousPage}
          disabled={index === 0}
          onClick={() => turnTo(index - 1)}
        />
        <NumberInput
          label={text.files.page}
          value={index + 1}
          min={1}
          max={file.count}
          onChange={(page) => turnTo(page - 1)}
        />
        <IconButton
          icon="forward"
          label={text.files.nextPage}
          disabled={index + 1 === file.count}
          onClick={() => turnTo(index + 1)}
        />
      </div>
      <p class="quiet">{text.files.pageOf(file.count, file.name)}</p>
      <IconButton icon="close" label={text.files.closePages} onClick={() => importer.closePages()} />
    </div>
  );
}
