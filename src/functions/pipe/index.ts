export * from "./hazen-williams";
