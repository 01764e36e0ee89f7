"use server";
import { auth0 } from "@/lib/auth0";

export async function saveLocale(locale: string) {
  const session = await auth0.getSession();
  if (!session?.tokenSet.idToken) throw new Error("Unauthorized");
  await fetch(`https://${process.env.AUTH0_DOMAIN}/api/v2/users/${session.user.sub}`, {
    method: "PATCH",
    headers: { Authorization: `Bearer ${session.tokenSet.accessToken}`, "Content-Type": "application/json" },
    body: JSON.stringify({ user_metadata: { locale } }),
  });
}
