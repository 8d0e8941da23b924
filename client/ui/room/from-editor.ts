import { stored } from "../../storage.ts";

/** The code of the room that this tab opened to try a draft in. Leaving it leads back to the editor. */
export const roomOfDraft = stored("roomOfDraft", "", "sessionStorage");
