import { z } from "zod";

// Zod tries `eval` as the first schema is made, which the page's content security policy reports. So this is imported first.
z.config({ jitless: true });
