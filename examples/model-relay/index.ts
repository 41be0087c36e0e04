import { secret } from "scriptyard";

export default async function relay(request: Request): Promise<Response> {
  const question = new URL(request.url).searchParams.get("q");
  if (!question) return new Response("Ask with ?q=", { status: 400 });

  const answer = await fetch("https://api.example.com/v1/chat/completions", {
    method: "POST",
    headers: { authorization: `Bearer ${secret("model")}`, "content-type": "application/json" },
    body: JSON.stringify({ stream: true, messages: [{ role: "user", content: question }] }),
  });
  if (!answer.ok) return new Response("The model did not answer.", { status: 502 });
  return new Response(answer.body, { headers: { "content-type": "text/event-stream", "cache-control": "no-store" } });
}
