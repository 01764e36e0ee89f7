import React from "react";
import { useAuth0 } from "./react-auth0-spa";
import config from "./auth_config.json";

export default function Settings() {
  const { user, getIdTokenClaims, loginWithRedirect } = useAuth0();
  const save = async () => {
    const claims = await getIdTokenClaims();
    await fetch(`https://${config.domain}/api/v2/users/${user.sub}`, {
      method: "PATCH",
      headers: { Authorization: `Bearer ${claims.__raw}`, "Content-Type": "application/json" },
      body: JSON.stringify({ user_metadata: { dark: true } })
    });
  };
  return user ? <button onClick={save}>Save</button> : <button onClick={() => loginWithRedirect({})}>Log in</button>;
}
