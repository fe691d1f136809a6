// Each release has one folder of fixtures, named after its commit. They are never edited.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const FIXTURES = "test/fixtures/released";

export interface Release {
  commit: string;
  path(...names: string[]): string;
  json<Data>(name: string): Data;
}

export function releaseOf(commit: string): Release {
  const path = (...names: string[]): string => join(FIXTURES, commit, ...names);
  return { commit, path, json: (name) => JSON.parse(readFileSync(path(name), "utf8")) };
}

export const RELEASES: Release[] = readdirSync(FIXTURES, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => releaseOf(name));
