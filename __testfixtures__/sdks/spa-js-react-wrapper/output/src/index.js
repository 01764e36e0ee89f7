import React from "react";
import ReactDOM from "react-dom";
import { Auth0Provider } from "./react-auth0-spa";
import config from "./auth_config.json";
import Settings from "./Settings";

ReactDOM.render(
  <Auth0Provider
    domain={config.domain}
    client_id={config.clientId}
    redirect_uri={window.location.origin}
    audience={`https://${config.domain}/api/v2/`}
    scope="update:current_user_metadata"
  >
    <Settings />
  </Auth0Provider>,
  document.getElementById("root")
);
