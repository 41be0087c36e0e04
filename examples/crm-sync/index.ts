import { kv, secret } from "scriptyard";

interface Contact {
  email: string;
}

export default async function sync({ email }: Contact) {
  const list = encodeURIComponent(String(scriptyard.config.list));
  const response = await fetch(`https://api.crm.example.com/lists/${list}`, {
    method: "POST",
    // The service puts this tenant's access token here, and refreshes it when it has to.
    headers: { authorization: `Bearer ${secret("crm")}`, "content-type": "application/json" },
    body: JSON.stringify({ email }),
  });
  if (!response.ok) throw new Error(`The CRM answered with HTTP ${response.status}.`);
  return { synced: await kv.increment("synced") };
}
