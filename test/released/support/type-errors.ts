import { resolve } from "node:path";
import ts from "typescript";

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts", "lib.webworker.d.ts"],
  types: [],
  skipLibCheck: true,
};

/** Compiles a program that imports "fieldweek" against today's declarations, as the package would publish them. */
export function typeErrorsOf(consumer: string): string[] {
  const entry = resolve("src/index.ts");
  const source = ts.createProgram([entry], { ...OPTIONS, declaration: true, stripInternal: true, noCheck: true });
  const options = { ...OPTIONS, paths: { fieldweek: [entry] } };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => {
    const file = source.getSourceFile(name);
    if (!file || file.isDeclarationFile) return readFile(name);
    let declarations = "";
    source.emit(file, (_, text) => (declarations = text), undefined, true);
    return declarations;
  };
  const program = ts.createProgram([consumer], options, host);
  const file = program.getSourceFile(consumer);
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return errors.map((error) => ts.formatDiagnostic(error, host).trim());
}
