import "./ui/style/index.css";
import { render } from "preact";
import { startGroundWorker } from "./board/ground-painting.ts";
import { App } from "./ui/app.tsx";
import { fadeOutScreens } from "./ui/fading.ts";

startGroundWorker();
const root = document.getElementById("app")!;
root.replaceChildren();
render(<App />, root);
fadeOutScreens(root);
