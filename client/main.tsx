import "./ui/style/index.css";
import { render } from "preact";
import { App } from "./ui/app.tsx";
import { fadeOutScreens } from "./ui/fading.ts";

const root = document.getElementById("app")!;
root.replaceChildren();
render(<App />, root);
fadeOutScreens(root);
