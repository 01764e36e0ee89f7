import React from "react";
import { createRoot } from "react-dom/client";
import { Provider } from "react-redux";
import { finishLogin } from "./actions";
import Settings from "./Settings";
import store from "./store";

store.dispatch(finishLogin());

createRoot(document.getElementById("root")).render(
  <Provider store={store}>
    <Settings />
  </Provider>
);
