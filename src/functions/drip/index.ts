export * from "./blocks";
export * from "./drip-lines";
export * from "./emitters";
export * from "./orchard";
export * from "./pipe-sizes";
export * from "./sections";
export * from "./trickle-pressures";
export * from "./uniformity";
