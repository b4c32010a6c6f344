import assert from "node:assert/strict";
import { test } from "node:test";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import anteroom from "../src/eslint/index.js";

function errorsIn(code: string, file = "app/page.tsx"): string[] {
  const config = {
    files: ["**/*.tsx"],
    languageOptions: { parser: typescript.parser },
    settings: { anteroom: { guards: ["requireOwner"] } },
  };
  const messages = new Linter().verify(code, [config, anteroom], file);
  return messages.map(({ ruleId, message }) => ruleId?.replace("anteroom/", "") ?? message);
}

const asAction = (body: string) =>
  `"use server"; export async function a(form: FormData) { ${body} }`;

test("an action passes if nothing but the reading of its input comes before a guard", () => {
  for (const body of [
    "await requireSession(); await save();",
    "const { user } = await anteroom.requireRole('admin'); await save(user);",
    "await save((await requireSession()).user.id);",
    "type A = 1; const a = parse(form); if (!a) return { error: 'no' }; await requireApproval(a);",
    "if (!form) { throw new Error('no'); } return (await requireStepUp(a)) satisfies B;",
    "if ((await requireSession()).user.id) await save();",
    "try { await requireSession(); await save(); } catch { return 'failed'; }",
    "await requireOwner();",
    "const p = schema.safeParse(form); if (!p.success) return { e: p.error.flatten() }; await requireSession();",
    "const s = await auth(); if (!s?.user) redirect('/'); await save();",
    "if (form) await requireRole('a'); else { await requireSession(); } await save();",
    "return requireSession().then(save);",
    "await signIn({ prompt: 'create' });",
    "return signOut();",
  ]) {
    assert.deepEqual(errorsIn(asAction(body)), [], body);
  }
});

test("an action fails if a visitor could get anything done before or without its guard", () => {
  for (const body of [
    "",
    "await save();",
    "await save(); await requireSession();",
    "saveAtOnce(); await requireSession();",
    "const rows = await load(); await requireSession();",
    "if (form) return load(); await requireSession();",
    "if (form) await requireSession(); await save();",
    "form && (await requireSession()); await save();",
    "const a = form ? await requireSession() : null; await save();",
    "for (const a of form) await requireSession();",
    "await Promise.all([requireSession(), save()]);",
    "await requireRole(await save());",
    "try { await requireSession(); } catch {} await save();",
    "const later = async () => await requireSession(); await save();",
    "await auth(); await save();",
    "const s = await auth(); if (!s) {} await save();",
    "const s = await auth(); if (!s) log('no'); await save();",
    "const s = await auth(); if (s) return; await save();",
    "if (form) await requireSession(); else await save();",
    "if (form) { try { await requireSession(); } catch {} } else await requireSession(); await save();",
    "await a(form);",
  ]) {
    assert.deepEqual(errorsIn(asAction(body)), ["guarded-action"], body);
  }
});

test("every way to declare an action is seen, and nothing else is taken for one", () => {
  const actions = [
    `"use server"; export const a = async () => { BODY };`,
    `'use server'; export default async function () { BODY }`,
    `"use server"; const a = (async () => { BODY }) as A; export default a;`,
    `"use server"; async function a() { BODY } export { a as b };`,
    `"use server"; export async function a() { "use server"; BODY }`,
    `"use server"; async function check() { BODY } export async function a() { await check(); }`,
    `const Page = () => <form action={async () => { "use server"; BODY }} />;`,
    `const all = { async a() { "use server"; BODY } };`,
  ];
  for (const code of actions) {
    assert.deepEqual(errorsIn(code.replace("BODY", "await save();")), ["guarded-action"], code);
    const guarded =
      code.replace("BODY", "await mine();") + ' import { requireSession as mine } from "a";';
    assert.deepEqual(errorsIn(guarded), [], code);
  }
  for (const unseen of [
    'export * from "a";',
    'export { a } from "a";',
    "export const a = wrap(b);",
  ]) {
    assert.deepEqual(errorsIn(`"use server"; ${unseen}`), ["guarded-action"], unseen);
  }
  for (const code of [
    `"use server"; export type A = 1; export interface B {} export type { C } from "c"; export { type D };`,
    `"use server"; async function helper() { await save(); }`,
    `"use server"; export const a = requireOwner(async () => save());`,
    `export async function a() { await save(); }`,
  ]) {
    assert.deepEqual(errorsIn(code), [], code);
  }
});

test("a guard has to be waited for", () => {
  const inPage = (body: string) => errorsIn(`async function Page() { ${body} }`);
  for (const body of [
    "requireRole('admin');",
    "void requireSession();",
    "const session = requireSession();",
    "if (!requireRole('admin')) return null;",
    "await (requireRole('admin') && load());",
    "await requireSession().catch(() => null);",
    "await requireSession().then(a, b);",
    "await Promise.allSettled([requireSession()]);",
    "roles.forEach(async (role) => { await requireRole(role); });",
    "requireOwner();",
    "const admin = () => requireRole('admin'); admin();",
  ]) {
    assert.deepEqual(inPage(body), ["awaited-guard"], body);
  }
  for (const body of [
    "await (a ? requireRole('admin') : requireSession());",
    "return known ?? requireSession();",
    "await Promise.all([requireSession(), params]);",
    "await requireSession().then(idOf);",
    "use(requireSession());",
    "const load = async () => { await requireSession(); }; return <List rows={load()} />;",
  ]) {
    assert.deepEqual(inPage(body), [], body);
  }
});

test("a role or a step-up is not demanded in a layout", () => {
  const inLayout = (body: string) =>
    errorsIn(`async function Layout() { ${body} }`, "app/a/layout.tsx");

  assert.deepEqual(inLayout("await requireRole('admin');"), ["no-guard-in-layout"]);
  assert.deepEqual(inLayout("await requireSession();"), []);
  assert.deepEqual(
    inLayout("const a = async () => { 'use server'; await requireRole('admin'); };"),
    [],
  );
});
