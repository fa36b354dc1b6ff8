import type { Form } from "./kit/form";

export const FORMS: readonly Form[] = [];
