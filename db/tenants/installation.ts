import { randomBytes } from "node:crypto";
import { StartupError } from "../../core/errors.ts";
import { OPERATOR_ID } from "../../core/ids.ts";
import { deriveKey, seal, unseal } from "../../core/sealing.ts";
import { newSigningSecret } from "../../core/webhook.ts";
import { type Database, lock } from "../database.ts";
import { installation, tenants } from "../schema/index.ts";

/** The keys that everything stored is encrypted and signed with. */
export interface Keyring {
  sealing: Buffer;
  tokens: Buffer;
  audit: Buffer;
  keyMarks: Buffer;
}

const wrap = (secretKey: string, root: string): string => seal(deriveKey(secretKey, "root"), root, "root");

function unwrap(secretKey: string | undefined, sealed: string): string | undefined {
  try {
    return secretKey && unseal(deriveKey(secretKey, "root"), sealed, "root");
  } catch {
    return undefined;
  }
}

function keyringOf(root: string): Keyring {
  return {
    sealing: deriveKey(root, "sealing"),
    tokens: deriveKey(root, "tokens"),
    audit: deriveKey(root, "audit"),
    keyMarks: deriveKey(root, "key marks"),
  };
}

export function sealSigningSecret(keyring: Keyring, tenantId: string, secret = newSigningSecret()): string {
  return seal(keyring.sealing, secret, `signing ${tenantId}`);
}

/** Opens the root key, or makes it. With the previous secret key, it is sealed anew under the present one. */
export function openInstallation(database: Database, secretKey: string, previous?: string): Promise<Keyring> {
  return database.transaction(async (sql) => {
    await lock(sql, "installation");
    const [row] = await sql.orm.select().from(installation);
    if (!row) {
      const root = randomBytes(32).toString("hex");
      const keyring = keyringOf(root);
      await sql.orm.insert(installation).values({ rootKey: wrap(secretKey, root) });
      const signingSecret = sealSigningSecret(keyring, OPERATOR_ID);
      await sql.orm.insert(tenants).values({ id: OPERATOR_ID, limits: {}, signingSecret });
      return keyring;
    }
    const current = unwrap(secretKey, row.rootKey);
    const root = current ?? unwrap(previous, row.rootKey);
    if (!root) {
      throw new StartupError(
        "SCRIPTYARD_SECRET_KEY is not the key that this database was set up with. " +
          "To change it, start once with the old one in SCRIPTYARD_PREVIOUS_SECRET_KEY.",
      );
    }
    if (!current) await sql.orm.update(installation).set({ rootKey: wrap(secretKey, root) });
    return keyringOf(root);
  });
}
