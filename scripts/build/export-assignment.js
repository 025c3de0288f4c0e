import ts from 'typescript'

/**
 * The types of what default-as-module.js makes: bundled declarations that have a default export
 * become `export =` of it, with the other exports on it. Any others are returned as they are.
 * @param {string} text
 * @returns {string}
 */
export function asExportAssignment(text) {
  const file = ts.createSourceFile('entry.d.ts', text, ts.ScriptTarget.Latest)
  const lists = file.statements.filter(ts.isExportDeclaration)
  const exported = lists.flatMap(({ exportClause }) =>
    exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : [],
  )
  const main = exported.find(({ name }) => name.text === 'default')
  if (!main) return text

  const typeNames = new Set(file.statements.filter(isType).map(({ name }) => name.text))
  const valueNames = new Set(file.statements.flatMap(valuesDeclaredBy))
  const types = exported.filter((one) => typeNames.has(localName(one)))
  const values = exported.filter((one) => valueNames.has(localName(one)))
  const unplaced = exported.find((one) => types.includes(one) === values.includes(one))
  if (unplaced) {
    throw new Error(`Export "${unplaced.name.text}" must be declared as either a type or a value.`)
  }

  const body = file.statements.filter((statement) => !ts.isExportDeclaration(statement))
  return `${body.map((statement) => statement.getFullText(file)).join('')}

declare const moduleValue: typeof ${localName(main)} & {
${values.map((one) => `  ${one.name.getText(file)}: typeof ${localName(one)};`).join('\n')}
};
declare namespace moduleValue {
  export type { ${types.map((one) => one.getText(file).replace(/^type /, '')).join(', ')} };
}
export = moduleValue;
`
}

/**
 * @param {ts.ExportSpecifier} specifier
 * @returns {string}
 */
function localName({ propertyName, name }) {
  return (propertyName ?? name).text
}

/**
 * @param {ts.Statement} statement
 * @returns {statement is ts.InterfaceDeclaration | ts.TypeAliasDeclaration}
 */
function isType(statement) {
  return ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)
}

/**
 * @param {ts.Statement} statement
 * @returns {string[]}
 */
function valuesDeclaredBy(statement) {
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) {
    return statement.name ? [statement.name.text] : []
  }
  if (!ts.isVariableStatement(statement)) return []
  return statement.declarationList.declarations.flatMap(({ name }) =>
    ts.isIdentifier(name) ? [name.text] : [],
  )
}
