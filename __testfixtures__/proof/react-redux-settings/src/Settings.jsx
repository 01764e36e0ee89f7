import React, { useEffect } from "react";
import { connect } from "react-redux";
import { loadSettings, logout, saveSettings } from "./actions";
import { webAuth } from "./auth0";

function Settings({ profile, settings, loadSettings, saveSettings, logout }) {
  useEffect(() => {
    if (profile) loadSettings();
  }, [profile, loadSettings]);

  if (!profile) {
    return (
      <main>
        Signed out <button id="sign-in" onClick={() => webAuth.authorize()}>Sign in</button>
      </main>
    );
  }
  return (
    <main>
      <h1>Settings of {profile.name}</h1>
      <p>{settings.error || `Theme: ${settings.theme}`}</p>
      <button id="dark" onClick={() => saveSettings({ theme: "dark" })}>Dark</button>
      <button id="sign-out" onClick={logout}>Sign out</button>
    </main>
  );
}

export default connect(
  (state) => ({ profile: state.auth.profile, settings: state.settings }),
  { loadSettings, saveSettings, logout }
)(Settings);
