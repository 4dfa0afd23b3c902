// What scripts/package-site.js puts in front of service-worker.js and of tex.js.
/// <reference lib="webworker" />

declare const RELEASE: { id: string; files: [name: string, digest: string][] };
declare const temml: typeof import("temml").default;
