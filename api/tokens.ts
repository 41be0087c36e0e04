import { errors, jwtVerify, SignJWT } from "jose";
import { ApiError } from "../core/errors.ts";
import type { Subject } from "../core/person.ts";
import type { Role } from "../core/roles.ts";

const ISSUER = "scriptyard";

export interface Claims {
  tenant: string;
  /** The id of the key that made it, the fingerprint of the operator's, or that of the issuer that signed its holder in. */
  sub: string;
  role: Role;
  /** Its maker's role, which vouches for `context`, or `issuer`. */
  by: string;
  subject?: Subject | undefined;
  topics?: string[] | undefined;
  app?: string | undefined;
  capabilities?: string[] | undefined;
  scripts?: string[] | undefined;
  embed?: true | undefined;
  /** Sealed JSON text: a token's holder can read its claims. */
  context?: string | undefined;
  exp: number;
}

export function signToken(key: Buffer, claims: Claims): Promise<string> {
  return new SignJWT({ ...claims })
    .setProtectedHeader({ alg: "HS256", typ: "JWT" })
    .setIssuer(ISSUER)
    .setIssuedAt()
    .sign(key);
}

export const CHALLENGE = { headers: { "WWW-Authenticate": "Bearer" } };
export const EXPIRED = new ApiError("unauthenticated", "The token has expired. Ask for a new one.", CHALLENGE);

/** Undefined where it is not one of ours. */
export async function readToken(key: Buffer, token: string): Promise<Claims | undefined> {
  try {
    return (await jwtVerify<Claims>(token, key, { issuer: ISSUER, algorithms: ["HS256"] })).payload;
  } catch (error) {
    if (error instanceof errors.JWTExpired) throw EXPIRED;
    return undefined;
  }
}
