import { buildSqlite, nodeNeedsOwnBuild } from './build-sqlite.mjs';

if (nodeNeedsOwnBuild) buildSqlite();
