/** The files of an installed package. */
export const installed = (name, files, fields = {}) =>
  Object.fromEntries(
    Object.entries({ "package.json": { name, version: "1.2.3", ...fields }, ...files }).map(([path, text]) => [
      `node_modules/${name}/${path}`,
      text,
    ]),
  );
