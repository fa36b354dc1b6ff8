/**
 * Univer's formula engine sets its class fields through a helper, which leaves the many objects of a formula in V8's
 * slow form. This makes them plain assignments: for webpack as a loader, for Jest as a transformer, and for esbuild.
 * After each pass, the engine would also copy every spilled cell twice, and list a row's cells for each that it deletes.
 */
function plainFields(source) {
  return source
    .replace(/^(\s*)_defineProperty\(this, "(\w+)", /gm, "$1this.$2 = (")
    .replaceAll("arrayFormulaCellMatrixData.clone()", "arrayFormulaCellMatrixData.getMatrix()")
    .replaceAll(
      "arrayFormulaCellMatrixData.realDeleteValue(r, c)",
      "delete arrayFormulaCellMatrixData.getMatrix()[r]?.[c]",
    );
}

module.exports = Object.assign(plainFields, {
  files: /@univerjs[\\/]engine-formula[\\/].*\.js$/,
  process: (source) => ({ code: plainFields(source) }),
});
