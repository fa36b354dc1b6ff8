export * from "./capacity";
export * from "./heads";
export * from "./power";
