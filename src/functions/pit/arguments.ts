import { required } from "../cells/arguments";
import { SHARE } from "../cells/quantities";

export const share = required("share", "The share of the source's flow that runs off into the pit.", SHARE);
export const returnShare = required(
  "return_share",
  "The share of the pumpback that runs into the pit again; 0 for none.",
  SHARE,
);
