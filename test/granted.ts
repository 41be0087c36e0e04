let count = 0;

/**
 * Deploys a script under a new name, and approves all that it asks for. `source` is its files, or the body of an async
 * function that has `input`, the services, and `failure(work)`, which gives what `work` throws.
 */
export async function deployGranted(admin, source, manifest) {
  const name = `script-${++count}`;
  const code = `const { config, db, files, kv, metric, secret, sign } = scriptyard;
    const failure = (work) => (async () => work())().then(() => "no failure", (e) => ({ name: e.name, code: e.code, message: e.message, data: e.data }));
    ${source}`;
  await admin.deploy(name, typeof source === "string" ? code : source, { manifest });
  await admin.approveAll(name);
  return {
    name,
    run: (input, more) => admin.run({ script: name, input, ...more }),
    execute: (input, more) => admin.execute({ script: name, input, ...more }),
  };
}
