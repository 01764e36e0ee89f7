"use client";
import { getAccessToken } from "@auth0/nextjs-auth0";
export function Orders() {
  const load = async () => {
    const token = await getAccessToken();
    await fetch("https://orders.partner.io/list", { headers: { Authorization: `Bearer ${token}` } });
  };
  return <button onClick={load}>Load</button>;
}
