import { go } from "../../net/address.ts";

/** The record files that were opened on this page, by the ids in their addresses. */
export const droppedFiles = new Map<string, File>();
export const FILE_PREFIX = "file-";

function openRecordFile(file: File | undefined): void {
  if (!file) return;
  const id = FILE_PREFIX + Date.now().toString(36);
  droppedFiles.set(id, file);
  go({ page: "replay", id });
}

export function pickRecordFile(): void {
  const picker = Object.assign(document.createElement("input"), { type: "file", accept: ".json,.gz" });
  picker.onchange = () => openRecordFile(picker.files?.[0]);
  picker.click();
}

export function acceptDroppedRecords(): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    openRecordFile(event.dataTransfer!.files[0]);
  });
}
