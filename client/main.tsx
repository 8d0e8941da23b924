import { render } from "preact";
import { App } from "./ui/app.tsx";
import "./ui/style/index.css";

render(<App />, document.getElementById("app")!);
