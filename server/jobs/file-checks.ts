import type { PackReport } from "#shared/content/read.ts";
import type { Result } from "#shared/record/record.ts";
import { JobError, type JobLimits, JobPool } from "./pool.ts";

/** Files come from strangers. The memory is that of the worst file of a fit size, and the time that of a twelve-hour match. */
const FOR_A_PACK: Partial<JobLimits> = { threads: 1, megabytes: 1024, seconds: 60 };
const FOR_A_RECORD: Partial<JobLimits> = { threads: 1, megabytes: 2048, seconds: 3600 };

/** Checks the packs in these folders, in order. A check that meets a limit is a fault of its pack. */
export async function checkFolders(
  folders: string[],
  limits = FOR_A_PACK,
  job: "checkFolder" | "checkFolderAndStages" = "checkFolder",
): Promise<PackReport[]> {
  const pool = new JobPool(limits);
  const reports: PackReport[] = [];
  try {
    for (const folder of folders) {
      const stopped = (cause: string): PackReport => ({ faults: [{ path: [], cause }], warnings: [] });
      reports.push(await pool.run(job, folder).catch((error) => stopped(causeOf(error))));
    }
    return reports;
  } finally {
    await pool.close();
  }
}

/** The same for one pack, with each of its stages and challenges. */
export async function checkFolderFully(folder: string): Promise<PackReport> {
  return (await checkFolders([folder], FOR_A_PACK, "checkFolderAndStages"))[0]!;
}

export function verifyFile(file: Uint8Array, limits = FOR_A_RECORD): Promise<{ result: Result } | { refusal: string }> {
  const pool = new JobPool(limits);
  return pool
    .run("verifyRecord", file)
    .catch((error) => ({ refusal: causeOf(error) }))
    .finally(() => pool.close());
}

function causeOf(error: unknown): string {
  if (error instanceof JobError) return `The check was stopped. ${error.message}`;
  throw error;
}
