// The things that people edit, each with how `guarded` reads it.

import type { Scriptyard } from "../../sdk/index.ts";

type Api = Pick<Scriptyard, "request">;

export const theScript = ({ request }: Api, name: string) => ({
  what: `the script ${name}`,
  read: () => request("GET", "/scripts/{name}", { params: { name } }),
});

export const theConfig = ({ request }: Api, name: string) => ({
  what: `the config of ${name}`,
  read: () => request("GET", "/scripts/{name}/config", { params: { name } }),
});

export const theUrl = ({ request }: Api, name: string) => ({
  what: `the URL of ${name}`,
  read: () => request("GET", "/scripts/{name}/url", { params: { name } }),
});

export const theSchedule = ({ request }: Api, name: string) => ({
  what: `the schedule ${name}`,
  read: () => request("GET", "/schedules/{name}", { params: { name } }),
});

export const theQueue = ({ request }: Api, name: string) => ({
  what: `the queue ${name}`,
  read: () => request("GET", "/queues/{name}", { params: { name } }),
});

export const theAlert = ({ request }: Api, name: string) => ({
  what: `the alert ${name}`,
  read: () => request("GET", "/alerts/{name}", { params: { name } }),
});

export const theSecret = ({ request }: Api, name: string) => ({
  what: `the secret ${name}`,
  read: () => request("GET", "/secrets/{name}", { params: { name } }),
});

export const theDatabase = ({ request }: Api, name: string) => ({
  what: `the database ${name}`,
  read: () => request("GET", "/databases/{name}", { params: { name } }),
});

export const theManifest = ({ request }: Api, name: string) => ({
  what: `the manifest ${name}`,
  read: () => request("GET", "/manifests/{name}", { params: { name } }),
});

export const theLibrary = ({ request }: Api, specifier: string) => ({
  what: `the library ${specifier}`,
  read: () => request("GET", "/libraries/{specifier}", { params: { specifier } }),
});

export const theGrant = ({ request }: Api, id: string) => ({
  what: `the grant ${id}`,
  read: () => request("GET", "/grants/{id}", { params: { id } }),
});

export const theTenant = ({ request }: Api, id: string) => ({
  what: `the tenant ${id}`,
  read: () => request("GET", "/tenants/{id}", { params: { id } }),
});

export const theIssuer = ({ request }: Api, name: string) => ({
  what: `the issuer ${name}`,
  read: () => request("GET", "/issuers/{name}", { params: { name } }),
});

export const theInstall = ({ request }: Api, name: string) => ({
  what: `the install of ${name}`,
  read: () => request("GET", "/installs/{name}", { params: { name } }),
});

export const theInstallOf = ({ request }: Api, id: string, name: string) => ({
  what: `the install of ${name} for ${id}`,
  read: () => request("GET", "/tenants/{id}/installs/{name}", { params: { id, name } }),
});

export const theProvider = ({ request }: Api, name: string) => ({
  what: `the provider ${name}`,
  read: () => request("GET", "/providers/{name}", { params: { name } }),
});

export const theConnection = ({ request }: Api, name: string) => ({
  what: `the connection ${name}`,
  read: () => request("GET", "/connections/{name}", { params: { name } }),
});

export const theSettings = ({ request }: Api) => ({
  what: "the settings",
  read: () => request("GET", "/settings"),
});
