/**
 * Changes to the source of Univer's formula engine: for webpack as a loader, for Jest as a transformer, and for esbuild.
 * Its version is pinned, so they cannot go stale unseen.
 */
const CHANGES = [
  // It sets its class fields through a helper, which leaves the many objects of a formula in V8's slow form.
  [/^(\s*)_defineProperty\(this, "(\w+)", /gm, "$1this.$2 = ("],
  // After each pass it would copy every spilled cell twice, and list a row's cells for each one that it deletes.
  ["arrayFormulaCellMatrixData.clone()", "arrayFormulaCellMatrixData.getMatrix()"],
  ["arrayFormulaCellMatrixData.realDeleteValue(r, c)", "delete arrayFormulaCellMatrixData.getMatrix()[r]?.[c]"],
  // It would end a sheet's name at a `!` within it.
  ['const sheetNameIndex = refString.indexOf("!")', 'const sheetNameIndex = refString.lastIndexOf("!")'],
];

const patchEngine = (source) => CHANGES.reduce((text, [theirs, ours]) => text.replaceAll(theirs, ours), source);

module.exports = Object.assign(patchEngine, {
  files: /@univerjs[\\/]engine-formula[\\/].*\.js$/,
  process: (source) => ({ code: patchEngine(source) }),
});
