import { drip, pipeSections, trickle } from "./drip";
import type { Form } from "./kit/form";

export const FORMS: readonly Form[] = [drip, trickle, pipeSections];
