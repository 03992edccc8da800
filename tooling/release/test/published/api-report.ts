import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { entriesOf, published } from "../../src/workspace.js";

const typingsOf = (folder, { targets }) => join(folder, targets.import.types);
const program = ts.createProgram(
  published.flatMap(({ folder, manifest }) => entriesOf(manifest).map((entry) => typingsOf(folder, entry))),
  { module: ts.ModuleKind.Node16, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const byName = (one, other) => (one.name < other.name ? -1 : 1);
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const ownerOf = (symbol) =>
  published.find(({ folder }) =>
    symbol.declarations?.[0].getSourceFile().fileName.startsWith(`${folder.replaceAll("\\", "/")}/dist/`),
  );

/** A package's exports by entry point, and then the declarations that they mention but that have no export. */
export function reportOf(project): string {
  const mentioned = new Set<ts.Symbol>();
  const exported = new Set<ts.Symbol>();

  function noteMentions(node) {
    const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = found && resolve(found);
    const declaration = symbol?.declarations?.[0];
    if (
      declaration &&
      statementOf(declaration).parent?.kind === ts.SyntaxKind.SourceFile &&
      ownerOf(symbol) === project
    )
      mentioned.add(symbol);
    ts.forEachChild(node, noteMentions);
  }

  function declarationOf(symbol) {
    if (symbol.flags & ts.SymbolFlags.Module && !(symbol.flags & ts.SymbolFlags.Type))
      return `namespace of ${checker.getExportsOfModule(symbol).length} names`;
    return symbol.declarations
      .map(statementOf)
      .map((node) => {
        noteMentions(node);
        const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
        // The bundler of the typings numbers the names that clash.
        return text.replace(/^(export )?(declare )?|^ +(private \S.*|#private;)\n|\$\d+\b/gm, (part) =>
          part.includes("constructor") ? part : "",
        );
      })
      .join("\n");
  }

  const sections = entriesOf(project.manifest).map((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(typingsOf(project.folder, entry))!);
    const values = createRequire(import.meta.url)(join(project.folder, entry.targets.require.default));
    const lines = [...checker.getExportsOfModule(module!)].sort(byName).map((alias) => {
      const symbol = resolve(alias);
      const owner = ownerOf(symbol);
      const typeOnly = !(alias.name in values);
      const heading = `export ${typeOnly ? "type " : ""}${alias.name}`;
      exported.add(symbol);
      return owner === project
        ? `${heading}\n${declarationOf(symbol)}\n`
        : `${heading} is ${symbol.name} of ${owner?.manifest.name ?? "a dependency"}\n`;
    });
    return `# ${entry.specifier}\n\n${lines.join("\n")}`;
  });

  // The set grows while it is walked.
  const hidden = [];
  for (const symbol of mentioned) if (!exported.has(symbol)) hidden.push(`${declarationOf(symbol)}\n`);
  if (hidden.length > 0) sections.push(`# Mentioned, but not exported\n\n${hidden.sort().join("\n")}`);
  return sections.join("\n");
}
